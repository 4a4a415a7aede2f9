package org.smallarea.cli.csv;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import org.smallarea.nodes.missing.KnownCodes;

/** The spellings of text that the reader and the writer agree on. */
final class Spellings {
  private static final Set<String> MISSING_NUMBERS =
      Set.of(
          "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "-nan", "null", "\\n", "..", "...", "…", "?",
          ":");

  private static final String FORMULA_STARTS = "=+-@\t\r";

  private Spellings() {}

  static boolean isMissingNumber(String cell) {
    return cell.isEmpty()
        || MISSING_NUMBERS.contains(cell.toLowerCase(Locale.ROOT))
        || KnownCodes.isProgramCode(cell);
  }

  /** The text that a cell stands for, in one spelling of its accents and spaces. */
  static String tidy(String cell) {
    if (cell.length() > 2 && cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1) {
      // The form in which exports keep a spreadsheet from dropping leading zeros.
      return cell.substring(2, cell.length() - 1);
    }
    String text = cell.startsWith("'") && startsLikeFormula(cell) ? cell.substring(1) : cell;
    return isAscii(text)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00a0', ' ');
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  static String looseName(String name) {
    return tidy(name.strip()).toLowerCase(Locale.ROOT);
  }

  /** The text with an apostrophe before it, if a spreadsheet would run it. */
  static String guarded(String text) {
    return startsLikeFormula(text) && !Numeral.isPlain(text) ? "'" + text : text;
  }

  /** Apostrophes are passed over, so that text with one of its own comes back as it was. */
  private static boolean startsLikeFormula(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) == '\'') {
      first++;
    }
    return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
  }
}
