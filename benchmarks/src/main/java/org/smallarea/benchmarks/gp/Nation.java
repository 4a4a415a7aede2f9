package org.smallarea.benchmarks.gp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TableBuilder;

/**
 * A simulated country with 100 cells in each area, and a poll with two respondents from each of
 * some cells. Opinion varies smoothly over the map, and with age differently by sex.
 *
 * @param truth each area's share of yeses to the first item
 */
record Nation(Table sample, Table population, double[] truth) {
  private static final double[] DISCRIMINATIONS = {1, 1.4, -0.8, 0.6};

  private record Area(int code, double east, double north, double effect) {}

  private record Cell(Area area, int age, int education, int group, int sex, double count) {
    double trait() {
      double place = 0.6 * Math.sin(3 * area.east()) * Math.cos(2 * area.north()) + area.effect();
      double ofAge = (0.3 + 0.4 * sex) * Math.sin(age / 15.0);
      return place + ofAge + 0.2 * education + 0.4 * group * area.north() - 0.5;
    }
  }

  static Nation of(int profiles, int areas) {
    Random random = new Random(1);
    List<Cell> cells = new ArrayList<>();
    double[] truth = new double[areas];
    for (int code = 0; code < areas; code++) {
      Area area =
          new Area(
              code,
              random.nextDouble(-1, 1),
              random.nextDouble(-1, 1),
              0.3 * random.nextGaussian());
      double total = 0;
      for (int i = 0; i < 100; i++) {
        Cell cell =
            new Cell(
                area, 22 + 13 * (i % 5), i / 5 % 5, i / 25 % 2, i / 50, random.nextInt(50, 500));
        cells.add(cell);
        total += cell.count();
        truth[code] += cell.count() / (1 + Math.exp(-cell.trait()));
      }
      truth[code] /= total;
    }
    Table population = features(cells).number("count", Cell::count).build();
    Collections.shuffle(cells, random);
    List<Cell> respondents = new ArrayList<>(cells.subList(0, profiles));
    respondents.addAll(cells.subList(0, profiles));
    TableBuilder<Cell> sample = features(respondents);
    for (int item = 0; item < DISCRIMINATIONS.length; item++) {
      double slope = DISCRIMINATIONS[item];
      double difficulty = 0.3 * item;
      sample.number("q" + item, cell -> answer(slope * cell.trait() - difficulty, random));
    }
    return new Nation(sample.build(), population, truth);
  }

  private static TableBuilder<Cell> features(List<Cell> cells) {
    return Table.from(cells)
        .whole("area", cell -> cell.area().code())
        .number("east", cell -> cell.area().east())
        .number("north", cell -> cell.area().north())
        .number("age", Cell::age)
        .whole("education", Cell::education)
        .whole("group", Cell::group)
        .whole("sex", Cell::sex);
  }

  /** 1 or 0, drawn with these log odds. */
  static double answer(double logOdds, RandomGenerator random) {
    return random.nextDouble() * (1 + Math.exp(-logOdds)) < 1 ? 1 : 0;
  }

  NodeCall into(NodeCall call) {
    return call.input("sample", sample)
        .input("population", population)
        .option("area", "area")
        .option("count", "count")
        .option("numeric", "east,north,age")
        .option("categorical", "education,group,sex");
  }
}
