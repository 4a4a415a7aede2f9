package org.smallarea.nodes.missing;

import java.util.List;
import java.util.Set;

/** How other programs and statistical offices write that a value is missing. */
public final class KnownCodes {
  /** Case matters in a label: Nan is a province, and None may be an answer. */
  public static final Set<String> MISSING_LABELS =
      Set.of("NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "\\N", ".");

  static final double HIGHEST_CENSUS_CODE = -222_222_222;

  private KnownCodes() {}

  /** Whether this is SPSS's #NULL!, or one of Stata's and SAS's: a point, with at most a letter. */
  public static boolean isProgramCode(String cell) {
    if (cell.length() == 2 && cell.charAt(0) == '.') {
      char letter = Character.toLowerCase(cell.charAt(1));
      return letter == '_' || (letter >= 'a' && letter <= 'z');
    }
    return cell.equals(".") || cell.equals("#NULL!");
  }

  /** Whether the US Census Bureau writes this for an estimate or a margin that it does not give. */
  static boolean isCensusCode(double value) {
    return value <= HIGHEST_CENSUS_CODE
        && (value == -222_222_222
            || value == -333_333_333
            || value == -555_555_555
            || value == -666_666_666
            || value == -888_888_888
            || value == -999_999_999);
  }

  /** Whether NA could be one of these labels, as Namibia is among countries. */
  public static boolean areTwoLetterCodes(List<String> labels) {
    List<String> others = labels.stream().filter(text -> !MISSING_LABELS.contains(text)).toList();
    long twoCapitals =
        others.stream()
            .filter(text -> text.length() == 2 && text.chars().allMatch(Character::isUpperCase))
            .count();
    return 2 * twoCapitals > others.size();
  }
}
