package org.smallarea.nodes.evaluate;

import static org.smallarea.nodes.evaluate.EvaluateOptions.AREA;
import static org.smallarea.nodes.evaluate.EvaluateOptions.ERRORS;
import static org.smallarea.nodes.evaluate.EvaluateOptions.REFERENCE;
import static org.smallarea.nodes.evaluate.EvaluateOptions.RESPONSE;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.GivenRow;
import org.smallarea.nodes.estimates.Pairing;
import org.smallarea.nodes.estimates.QuantityRows;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.options.Missing;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;

/** The areas of one subgroup, or of all, each beside its reference value. */
record EvaluateInput(GivenEstimates given, List<PairedArea> areas) {

  static List<EvaluateInput> read(NodeRun run) {
    List<GivenEstimates> parts = EstimatesInput.ofOneQuantity(run, EstimatesInput.PORT);
    UsedRows reference =
        QuantityRows.matching(
            run,
            parts.get(0).quantity(),
            UsedRows.all(run, REFERENCE).completeIn(run, List.of(run.column(AREA))));
    parts.forEach(part -> part.failOnMissingEstimates(run));
    if (run.get(SharedOptions.MISSING) == Missing.FAIL) {
      reference.completeIn(run, List.of(run.column(RESPONSE)));
    }
    List<EvaluateInput> inputs =
        parts.stream()
            .map(
                part ->
                    pair(
                        run,
                        part,
                        part.subgroup().map(level -> level.rowsIn(reference)).orElse(reference)))
            .toList();
    if (inputs.stream().flatMap(EvaluateInput::compared).findAny().isEmpty()) {
      throw new InputException(
          """
          No area has both an estimate and a value in %s, so there is nothing to compare. Check \
          the two columns.\
          """
              .formatted(quoted(run.column(RESPONSE))));
    }
    return inputs;
  }

  private static EvaluateInput pair(NodeRun run, GivenEstimates given, UsedRows reference) {
    Labels labels = Pairing.onePerRow(reference, run.column(AREA), "area");
    Pairing pairing = new Pairing(given.areas(), labels, "area", given.subgroup());
    pairing.warnOfFirstOnly(run, "are not compared");
    pairing.warnOfSecondOnly(run, "are not compared");
    double[] values = pairing.inFirstOrder(reference.numbers(run.column(RESPONSE), Values.ANY));
    double[] errors =
        pairing.inFirstOrder(
            ERRORS.chosen(run.configuration()).isPresent()
                ? ERRORS.standardErrors(run, reference)
                : new double[reference.size()]);
    List<PairedArea> areas =
        GivenRow.of(given).stream()
            .map(
                row ->
                    new PairedArea(
                        row,
                        values[row.area()],
                        errors[row.area()] > 0 ? errors[row.area()] : Double.NaN))
            .toList();
    GivenRow.warnOf(
        run,
        "Areas that lack an estimate or a reference value are not compared",
        areas.stream()
            .filter(area -> pairing.isPaired(area.given().area()) && !area.isCompared())
            .map(PairedArea::given));
    return new EvaluateInput(given, areas);
  }

  Stream<PairedArea> compared() {
    return areas.stream().filter(PairedArea::isCompared);
  }

  /** A value for each compared area. */
  double[] values(ToDoubleFunction<PairedArea> value) {
    return compared().mapToDouble(value).toArray();
  }
}
