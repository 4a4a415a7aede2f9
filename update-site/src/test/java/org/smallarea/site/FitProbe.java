package org.smallarea.site;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.ReportPage;

/** Runs inside a bundle of its own, so it sees only what the site's bundles export. */
public final class FitProbe implements Supplier<List<Object>> {
  /** Three areas of three rows, with means 2, 6 and 10 and a variance of 1 within each. */
  private static final double[] RESPONSE = {1, 2, 3, 5, 6, 7, 9, 10, 11};

  /** Gives the area estimates, the report's page, and the loader that the node came from. */
  @Override
  public List<Object> get() {
    Table sample =
        Table.from(IntStream.range(0, RESPONSE.length).boxed().toList())
            .text("county", row -> "county " + row / 3)
            .number("y", row -> RESPONSE[row])
            .build();
    NodeResult result =
        NodeCall.of(Catalog.find("nested-error").orElseThrow())
            .input("sample", sample)
            .input("population", sample)
            .option("area", "county")
            .option("response", "y")
            .run();
    return List.of(
        result.table("estimates").numbers("estimate"),
        ReportPage.html(result.report().toJson()),
        Catalog.class.getClassLoader());
  }
}
