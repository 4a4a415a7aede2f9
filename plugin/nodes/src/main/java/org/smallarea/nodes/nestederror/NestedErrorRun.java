package org.smallarea.nodes.nestederror;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.smallarea.math.area.IntervalLaw;
import org.smallarea.math.eblup.NestedError;
import org.smallarea.math.hglm.Family;
import org.smallarea.nodes.areas.Geography;
import org.smallarea.nodes.areas.ModelInput;
import org.smallarea.nodes.areas.SampledUnits;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.nestederror.NestedErrorOptions.FittingMethod;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.output.ModelEstimates;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.unitlevel.BayesRun;
import org.smallarea.nodes.unitlevel.UnitInput;
import org.smallarea.nodes.unitlevel.UnitMessages;
import org.smallarea.nodes.view.Chart;

/** One execution of the nested error node. */
final class NestedErrorRun {
  private final NodeRun run;
  private final FittingMethod method;
  private final String response;
  private final boolean yesNo;
  private final UnitInput input;

  NestedErrorRun(NodeRun run) {
    this.run = run;
    method = run.get(NestedErrorOptions.METHOD);
    UsedRows sample = ModelInput.sampleRows(run);
    ModelInput tables = ModelInput.read(run, sample);
    response = run.column(SharedOptions.RESPONSE);
    double[] values = Responses.numbersOrYesNo(run, sample, response);
    Responses.requireVariation(response, values);
    yesNo = Responses.isYesNo(values);
    input =
        UnitInput.of(
            run,
            tables,
            Family.GAUSSIAN,
            SampledUnits.ofRows(values),
            method == FittingMethod.BAYES);
  }

  NodeOutput output() {
    IntervalLaw shape = yesNo ? IntervalLaw.LINEAR_YES_NO : IntervalLaw.AMOUNT;
    if (method == FittingMethod.BAYES) {
      BayesRun bayes = new BayesRun(run, input, shape);
      Table estimates = bayes.estimates().table(gamma(bayes.fit().shrinkage()));
      Chart normality =
          EstimateCharts.normalQuantiles(
              "area effects", bayes.standardizedEffects(), input.areas()::name);
      List<Table> tables = new ArrayList<>(List.of(estimates, bayes.parameters()));
      tables.addAll(bayes.lastTables(response));
      return output(tables, bayes.estimates(), normality, bayes.methods());
    }
    EblupRun eblup =
        new EblupRun(
            run,
            input,
            method == FittingMethod.REML ? NestedError.Method.REML : NestedError.Method.ML,
            shape);
    Table parameters = eblup.parameters();
    Table estimates = eblup.estimates().plainTable(gamma(eblup.shrinkage()));
    return output(
        List.of(estimates, parameters, eblup.fitTable()),
        eblup.estimates(),
        eblup.normality(),
        eblup.methods());
  }

  /** Each reported unit's mean of its areas' weights; missing if it has no population. */
  private Column gamma(double[] ofArea) {
    Geography geography = input.geography();
    double[] sizes = input.tables().population().orElseThrow().pieceSizes();
    double[] totals = geography.sumByUnit(sizes);
    int[] area = geography.partition().areaOfPiece();
    int[] unit = geography.partition().unitOfPiece();
    Arrays.setAll(sizes, piece -> sizes[piece] / totals[unit[piece]] * ofArea[area[piece]]);
    return new NumberColumn(NestedErrorNode.GAMMA.name(), geography.sumByUnit(sizes));
  }

  private NodeOutput output(
      List<Table> tables, ModelEstimates rows, Chart normality, String methods) {
    String how = method == FittingMethod.BAYES ? "Bayes' rule" : method.name();
    String rowsInAreas =
        counted(input.tables().sample().size(), "row")
            + " in "
            + counted(input.areas().sampled().length, "area");
    String summary =
        "A nested error model of %s with %s, fitted by %s to %s, gives estimates for %s."
            .formatted(
                quoted(response),
                counted(input.terms().names().size(), "term"),
                how,
                rowsInAreas,
                counted(input.areas().reported(), "area"));
    EstimateCharts charts = EstimateCharts.of(run, tables.get(0)).withOverall(rows.wholeOfRow());
    return new NodeOutput(
            tables,
            summary,
            List.of(
                charts.sorted(response),
                charts.againstDirect(response, input.target().sampleMeans()),
                charts.cvAgainstSampleSize(),
                normality))
        .withMethods(
            "A nested error regression of %s on %s (Battese, Harter and Fuller 1988) was fitted by %s to %s."
                .formatted(quoted(response), UnitMessages.covariates(input), how, rowsInAreas),
            methods);
  }
}
