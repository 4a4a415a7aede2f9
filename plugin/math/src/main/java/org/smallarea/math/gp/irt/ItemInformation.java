package org.smallarea.math.gp.irt;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.average.Logistic;
import org.smallarea.math.gp.posterior.Posterior;
import org.smallarea.math.gp.profile.SampleProfiles;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products;

/**
 * What the data say about the item parameters once the traits are integrated out. With I = np(1 −
 * p) and x = (θ, −1), H holds I·discrimination·x in each item's two columns.
 *
 * @param precision the lower triangle of blockdiag(prior + Σ I·xxᵀ) − Hᵀ(K⁻¹ + W)⁻¹H
 * @param weights for each item parameter, the weights a by which a rise in it lowers the traits
 */
record ItemInformation(double[][] precision, double[][] weights) {

  /** I, by item and then profile. */
  static double[][] ofAnswers(SampleProfiles data, ItemParameters items, double[] traits) {
    double[][] information = new double[items.count()][traits.length];
    for (int item = 0; item < information.length; item++) {
      for (int i = 0; i < traits.length; i++) {
        information[item][i] =
            data.trials()[item][i] * Logistic.slope(items.logOdds(item, traits[i]));
      }
    }
    return information;
  }

  /** W = Σ I·discrimination². */
  static double[] aboutTraits(ItemParameters items, double[][] information) {
    double[] curvature = new double[information[0].length];
    for (int item = 0; item < information.length; item++) {
      double slope = items.discrimination(item);
      Vectors.addScaled(curvature, slope * slope, information[item], 0, curvature.length);
    }
    return curvature;
  }

  /** The posterior's curvature must be {@link #aboutTraits} of the same information. */
  static ItemInformation of(
      ItemParameters items,
      double[] traits,
      double[][] information,
      Posterior posterior,
      RunContext context) {
    int size = items.values().length;
    double[][] columns = new double[size][traits.length];
    for (int item = 0; item < information.length; item++) {
      double slope = items.discrimination(item);
      double[] ofItem = information[item];
      Arrays.setAll(columns[2 * item], i -> ofItem[i] * slope * traits[i]);
      Arrays.setAll(columns[2 * item + 1], i -> -ofItem[i] * slope);
    }
    double[][] precision = Products.triangle(size);
    double[][] weights = new double[size][];
    Parallel.forEach(
        size,
        context,
        k -> {
          Posterior.Latent solved = posterior.solve(columns[k], context.withThreads(1));
          weights[k] = solved.weights();
          Arrays.setAll(precision[k], l -> -Vectors.dot(solved.values(), columns[l]));
          precision[k][k] += ItemParameters.priorPrecision(k);
        });
    for (int item = 0; item < information.length; item++) {
      for (int i = 0; i < traits.length; i++) {
        precision[2 * item][2 * item] += information[item][i] * traits[i] * traits[i];
        precision[2 * item + 1][2 * item] -= information[item][i] * traits[i];
        precision[2 * item + 1][2 * item + 1] += information[item][i];
      }
    }
    return new ItemInformation(precision, weights);
  }
}
