package org.smallarea.nodes.spec;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the names that a misspelled or differently written name may stand for. */
public final class NearNames {
  private static final double LEAST_LIKENESS = 0.4;
  private static final int MOST_SHOWN = 3;

  private NearNames() {}

  /** The likeliest few, best first. */
  public static List<String> of(String name, Collection<String> candidates) {
    Set<String> pairs = letterPairs(name);
    return candidates.stream()
        .filter(candidate -> likeness(pairs, candidate) >= LEAST_LIKENESS)
        .sorted(Comparator.comparingDouble(candidate -> -likeness(pairs, candidate)))
        .limit(MOST_SHOWN)
        .toList();
  }

  /** Dice's coefficient of the two names' pairs of neighbouring letters. */
  private static double likeness(Set<String> pairs, String candidate) {
    Set<String> others = letterPairs(candidate);
    return 2.0 * others.stream().filter(pairs::contains).count() / (pairs.size() + others.size());
  }

  private static Set<String> letterPairs(String name) {
    String letters = " " + name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "") + " ";
    Set<String> pairs = new HashSet<>();
    for (int i = 1; i < letters.length(); i++) {
      pairs.add(letters.substring(i - 1, i + 1));
    }
    return pairs;
  }
}
