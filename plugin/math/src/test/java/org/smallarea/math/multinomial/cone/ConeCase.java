package org.smallarea.math.multinomial.cone;

import java.util.Arrays;
import java.util.List;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** A row of {@code cone_cases.csv}. */
record ConeCase(String name, Cone cone, double[] shapes) {
  static List<ConeCase> all() {
    return Reference.shipped("multinomial/cone_cases.csv").rows().stream()
        .map(ConeCase::of)
        .toList();
  }

  static ConeCase named(String name) {
    return all().stream().filter(each -> each.name.equals(name)).findFirst().orElseThrow();
  }

  private static ConeCase of(Csv.Row row) {
    double[] shapes =
        Arrays.stream(row.text("alpha").split(";")).mapToDouble(Double::parseDouble).toArray();
    return new ConeCase(
        row.text("case"), new Cone(shapes.length, (int) row.number("mode") - 1), shapes);
  }
}
