package org.smallarea.nodes.unitlevel;

import static org.smallarea.nodes.spec.Phrases.counted;

import org.smallarea.math.RunContext;
import org.smallarea.math.area.Partition;
import org.smallarea.math.design.TermLayout;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.model.UnitSample;
import org.smallarea.math.hglm.predict.LinearPredictor;
import org.smallarea.math.hglm.predict.PieceSums;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.Geography;
import org.smallarea.nodes.areas.ModelInput;
import org.smallarea.nodes.areas.ModelTarget;
import org.smallarea.nodes.areas.RegressionTerms;
import org.smallarea.nodes.areas.SampledUnits;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;

/** The checked tables of a regression with one effect per area. */
public record UnitInput(
    ModelInput tables,
    Family family,
    SampledUnits sampled,
    ModelTarget target,
    RegressionTerms terms) {

  /** Applies the {@code target} option, and chooses the terms. */
  public static UnitInput of(
      NodeRun run, ModelInput tables, Family family, SampledUnits sampled, boolean bayes) {
    ModelTarget target = tables.target(sampled, bayes);
    return new UnitInput(tables, family, sampled, target, RegressionTerms.of(run, tables.coding()));
  }

  public Areas areas() {
    return tables.areas();
  }

  public Geography geography() {
    return tables.geography();
  }

  /** The rows to fit. Refuses a job that is too large for the solver of {@link UnitSample}s. */
  public UnitSample sample() {
    double count = terms.names().size();
    double dense = 1 + terms.sample().numeric().size();
    double rows = tables.sample().size();
    double perRow = dense + 16 + 4 * terms.sample().indicators().size();
    double perArea = 4 * dense + 3 * count + 150;
    double matrices = 10 * count * count + Math.min(rows / 2048 * dense * dense, 8e6);
    Limits.requireMemory(
        Double.BYTES * (perRow * rows + perArea * areas().count() + matrices),
        "A model of %s on %s in %s"
            .formatted(
                counted(terms.names().size(), "term"),
                counted(tables.sample().size(), "row"),
                counted(areas().count(), "area")),
        "Choose fewer covariates, merge levels, or group equal rows");
    return new UnitSample(
        family,
        terms.sample(),
        areas().ofSample(),
        areas().count(),
        sampled.totals(),
        sampled.sizes());
  }

  /** Makes the population's second pass. */
  public PieceSums population(LinearPredictor predictor, RunContext context) {
    PieceSums sums = room(predictor, terms.layout(), geography().partition(), context);
    tables.addUp(sums, sampled.sizes(), context);
    return sums;
  }

  /** Empty sums for every piece, if there is the memory to predict from them. */
  public static PieceSums room(
      LinearPredictor predictor, TermLayout layout, Partition partition, RunContext context) {
    Limits.requireMemory(
        Double.BYTES * (3.0 * layout.terms() + 150) * partition.pieces(),
        "Predicting %s from %s"
            .formatted(
                counted(partition.pieces(), "area or subgroup", "areas or subgroups"),
                counted(layout.terms(), "term")),
        "Estimate fewer areas or subgroups at a time");
    return new PieceSums(predictor, layout, partition, context);
  }

  /** The population's units that the sample knows; none under the model mean. */
  public PieceSums known(LinearPredictor predictor, RunContext context) {
    PieceSums sums = new PieceSums(predictor, terms.layout(), geography().partition(), context);
    sums.add(target.known());
    return sums;
  }
}
