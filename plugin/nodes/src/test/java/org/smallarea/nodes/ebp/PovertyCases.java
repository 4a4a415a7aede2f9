package org.smallarea.nodes.ebp;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Reference;

/** The simulated survey and census of {@code test-support/reference/poverty}. */
final class PovertyCases {
  static final Table SURVEY = Tables.of(Reference.shipped("poverty/survey.csv"));
  static final Table CENSUS = Tables.of(Reference.shipped("poverty/census.csv"));

  private PovertyCases() {}

  /** A case of the reference, without errors. */
  static NodeCall named(String name) {
    NodeCall call =
        call("area=area response=income numeric=x1,x2 categorical=school count=count")
            .input("sample", SURVEY)
            .input("population", CENSUS);
    return call.options(
        switch (name) {
          case "weighted" -> "line=10000 transformation=log weight=weight size=size";
          case "groups" -> "line=10000 transformation=box-cox size=size group=region";
          case "relative" -> "weight=weight size=size group=region line-weight=person_weight";
          default -> "line=10000 transformation=" + name;
        });
  }

  static NodeCall call(String options) {
    return NodeCall.of(new EbpNode()).option("replicates", "0").options(options);
  }

  static Table where(Table table, String column, String value) {
    List<String> cells = table.texts(column);
    return where(table, row -> cells.get(row).equals(value));
  }

  static Table where(Table table, IntPredicate keep) {
    return table.take(IntStream.range(0, table.rows()).filter(keep).toArray());
  }

  /** The one row of an area and a quantity. */
  static Table row(Table estimates, String area, String quantity) {
    Table row = where(where(estimates, "area", area), "quantity", quantity);
    if (row.rows() != 1) {
      throw new IllegalArgumentException(row.rows() + " rows for " + area + ", " + quantity);
    }
    return row;
  }
}
