package org.smallarea.benchmarks.spacetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.spacetime.SpaceTimeNode;
import org.smallarea.nodes.table.Table;

/** Areas on a randomly triangulated grid, which like real counties have about six neighbours. */
final class SimulatedMap {
  private static final double SPATIAL_CORRELATION = 0.7;
  private static final double PERIOD_CORRELATION = 0.6;
  private static final double PERIOD_DEVIATION = 0.7;

  private final int areas;
  private final List<Link> links = new ArrayList<>();

  private record Link(int area, int neighbour) {}

  private record Row(int area, int period, double x1, double x2, double variance, double truth) {}

  SimulatedMap(int areas) {
    this.areas = areas;
    SplittableRandom random = new SplittableRandom(areas);
    int side = (int) Math.ceil(Math.sqrt(areas));
    for (int area = 0; area < areas; area++) {
      link(area, area + side);
      if (area % side < side - 1) {
        link(area, area + 1);
        int shift = random.nextInt(2);
        link(area + shift, area + side + 1 - shift);
      }
    }
  }

  private void link(int area, int neighbour) {
    if (neighbour < areas) {
      links.add(new Link(area, neighbour));
    }
  }

  Table neighbours() {
    return Table.from(links).whole("area", Link::area).whole("neighbour", Link::neighbour).build();
  }

  /** With SAR area effects, AR(1) period effects, and sampling variances from 0.3 to 2.5. */
  Table sample(int periods, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] effects = effects(random);
    List<Row> rows = new ArrayList<>();
    for (int area = 0; area < areas; area++) {
      double series = periods == 1 ? 0 : PERIOD_DEVIATION * random.nextGaussian();
      for (int period = 0; period < periods; period++) {
        double x1 = random.nextGaussian();
        double x2 = random.nextGaussian();
        double truth = 10 + x1 - x2 / 2 + effects[area] + series;
        rows.add(new Row(area, 2011 + period, x1, x2, random.nextDouble(0.3, 2.5), truth));
        double step = Math.sqrt(1 - PERIOD_CORRELATION * PERIOD_CORRELATION) * PERIOD_DEVIATION;
        series = PERIOD_CORRELATION * series + step * random.nextGaussian();
      }
    }
    return Table.from(rows)
        .whole("area", Row::area)
        .whole("year", Row::period)
        .number("x1", Row::x1)
        .number("x2", Row::x2)
        .number("variance", Row::variance)
        .number("y", row -> row.truth() + Math.sqrt(row.variance()) * random.nextGaussian())
        .number("truth", Row::truth)
        .build();
  }

  /** Solves s = ρWs + u by iteration. */
  private double[] effects(SplittableRandom random) {
    double[] shocks = IntStream.range(0, areas).mapToDouble(i -> random.nextGaussian()).toArray();
    double[] effects = shocks.clone();
    for (int step = 0; step < 40; step++) {
      double[] sums = new double[areas];
      int[] degrees = new int[areas];
      for (Link link : links) {
        sums[link.area()] += effects[link.neighbour()];
        sums[link.neighbour()] += effects[link.area()];
        degrees[link.area()]++;
        degrees[link.neighbour()]++;
      }
      Arrays.setAll(effects, i -> shocks[i] + SPATIAL_CORRELATION * sums[i] / degrees[i]);
    }
    return effects;
  }

  /** The node with its default model. */
  NodeCall call(Table sample) {
    NodeCall call =
        NodeCall.of(new SpaceTimeNode())
            .input("sample", sample)
            .input("neighbours", neighbours())
            .option("area", "area")
            .option("response", "y")
            .option("variance", "variance")
            .option("numeric", "x1,x2");
    return sample.rows() > areas ? call.option("period", "year") : call;
  }
}
