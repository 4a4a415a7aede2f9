package org.smallarea.nodes.spec;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.smallarea.nodes.table.Schema;

/** The columns that a dialog lists for an option: only those that can work. */
public final class OfferedColumns {
  /** A table with these columns is an estimator's output. */
  private static final List<String> MARKS_OF_ESTIMATES =
      List.of("estimate", "se", "lower", "upper");

  /**
   * Such a table's own columns. Most follow from the response, which they would predict with
   * itself.
   */
  private static final Set<String> RESULTS =
      Set.of(
          "area",
          "quantity",
          "psus",
          "deff",
          "n_effective",
          "vs_all",
          "vs_all_se",
          "estimate",
          "se",
          "lower",
          "upper",
          "cv",
          "note",
          "exact",
          "aggregation");

  private OfferedColumns() {}

  public static List<String> of(ColumnChooser<?> chooser, Map<InputPort, Schema> schemas) {
    ColumnSource source = chooser.source();
    List<Schema.Field> fields = source.usable(chooser.kind(), schemas);
    if (fields.isEmpty() && chooser instanceof ColumnOption) {
      // An empty list explains nothing. Once a column is chosen, the node says which table lacks
      // it.
      fields = source.candidates(chooser.kind(), schemas);
    }
    boolean withoutResults =
        chooser.about().section() == Section.COVARIATES
            && source.ports().stream()
                .map(schemas::get)
                .filter(Objects::nonNull)
                .anyMatch(table -> MARKS_OF_ESTIMATES.stream().allMatch(table::has));
    return fields.stream()
        .map(Schema.Field::name)
        .filter(name -> !(withoutResults && RESULTS.contains(name)))
        .toList();
  }
}
