package org.smallarea.nodes.finishing;

import static org.smallarea.nodes.spec.Phrases.countedFew;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.options.Missing;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;
import org.smallarea.nodes.view.Series;

/** Each area of the estimates beside its reference value. */
record Comparison(GivenEstimates given, List<Area> areas) {

  /** NaN is a value that the area lacks. */
  record Area(
      String name,
      double estimate,
      double se,
      double lower,
      double upper,
      double reference,
      double referenceSe) {
    double difference() {
      return estimate - reference;
    }

    boolean isCompared() {
      return !Double.isNaN(difference());
    }
  }

  static Comparison read(NodeRun run) {
    GivenEstimates given = GivenEstimates.read(run);
    String area = run.column(EvaluateNode.AREA);
    String response = run.column(EvaluateNode.RESPONSE);
    UsedRows reference =
        given.sameQuantity(
            run, UsedRows.all(run, EvaluateNode.REFERENCE).completeIn(run, List.of(area)));
    if (run.get(SharedOptions.MISSING) == Missing.FAIL) {
      given.rows().completeIn(run, List.of("estimate"));
      reference.completeIn(run, List.of(response));
    }
    Pairing pairing =
        new Pairing(given.areas(), GivenEstimates.onePerRow(reference, area, "area"), "area");
    pairing.warnOfFirstOnly(run, "are not compared");
    pairing.warnOfSecondOnly(run, "are not compared");

    double[] estimates = given.estimates();
    double[] errors = given.errors();
    double[] lower = given.numbers("lower", Values.ANY);
    double[] upper = given.numbers("upper", Values.ANY);
    double[] values = pairing.inFirstOrder(reference.numbers(response, Values.ANY));
    double[] valueErrors =
        pairing.inFirstOrder(
            run.get(EvaluateNode.SE)
                .map(column -> reference.numbers(column, Values.NOT_NEGATIVE))
                .orElse(new double[reference.size()]));
    List<Area> areas =
        IntStream.range(0, estimates.length)
            .mapToObj(
                i ->
                    new Area(
                        given.areas().levels().get(i),
                        estimates[i],
                        errors[i],
                        lower[i],
                        upper[i],
                        values[i],
                        valueErrors[i] > 0 ? valueErrors[i] : Double.NaN))
            .toList();
    if (areas.stream().noneMatch(Area::isCompared)) {
      throw new InputException(
          "No area has both an estimate and a value in "
              + quoted(response)
              + ", so there is nothing to compare. Check the two columns.");
    }
    warn(
        run,
        "Areas that lack an estimate or a reference value are not compared",
        IntStream.range(0, estimates.length)
            .filter(pairing::isPaired)
            .mapToObj(areas::get)
            .filter(paired -> !paired.isCompared()));
    return new Comparison(given, areas);
  }

  /** {@code sentence} has no full stop. Nothing is said if there are no such areas. */
  static void warn(NodeRun run, String sentence, Stream<Area> areas) {
    List<String> names = areas.map(Area::name).toList();
    if (!names.isEmpty()) {
      run.warn(sentence + " (" + countedFew(names, "area") + ").");
    }
  }

  Stream<Area> compared() {
    return areas.stream().filter(Area::isCompared);
  }

  /** A value for each compared area. */
  double[] values(ToDoubleFunction<Area> value) {
    return compared().mapToDouble(value).toArray();
  }

  /** The {@code areas} table; {@code covered} gives 1, 0 or NaN. */
  Table table(ToDoubleFunction<Area> z, ToDoubleFunction<Area> covered) {
    double[] flags = areas.stream().mapToDouble(covered).toArray();
    BitSet unknown = new BitSet();
    IntStream.range(0, flags.length).filter(i -> Double.isNaN(flags[i])).forEach(unknown::set);
    return Table.from(areas)
        .column(given.areas().levelColumn())
        .text("quantity", area -> given.quantity())
        .number("estimate", Area::estimate)
        .number("se", Area::se)
        .number("reference", Area::reference)
        .number("reference_se", Area::referenceSe)
        .number("difference", Area::difference)
        .number("z", z)
        .column(
            new WholeColumn(
                "covered",
                ColumnType.BOOLEAN,
                Arrays.stream(flags).mapToLong(flag -> flag == 1 ? 1 : 0).toArray(),
                unknown))
        .build();
  }

  /** A point for each compared area, or for an even selection of very many. */
  Series points(ToDoubleFunction<Area> x, ToDoubleFunction<Area> y) {
    List<Area> all = compared().toList();
    List<Area> shown = Arrays.stream(Series.spread(all.size())).mapToObj(all::get).toList();
    return Series.points(
            "Areas",
            shown.stream().mapToDouble(x).toArray(),
            shown.stream().mapToDouble(y).toArray())
        .withLabels(shown.stream().map(Area::name).toList());
  }
}
