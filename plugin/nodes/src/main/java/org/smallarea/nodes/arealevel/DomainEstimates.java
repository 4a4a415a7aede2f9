package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.spec.Phrases.quoted;

import org.smallarea.math.arealevel.Transformation;
import org.smallarea.math.numerics.StandardNormal;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.AreaEstimate;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;

/** Turns a model's predictions into the rows of {@code estimates}, on the original scale. */
public final class DomainEstimates {
  private final AreaLevelInput input;
  private final Estimates estimates;
  private final double criticalValue;

  public DomainEstimates(NodeRun run, AreaLevelInput input) {
    this.input = input;
    estimates = new Estimates(run, input.domains().areas());
    criticalValue = StandardNormal.criticalValue(run.get(SharedOptions.CONFIDENCE));
  }

  /**
   * Adds a prediction that is normal on the model's scale.
   *
   * @param spread the variance over which a transformed estimate is averaged
   * @param ifUnsampled what the estimate rests on, should the domain not be in the fit
   * @return the estimate as it is written
   */
  public Transformation.Restored add(
      int domain, String quantity, double mean, double spread, double mse, Note ifUnsampled) {
    if (input.isExact(domain)) {
      double value = addExact(domain, quantity);
      return new Transformation.Restored(value, 0, value, value);
    }
    Transformation.Restored value =
        input.modelled().transformation().restore(mean, spread, mse, criticalValue);
    if (!Double.isFinite(value.estimate() + value.se() + value.upper())) {
      throw new InputException(
          """
          The estimate for %s is too large or too small to compute with. Look for extreme values \
          in the input, or rescale its columns.\
          """
              .formatted(quoted(input.domains().areaName(domain))));
    }
    Transformation.Restored written = withinRange(value);
    AreaEstimate added =
        row(domain, quantity, written.estimate(), written.se())
            .interval(written.lower(), written.upper())
            .noteIf(written.estimate() != value.estimate(), AreaLevelNotes.CUT_OFF);
    if (!input.isFitted(domain)) {
      int row = input.domains().sampleRow(domain);
      boolean given = row != Domains.NONE && !Double.isNaN(input.direct().values()[row]);
      if (given) {
        added.note(input.modelled().whyUnusable(row));
      }
      // "Treated as unsampled" says as much as the plain note, but not which others inform it.
      added.noteIf(!given || !ifUnsampled.equals(Note.MODEL_ONLY), ifUnsampled);
    }
    return written;
  }

  /** Adds a domain whose covariates are unknown. */
  public void addWithoutCovariates(int domain, String quantity) {
    addWithoutPrediction(domain, quantity, AreaLevelNotes.NO_COVARIATES);
  }

  /** Adds a domain that has no estimate, unless it was counted in full. */
  public void addWithoutPrediction(int domain, String quantity, Note why) {
    if (input.isExact(domain)) {
      addExact(domain, quantity);
    } else {
      row(domain, quantity, Double.NaN, Double.NaN).note(why);
    }
  }

  private double addExact(int domain, String quantity) {
    double value = input.direct().values()[input.domains().sampleRow(domain)];
    row(domain, quantity, value, Double.NaN).exactIf(true);
    return value;
  }

  private AreaEstimate row(int domain, String quantity, double estimate, double se) {
    double respondents = input.respondents(domain);
    return estimates
        .add(input.domains().area(domain), quantity, estimate, se)
        .sampleSize(Double.isNaN(respondents) ? -1 : Math.round(respondents))
        .aggregation(input.direct().aggregation());
  }

  /** A symmetric interval moves with its estimate, so that it keeps a width within the range. */
  private Transformation.Restored withinRange(Transformation.Restored value) {
    double estimate = cut(value.estimate());
    boolean symmetric = input.modelled().transformation() == Transformation.NONE;
    double moved = symmetric ? estimate - value.estimate() : 0;
    return new Transformation.Restored(
        estimate, value.se(), cut(value.lower() + moved), cut(value.upper() + moved));
  }

  private double cut(double value) {
    return input.direct().proportions() ? Math.max(0, Math.min(1, value)) : value;
  }

  /** With the node's own columns. */
  public Table table(Column... own) {
    return estimates.table(own);
  }
}
