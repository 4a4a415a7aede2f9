package org.smallarea.nodes.missing;

import java.util.Set;
import java.util.regex.Pattern;
import org.smallarea.nodes.spec.MissingCodes;

/** The user's codes for one column. A code that is a number matches by its value. */
final class CodeSet {
  /** 1,000 is left out, since it may be one or a thousand. */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+(\\.\\d*|,\\d{1,2})?|\\.\\d+)([eE][+-]\\d{1,3})?");

  private final Set<String> texts;
  private final double[] values;
  private final double[] ownValues;

  CodeSet(MissingCodes stated, String column) {
    texts = stated.codes(column);
    values = valuesOf(texts);
    ownValues = valuesOf(stated.ownCodes(column));
  }

  private static double[] valuesOf(Set<String> codes) {
    return codes.isEmpty()
        ? new double[0]
        : codes.stream().mapToDouble(CodeSet::valueOf).filter(Double::isFinite).toArray();
  }

  /** NaN if the text is not a number. */
  static double valueOf(String text) {
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
  }

  boolean hasAnyIn(ValueRange range) {
    for (double code : values) {
      if (code >= range.lowest() && code <= range.highest()) {
        return true;
      }
    }
    return false;
  }

  boolean has(double value) {
    return contains(values, value);
  }

  /** A label with a leading zero, such as the county 009, needs a code of its column's own. */
  boolean has(String label) {
    if (texts.contains(label) || values.length == 0) {
      return texts.contains(label);
    }
    boolean padded =
        label.length() > 1 && label.charAt(0) == '0' && Character.isDigit(label.charAt(1));
    return contains(padded ? ownValues : values, valueOf(label));
  }

  /** Whether a code that matched is one for every column, and could also be an area's number. */
  boolean mayBeMeantForAnotherColumn(String code) {
    return valueOf(code) >= 0 && !contains(ownValues, valueOf(code));
  }

  private static boolean contains(double[] codes, double value) {
    for (double code : codes) {
      if (code == value) {
        return true;
      }
    }
    return false;
  }
}
