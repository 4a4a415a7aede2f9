package org.smallarea.cli.csv;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Locale;
import java.util.regex.Pattern;

/** Parses one cell at a time as a number, and tells what its spelling says of the decimal mark. */
final class Numeral {
  /** What a spelling shows. */
  enum Form {
    /** It has neither mark. */
    NEUTRAL,
    DECIMAL_POINT,
    DECIMAL_COMMA,
    /** Like 1.234, which may be 1234. The value takes the point as decimal. */
    POINT_IN_DOUBT,
    /** Like 1,234. The value takes the comma as decimal. */
    COMMA_IN_DOUBT,
    NOT_A_NUMBER
  }

  private static final Pattern GROUPED_BEFORE_POINT = grouped("[, '’]", "\\.");
  private static final Pattern GROUPED_BEFORE_COMMA = grouped("[. '’]", ",");
  private static final int DIGITS_OF_A_LONG = 18;

  private double value;

  private static Pattern grouped(String groupMark, String decimalMark) {
    return Pattern.compile(
        "[+-]?[1-9]\\d{0,2}(" + groupMark + ")\\d{3}(\\1\\d{3}){0,9}(" + decimalMark + "\\d*)?");
  }

  static Form formOf(String cell) {
    return new Numeral().parse(cell.toCharArray(), 0, cell.length());
  }

  static boolean isOne(String cell) {
    return formOf(cell) != Form.NOT_A_NUMBER;
  }

  /** Digits with at most a sign, a mark and an exponent. */
  static boolean isPlain(String cell) {
    return new Numeral().parsePlain(cell.toCharArray(), 0, cell.length()) != Form.NOT_A_NUMBER;
  }

  /** The value of the cell last parsed. */
  double value() {
    return value;
  }

  Form parse(char[] chars, int from, int length) {
    Form form = parsePlain(chars, from, from + length);
    return form == Form.NOT_A_NUMBER ? parseUnusual(new String(chars, from, length)) : form;
  }

  /** The syntax is checked here, because Java's also has 1d, 2f and hexadecimals. */
  private Form parsePlain(char[] chars, int from, int to) {
    int first = afterSign(chars, from, to);
    int mark = afterDigits(chars, first, to);
    int wholeDigits = mark - first;
    if (mark == to && wholeDigits > 0 && wholeDigits <= DIGITS_OF_A_LONG) {
      long whole = 0;
      for (int i = first; i < to; i++) {
        whole = 10 * whole + (chars[i] - '0');
      }
      value = (double) (chars[from] == '-' ? -whole : whole);
      return Form.NEUTRAL;
    }
    if (isLongFraction(chars, mark, to)) {
      try {
        value = JavaDoubleParser.parseDouble(chars, from, to - from);
        return Form.DECIMAL_POINT;
      } catch (NumberFormatException e) {
        return Form.NOT_A_NUMBER;
      }
    }
    boolean marked = mark < to && (chars[mark] == '.' || chars[mark] == ',');
    int end = marked ? afterDigits(chars, mark + 1, to) : mark;
    int decimals = marked ? end - mark - 1 : 0;
    if (wholeDigits + decimals == 0 || (end < to && !isExponent(chars, end, to))) {
      return Form.NOT_A_NUMBER;
    }
    boolean inDoubt =
        decimals == 3 && end == to && wholeDigits > 0 && wholeDigits <= 3 && chars[first] != '0';
    if (marked && chars[mark] == ',') {
      chars[mark] = '.';
      value = JavaDoubleParser.parseDouble(chars, from, to - from);
      chars[mark] = ',';
      return inDoubt ? Form.COMMA_IN_DOUBT : Form.DECIMAL_COMMA;
    }
    value = JavaDoubleParser.parseDouble(chars, from, to - from);
    return inDoubt ? Form.POINT_IN_DOUBT : marked ? Form.DECIMAL_POINT : Form.NEUTRAL;
  }

  /**
   * With four decimals and a last digit, Java's syntax is ours, so the parser can check the rest.
   */
  private static boolean isLongFraction(char[] chars, int mark, int to) {
    return mark + 4 < to
        && chars[mark] == '.'
        && afterDigits(chars, mark + 1, mark + 5) == mark + 5
        && afterDigits(chars, to - 1, to) == to;
  }

  private static int afterSign(char[] chars, int at, int to) {
    return at < to && (chars[at] == '-' || chars[at] == '+') ? at + 1 : at;
  }

  private static int afterDigits(char[] chars, int from, int to) {
    int at = from;
    while (at < to && chars[at] >= '0' && chars[at] <= '9') {
      at++;
    }
    return at;
  }

  private static boolean isExponent(char[] chars, int from, int to) {
    int first = afterSign(chars, from + 1, to);
    return (chars[from] == 'e' || chars[from] == 'E')
        && first < to
        && afterDigits(chars, first, to) == to;
  }

  private Form parseUnusual(String cell) {
    String text = inAscii(cell);
    Form plain = parsePlain(text.toCharArray(), 0, text.length());
    if (plain != Form.NOT_A_NUMBER) {
      return plain;
    }
    boolean hasMark = text.indexOf('.') >= 0 || text.indexOf(',') >= 0;
    if (GROUPED_BEFORE_POINT.matcher(text).matches()) {
      return found(ungrouped(text, '.'), hasMark ? Form.DECIMAL_POINT : Form.NEUTRAL);
    }
    if (GROUPED_BEFORE_COMMA.matcher(text).matches()) {
      return found(ungrouped(text, ','), Form.DECIMAL_COMMA);
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity" -> found(Double.POSITIVE_INFINITY, Form.NEUTRAL);
      case "-inf", "-infinity" -> found(Double.NEGATIVE_INFINITY, Form.NEUTRAL);
      case "true" -> found(1, Form.NEUTRAL);
      case "false" -> found(0, Form.NEUTRAL);
      default -> Form.NOT_A_NUMBER;
    };
  }

  private Form found(double number, Form form) {
    value = number;
    return form;
  }

  private static double ungrouped(String text, char decimalMark) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == decimalMark) {
        plain.append('.');
      } else if (c == '-' || Character.isDigit(c)) {
        plain.append(c);
      }
    }
    return JavaDoubleParser.parseDouble(plain);
  }

  /** Replaces the minus sign, narrow and no-break spaces, and full-width forms. */
  private static String inAscii(String cell) {
    char[] chars = cell.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] == '−') {
        chars[i] = '-';
      } else if (Character.isSpaceChar(chars[i])) {
        chars[i] = ' ';
      } else if (chars[i] >= '！' && chars[i] <= '～') {
        chars[i] = (char) (chars[i] - '！' + '!');
      }
    }
    return new String(chars);
  }
}
