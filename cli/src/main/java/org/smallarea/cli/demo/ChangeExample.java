package org.smallarea.cli.demo;

import static org.smallarea.cli.demo.Demo.call;

import java.util.Arrays;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/** From yearly county estimates to a map and a table of changes. */
public final class ChangeExample implements Example {
  @Override
  public String name() {
    return "change";
  }

  @Override
  public String title() {
    return "Change over time, on a map (simulated)";
  }

  @Override
  public String run(Demo demo) {
    demo.say(
        """
        Six years of a simulated survey give a percentage for each of California's counties. Each \
        estimate borrows from the county's other years and from its neighbours.\
        """);
    Table boundaries = demo.data("california_counties.csv", "fips");
    String outlines = "area=cname geometry=wkt";
    Table neighbours =
        demo.run("neighbours", call("neighbours", outlines).input("boundaries", boundaries))
            .table("neighbours");
    NodeCall model =
        call(
                "space-time",
                "area=county period=year response=percent se=se sample-size=n baseline=first")
            .input("sample", demo.data("county_years.csv"))
            .input("neighbours", neighbours);
    NodeResult smoothed = demo.run("space-time", model);
    demo.run(
        "map",
        call("map", outlines)
            .input("estimates", smoothed.table("estimates"))
            .input("boundaries", boundaries));

    Table changes = Demo.where(smoothed.table("changes"), "to", "2024");
    demo.print(changes, 6);
    return "From 2019 to 2024 the percentage clearly fell in %s of the %s counties."
        .formatted(
            Arrays.stream(changes.numbers("upper")).filter(upper -> upper < 0).count(),
            changes.rows());
  }
}
