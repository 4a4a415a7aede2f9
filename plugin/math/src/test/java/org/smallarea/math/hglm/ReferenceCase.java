package org.smallarea.math.hglm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.smallarea.math.Design;
import org.smallarea.testing.Csv;

/** A row of {@code cases.csv} as a sample, with the names of its terms and areas. */
record ReferenceCase(HglmSample sample, List<String> terms, List<String> areas) {

  static ReferenceCase of(Csv.Row model, Csv data) {
    List<String> terms = new ArrayList<>(List.of("(Intercept)"));
    List<double[]> columns = new ArrayList<>();
    for (String column : names(model.text("numeric"))) {
      terms.add(column);
      columns.add(data.numbers(column));
    }
    for (String column : names(model.text("factors"))) {
      for (String level : data.levels(column).stream().sorted().skip(1).toList()) {
        terms.add(column + "=" + level);
        columns.add(
            data.texts(column).stream().mapToDouble(t -> t.equals(level) ? 1 : 0).toArray());
      }
    }
    String sizeColumn = model.text("trials") + model.text("exposure");
    List<String> areas = data.levels(model.text("area"));
    HglmSample sample =
        new HglmSample(
            Family.valueOf(model.text("family").toUpperCase(Locale.ROOT)),
            Design.withIntercept(data.size(), columns),
            data.codes(model.text("area")),
            areas.size(),
            data.numbers(model.text("response")),
            sizeColumn.isEmpty() ? Simulated.ones(data.size()) : data.numbers(sizeColumn));
    return new ReferenceCase(sample, terms, areas);
  }

  private static List<String> names(String list) {
    return list.isEmpty() ? List.of() : Arrays.asList(list.split(";"));
  }
}
