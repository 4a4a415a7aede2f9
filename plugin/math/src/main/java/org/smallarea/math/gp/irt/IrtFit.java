package org.smallarea.math.gp.irt;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.GpOptions;
import org.smallarea.math.gp.GpSummary;
import org.smallarea.math.gp.average.CellFunction;
import org.smallarea.math.gp.cells.CellModel;
import org.smallarea.math.gp.posterior.Posterior;
import org.smallarea.math.gp.profile.Encoder;
import org.smallarea.math.gp.profile.SampleProfiles;
import org.smallarea.math.gp.search.Fitter;
import org.smallarea.math.gp.search.HyperparameterSpace;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;

/**
 * The fitted item response model, on the kernel's scale.
 *
 * @param itemCovariance of the entries of {@link ItemParameters#values}
 * @param cells has the trait's weight vector, followed by those of {@link ItemInformation}
 * @param centre the trait's mean over the sample's trials
 * @param scale its standard deviation there
 */
public record IrtFit(
    GpSummary summary,
    Encoder encoder,
    ItemParameters items,
    double[][] itemCovariance,
    CellModel cells,
    double centre,
    double scale) {

  /** Fits, and turns the trait so that the anchor item's discrimination is positive. */
  public static IrtFit of(SampleProfiles data, int anchor, GpOptions options, RunContext context) {
    HyperparameterSpace space = HyperparameterSpace.of(options, data.features(), true);
    Fitter.Result<BoundPoint> fit =
        new Fitter<>(BoundPoint.MODEL, data, space, options, context)
            .fit(ItemParameters.starting(data).values(), context);
    BoundPoint point = fit.maximum().point();
    ItemParameters fitted = new ItemParameters(point.modelParameters());
    double sign = fitted.discrimination(anchor) < 0 ? -1 : 1;
    ItemParameters items = sign < 0 ? fitted.mirrored() : fitted;
    double[] traits = Arrays.stream(point.traits().values()).map(v -> sign * v).toArray();

    // The likelihood's own curvature replaces the bound's, which is too large.
    double[][] information = ItemInformation.ofAnswers(data, items, traits);
    Posterior posterior =
        point.prior().condition(ItemInformation.aboutTraits(items, information), context);
    ItemInformation joint = ItemInformation.of(items, traits, information, posterior, context);
    double[][] weights = new double[1 + joint.weights().length][];
    weights[0] = Arrays.stream(point.traits().weights()).map(a -> sign * a).toArray();
    System.arraycopy(joint.weights(), 0, weights, 1, joint.weights().length);

    double[] trials = data.weights();
    double total = Vectors.sum(trials);
    double centre = Vectors.dot(trials, traits) / total;
    double squares = Vectors.dot(trials, posterior.variances(context));
    for (int i = 0; i < traits.length; i++) {
      squares += trials[i] * (traits[i] - centre) * (traits[i] - centre);
    }
    return new IrtFit(
        fit.summary(),
        fit.encoder(),
        items,
        Cholesky.inPlace(joint.precision(), context).inverse(context),
        posterior.cellModel(weights, context),
        centre,
        Math.sqrt(squares / total));
  }

  /** The chance of a yes to an item, as a function of the trait. */
  public CellFunction probability(int item) {
    return new ItemProbability(items, item, itemCovariance);
  }
}
