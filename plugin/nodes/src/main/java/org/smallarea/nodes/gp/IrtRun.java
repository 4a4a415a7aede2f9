package org.smallarea.nodes.gp;

import static org.smallarea.nodes.gp.GpIrtNode.CELLS;
import static org.smallarea.nodes.gp.IrtOptions.ANCHOR;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.GpSummary;
import org.smallarea.math.gp.IrtGp;
import org.smallarea.nodes.areas.AreaSizes;
import org.smallarea.nodes.areas.ModelInput;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.run.RunFacts;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/** One execution of the item response node. */
final class IrtRun {
  /** The share of the run that is done when the model has been fitted. */
  private static final double FITTED = 0.85;

  private final NodeRun run;

  IrtRun(NodeRun run) {
    this.run = run;
  }

  NodeOutput output() {
    ItemAnswers items = ItemAnswers.of(run);
    List<String> names = items.names();
    int anchor = ItemAnswers.anchor(run.get(ANCHOR), names);
    GpInput input = input(items);

    GpFitting fitting = new GpFitting(run, input);
    RunContext context = run.context().part(GpInput.GATHERED, FITTED);
    IrtGp model =
        fitting.fit(
            names.size(),
            /* bayes= */ false,
            options -> IrtGp.fit(input.sample(), items.answers(), anchor, options, context));
    GpSummary summary = model.summary();
    fitting.review(summary);
    warnOfWeakItems(model, names, anchor);
    IrtGp.Prediction prediction = model.predict(input.population(), run.context().part(FITTED, 1));

    IrtEstimates estimates = new IrtEstimates(run, input, items, prediction);
    NamedValues fit =
        fitting
            .fitValues(summary)
            .add("trait_centre", model.traitCentre())
            .add("trait_scale", model.traitScale());
    return new NodeOutput(
            List.of(
                estimates.table(),
                CELLS.table(
                    run, input, prediction.cells().values(), prediction.cells().standardErrors()),
                itemsTable(model, names),
                new HyperparameterTable(run, input.covariates())
                    .write(summary.hyperparameters(), Double.NaN),
                fit.table()),
            """
            A Gaussian process for the trait behind %s, %s More of the trait means a yes to %s. \
            Intervals are approximate.\
            """
                .formatted(
                    Phrases.counted(names.size(), "item"),
                    GpMessages.howFitted(run, input.tables(), summary),
                    Phrases.quoted(names.get(anchor))),
            IrtCharts.of(model, names, estimates))
        .withMethods(
            """
            Answers to %s were modelled by a grouped two-parameter item response model, whose trait \
            was a Gaussian process (Dasanaike et al. 2021; Rasmussen and Williams 2006).\
            """
                .formatted(Phrases.counted(names.size(), "item")),
            GpMessages.onKernel(run, input.covariates(), summary),
            """
            The trait was integrated out through a variational bound, and standardised over the \
            sample.\
            """,
            GpMessages.onPoststratification(run),
            "The %s intervals are approximate, and take the hyperparameters as known."
                .formatted(RunFacts.confidenceLevel(run.configuration()).orElseThrow()));
  }

  private GpInput input(ItemAnswers items) {
    ModelInput tables = GpInput.readTables(run, items.rows());
    GpInput input = new GpInput(run, tables, items.answers());
    tables
        .population()
        .ifPresent(
            scan ->
                AreaSizes.of(tables.areas(), scan, IrtEstimates.mostTrials(input, items))
                    .checkCounts(run));
    if (Arrays.stream(input.sample().profiles()).allMatch(profile -> profile == 0)) {
      throw new InputException(
          """
          The trait is a difference between groups of respondents, and here all are in one group. \
          Choose an area column, or a covariate that varies.\
          """);
    }
    return input;
  }

  private void warnOfWeakItems(IrtGp model, List<String> names, int anchor) {
    double[] values = model.discriminations().values();
    double[] errors = model.discriminations().standardErrors();
    if (IntStream.range(0, values.length).allMatch(j -> Math.abs(values[j]) < errors[j])) {
      run.warn(
          """
          No item clearly tells the groups of respondents apart, so the trait means little. Add \
          covariates or items, or estimate each item on its own.\
          """);
    } else if (values[anchor] < errors[anchor]) {
      run.warn(
          """
          The anchor item %s barely measures the trait, so the trait's direction is down to \
          chance. Name a stronger one in %s.\
          """
              .formatted(Phrases.quoted(names.get(anchor)), ANCHOR.about().phrase()));
    }
  }

  private static Table itemsTable(IrtGp model, List<String> names) {
    return Table.of(
        TextColumn.of("item", names),
        new NumberColumn("discrimination", model.discriminations().values()),
        new NumberColumn("discrimination_se", model.discriminations().standardErrors()),
        new NumberColumn("difficulty", model.difficulties().values()),
        new NumberColumn("difficulty_se", model.difficulties().standardErrors()));
  }
}
