package org.smallarea.nodes.spec;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.smallarea.nodes.table.NumberColumn;

/** Pieces of messages, worded alike in every node and in every locale. */
public final class Phrases {
  private static final int NAMES_SHOWN = 5;
  private static final int LONGEST_QUOTE = 60;

  private Phrases() {}

  public static String quoted(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text)
        + '"';
  }

  /** The first few, quoted: {@code "a", "b" and 7 more}. */
  public static String few(Collection<String> names) {
    List<String> shown =
        new ArrayList<>(names.stream().limit(NAMES_SHOWN).map(Phrases::quoted).toList());
    if (names.size() > shown.size()) {
      shown.add(grouped(names.size() - shown.size()) + " more");
    }
    return listed(shown, "and");
  }

  /** How many there are, and the first few: {@code 9 areas: "a", "b" and 7 more}. */
  public static String countedFew(Collection<String> names, String noun) {
    return counted(names.size(), noun) + ": " + few(names);
  }

  /** All of them: {@code a, b or c}. */
  public static String listed(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /** {@code 1 area}, {@code 2,500 areas}. */
  public static String counted(long count, String noun) {
    return counted(count, noun, noun + "s");
  }

  public static String counted(long count, String singular, String plural) {
    return grouped(count) + " " + (count == 1 ? singular : plural);
  }

  public static String grouped(long count) {
    // Refusals are worded before it is known that they are needed, and a formatter is slow.
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** A number in full, for quoting the user's own value. */
  public static String exact(double value) {
    double size = Math.abs(value);
    return size == 0 || (size > 1e-9 && size < 1e15)
        ? NumberColumn.plain(value)
        : Double.toString(value);
  }

  /** A number to four significant digits, for a computed value. */
  public static String rounded(double value) {
    return Double.isFinite(value)
        ? exact(BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue())
        : Double.toString(value);
  }

  /** A share as a {@link #rounded} percentage: {@code 33.3%}. */
  public static String percent(double share) {
    return rounded(100 * share) + "%";
  }

  /** A paragraph of those sentences that are not empty. */
  public static String paragraph(String... sentences) {
    return Arrays.stream(sentences)
        .map(String::strip)
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
