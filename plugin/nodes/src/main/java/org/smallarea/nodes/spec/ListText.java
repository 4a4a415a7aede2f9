package org.smallarea.nodes.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A list typed as one text. Commas separate its items, except inside quotation marks or square
 * brackets, after a backslash, and where they clearly group thousands, as in {@code $10,000}.
 */
public final class ListText {
  /** No item starts with 000, and 500+ or 500- after a number ends an open range. */
  private static final Pattern THOUSANDS = Pattern.compile("0\\d\\d(?!\\d)|\\d{3}[+-]");

  private static final Pattern AMOUNT = Pattern.compile("(?s).*[$€£][\\d,]+,\\d{3}");

  private ListText() {}

  /** The items without outer spaces and quotation marks. An empty one counts only if quoted. */
  public static List<String> items(String text) {
    return split(text).stream().filter(piece -> !piece.isBlank()).map(ListText::item).toList();
  }

  /** As {@link #items}, but neighbours that together are a known name stay together. */
  public static List<String> items(String text, Predicate<String> known) {
    List<String> pieces = split(text);
    List<String> items = new ArrayList<>();
    for (int from = 0, to; from < pieces.size(); from = to) {
      to = pieces.size();
      while (to > from + 1 && !known.test(item(String.join(",", pieces.subList(from, to))))) {
        to--;
      }
      items.add(item(String.join(",", pieces.subList(from, to))));
    }
    return items.stream().filter(item -> !item.isEmpty()).toList();
  }

  /** The text that {@link #items} turns into these items. */
  public static String of(List<String> items) {
    String plain = String.join(",", items);
    return items(plain).equals(items)
        ? plain
        : items.stream()
            .map(item -> '"' + item.replace("\"", "\"\"") + '"')
            .collect(Collectors.joining(","));
  }

  /** The items as they were typed. */
  static List<String> split(String text) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"' && opensQuotation(text.substring(start, at))) {
        at = Math.max(at, closingQuote(text, at));
      } else if (c == '[') {
        at = Math.max(at, text.indexOf(']', at));
      } else if (c == ',' && !isInsideItem(text, start, at)) {
        pieces.add(text.substring(start, at));
        start = at + 1;
      }
    }
    pieces.add(text.substring(start));
    return pieces;
  }

  static String item(String piece) {
    String text = piece.strip();
    return text.startsWith("\"") && closingQuote(text, 0) == text.length() - 1
        ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
        : text.replace("\\,", ",");
  }

  private static boolean opensQuotation(String before) {
    return before.isBlank() || before.strip().endsWith("=");
  }

  /** -1 if there is none. */
  static int closingQuote(String text, int opening) {
    int at = text.indexOf('"', opening + 1);
    while (at >= 0 && text.startsWith("\"\"", at)) {
      at = text.indexOf('"', at + 2);
    }
    return at;
  }

  private static boolean isInsideItem(String text, int start, int comma) {
    if (comma == start) {
      return false;
    }
    char before = text.charAt(comma - 1);
    return before == '\\'
        || (Character.isDigit(before)
            && (THOUSANDS.matcher(text).region(comma + 1, text.length()).lookingAt()
                || AMOUNT
                    .matcher(text)
                    .region(start, Math.min(text.length(), comma + 4))
                    .matches()));
  }
}
