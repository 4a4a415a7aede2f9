package org.smallarea.nodes.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;

/** Pairs the levels of two tables, whose types, case or number formats may differ. */
public final class LabelMatch {
  private LabelMatch() {}

  /**
   * For each level of {@code from}, its level in {@code to}, or -1 if it has none.
   *
   * @throws InputException if a level could be either of two
   */
  public static int[] of(Labels from, Labels to) {
    Column fromLevels = from.levelColumn();
    Column toLevels = to.levelColumn();
    if (fromLevels.type().isNumeric() && fromLevels.type() == toLevels.type()) {
      return byValue(fromLevels, toLevels);
    }
    int[] match = new int[from.count()];
    Arrays.fill(match, -1);
    Map<String, List<Integer>> targets = to.levelsByLooseForm();
    from.levelsByLooseForm()
        .forEach(
            (form, alike) -> {
              List<Integer> candidates = targets.getOrDefault(form, List.of());
              if (!candidates.isEmpty()) {
                alike.forEach(level -> match[level] = choose(from, alike, level, to, candidates));
              }
            });
    return match;
  }

  /** Numbers of one type have one spelling each. */
  private static int[] byValue(Column fromLevels, Column toLevels) {
    Numbering values = new Numbering();
    for (int level = 0; level < toLevels.size(); level++) {
      values.numberOf(toLevels.identity(level));
    }
    int[] match = new int[fromLevels.size()];
    for (int level = 0; level < match.length; level++) {
      int number = values.numberOf(fromLevels.identity(level));
      match[level] = number < toLevels.size() ? number : -1;
    }
    return match;
  }

  private static int choose(
      Labels from, List<Integer> alike, int level, Labels to, List<Integer> candidates) {
    int exact = to.named(candidates).indexOf(from.levels().get(level));
    if (exact >= 0) {
      return candidates.get(exact);
    }
    // Kern and KERN can only be the one Kern, but 1.1 and 1.10 may well be two codes.
    boolean oneName = from.named(alike).stream().map(Labels::caselessForm).distinct().count() == 1;
    if (candidates.size() == 1 && oneName) {
      return candidates.get(0);
    }
    throw new InputException(
        """
        It is not clear how to match %s in %s with %s in %s. Spell each the same way in both \
        tables.\
        """
            .formatted(
                Phrases.few(from.named(alike)),
                from.phrase(),
                Phrases.few(to.named(candidates)),
                to.phrase()));
  }
}
