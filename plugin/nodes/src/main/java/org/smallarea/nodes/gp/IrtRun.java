package org.smallarea.nodes.gp;

import static org.smallarea.nodes.gp.GpIrtNode.CELLS;
import static org.smallarea.nodes.gp.IrtOptions.ANCHOR;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.gp.GpSummary;
import org.smallarea.math.gp.IrtGp;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/** One execution of the item response node. */
final class IrtRun {
  private final NodeRun run;

  IrtRun(NodeRun run) {
    this.run = run;
  }

  NodeOutput output() {
    ItemAnswers items = ItemAnswers.of(run);
    List<String> names = items.names();
    int anchor = ItemAnswers.anchor(run.get(ANCHOR), names);
    GpRun gp = new GpRun(run, items.rows(), items.answers());
    if (Arrays.stream(gp.covariates().sample().profiles()).allMatch(profile -> profile == 0)) {
      throw new InputException(
          "The trait is a difference between groups of respondents, and here all are in one group."
              + " Choose an area column, or a covariate that varies.");
    }

    IrtGp model =
        gp.fit(
            options ->
                IrtGp.fit(
                    gp.covariates().sample(),
                    items.answers(),
                    anchor,
                    options,
                    run.context().part(0, 0.85)));
    GpSummary summary = model.summary();
    gp.review(summary);
    warnOfWeakItems(model, names, anchor);
    IrtGp.Prediction prediction = model.predict(gp.population(), run.context().part(0.85, 1));

    AreaEstimates estimates = new AreaEstimates(gp.areas(), /* finite= */ false);
    estimates.addTrait(ItemAnswers.TRAIT, prediction.areas(), items.answers());
    for (int item = 0; item < names.size(); item++) {
      estimates.addShare(names.get(item), prediction.items().get(item), items.answers().get(item));
    }
    Table table = estimates.table(run, prediction.omitted());
    NamedValues fit =
        gp.fitValues(summary)
            .add("trait_centre", model.traitCentre())
            .add("trait_scale", model.traitScale());
    return new NodeOutput(
        List.of(
            table,
            gp.cells(CELLS, prediction.cells()),
            itemsTable(model, names),
            gp.parameters(summary),
            fit.table()),
        "A Gaussian process for the trait behind "
            + Phrases.counted(names.size(), "item")
            + ", "
            + gp.howFitted(summary)
            + " More of the trait means a yes to "
            + Phrases.quoted(names.get(anchor))
            + ". Intervals are approximate.",
        IrtCharts.of(model, names, estimates, table));
  }

  private void warnOfWeakItems(IrtGp model, List<String> names, int anchor) {
    double[] values = model.discriminations().values();
    double[] errors = model.discriminations().standardErrors();
    if (IntStream.range(0, values.length).allMatch(j -> Math.abs(values[j]) < errors[j])) {
      run.warn(
          "No item clearly tells the groups of respondents apart, so the trait means little. Add"
              + " covariates or items, or estimate each item on its own.");
    } else if (values[anchor] < errors[anchor]) {
      run.warn(
          "The anchor item "
              + Phrases.quoted(names.get(anchor))
              + " barely measures the trait, so the trait's direction is down to chance. Name a"
              + " stronger one in "
              + ANCHOR.about().phrase()
              + ".");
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
