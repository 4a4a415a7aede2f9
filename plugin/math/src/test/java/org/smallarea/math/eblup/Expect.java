package org.smallarea.math.eblup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.smallarea.testing.Csv;

/** Comparisons with the reference tables. */
final class Expect {
  private Expect() {}

  static void close(double actual, double expected, double relative) {
    assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected) + 1e-9));
  }

  /** The table's rows that have a standard error are the coefficients, in order. */
  static void coefficients(List<Parameter> actual, Csv terms, double relative) {
    List<Csv.Row> expected = terms.filter(row -> !row.text("std_error").isEmpty()).rows();
    assertThat(actual).hasSameSizeAs(expected);
    for (int j = 0; j < actual.size(); j++) {
      close(actual.get(j).estimate(), expected.get(j).number("estimate"), relative);
      close(actual.get(j).standardError(), expected.get(j).number("std_error"), relative);
    }
  }

  static double term(Csv terms, String name) {
    return terms.where("term", name).only().number("estimate");
  }
}
