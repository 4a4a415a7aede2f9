package org.smallarea.cli.csv;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The marks that statistical offices put beside a value: 76.8 e, 76.8 (p), 76.8*. */
final class ValueFlags {
  private static final int LONGEST_CELL = 40;

  /** Bare letters are those of Eurostat and Statistics Canada. The units k and m are not flags. */
  private static final Pattern FLAGGED =
      Pattern.compile(
          "(.*?[\\d:.])(?:\\h*(?:[*†‡¹²³⁰⁴-⁹]{1,3}\\)?|\\([a-zA-Z]{1,2}\\)|\\[[a-zA-Z]{1,2}])"
              + "|\\h+(?:[bcdefinprsuz]{1,3}|[EFPRU]))"
              + "|(.*[.,]\\d+|:)(?:[bcdefinprsuz]{1,3}|[EFPRU])");

  private ValueFlags() {}

  /** What stands before the flag, if the cell ends in one. */
  static Optional<String> valueOf(String cell) {
    Matcher flagged = FLAGGED.matcher(cell);
    return cell.length() <= LONGEST_CELL && flagged.matches()
        ? Optional.of(flagged.group(flagged.group(1) == null ? 2 : 1))
        : Optional.empty();
  }

  static boolean isNumberWithOrWithout(String cell) {
    return Numeral.isOne(cell) || valueOf(cell).filter(Numeral::isOne).isPresent();
  }
}
