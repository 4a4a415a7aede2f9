package org.smallarea.benchmarks.accuracy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** All California schools, from which samples are drawn as the school survey was. */
record SchoolPopulation(Table schools) {
  /** Of elementary, high and middle schools, which are types 1 to 3. */
  private static final int[] SAMPLE_SIZES = {100, 50, 50};

  static SchoolPopulation load() {
    Peer survey = Peer.r("schools.R");
    return new SchoolPopulation(
        Table.of(
            Stream.of("county", "stype", "api00", "met_target", "meals", "ell")
                .map(name -> new NumberColumn(name, survey.values(name)))
                .toList()));
  }

  /** A simple random sample within each type, with the columns {@code weight} and {@code fpc}. */
  Table sample(Random random) {
    double[] types = schools.numbers("stype");
    List<Integer> rows = new ArrayList<>();
    DoubleStream.Builder sizes = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (int stratum = 0; stratum < SAMPLE_SIZES.length; stratum++) {
      int type = stratum + 1;
      List<Integer> members =
          new ArrayList<>(
              IntStream.range(0, types.length).filter(row -> types[row] == type).boxed().toList());
      Collections.shuffle(members, random);
      for (int row : members.subList(0, SAMPLE_SIZES[stratum])) {
        rows.add(row);
        sizes.add(members.size());
        weights.add((double) members.size() / SAMPLE_SIZES[stratum]);
      }
    }
    return schools
        .take(rows.stream().mapToInt(Integer::intValue).toArray())
        .with(new NumberColumn("fpc", sizes.build().toArray()))
        .with(new NumberColumn("weight", weights.build().toArray()));
  }

  /** Each county's true mean, in the order of an estimator's rows: that of first appearance. */
  double[] truth(String response) {
    double[] county = schools.numbers("county");
    double[] values = schools.numbers(response);
    return IntStream.range(0, county.length)
        .boxed()
        .collect(
            Collectors.groupingBy(
                row -> county[row],
                LinkedHashMap::new,
                Collectors.averagingDouble(row -> values[row])))
        .values()
        .stream()
        .mapToDouble(Double::doubleValue)
        .toArray();
  }
}
