package org.smallarea.math.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Groups;

/**
 * Hájek means and Horvitz-Thompson totals by area, with linearised standard errors (Rao and Molina
 * 2015, chapter 2).
 *
 * <p>With t the sum of an area's linearised values in a PSU, the variance is Σₕ (1 − fₕ) nₕ / (nₕ −
 * 1) Σᵢ (tₕᵢ − t̄ₕ)² over all PSUs of the design. Those outside the area have t = 0 and enter in
 * closed form, so the time is linear in the rows whatever the number of areas.
 */
public final class DirectEstimator {
  /** An error this small beside the values it was summed from is rounding noise around zero. */
  private static final double NOISE = 1e-13;

  /** What a stratum with one PSU adds to the variance, which it cannot estimate. */
  public enum SinglePsu {
    /** (1 − f) t²: the PSU is centred at zero, which is conservative. */
    ADJUST,
    /** Nothing, as if the PSU had been certain to be drawn. */
    CERTAINTY
  }

  /** The usable rows: each one's area, PSU, weight (0 or more) and response. */
  public record Rows(int[] area, int[] psu, double[] weight, double[] response) {}

  /** One area's results; NaN where it has no row, and for the mean where it has no weight. */
  public record Estimate(double mean, double meanError, double total, double totalError) {}

  private final SampleDesign design;
  private final SinglePsu singlePsu;
  private final Groups byArea;
  private final int[] psus;
  private final double[] weights;
  private final double[] responses;
  private final int[] psusInStratum;
  private final SparseSums psuSums;
  private final SparseSums stratumSums;
  private final int[] psusSeen;

  private DirectEstimator(SampleDesign design, SinglePsu singlePsu, Rows rows, int areas) {
    this.design = design;
    this.singlePsu = singlePsu;
    int strata = design.samplingFractions().length;
    byArea = new Groups(rows.area(), areas);
    // Gathered in tight loops, the cache misses of a large sample overlap.
    psus = new int[rows.psu().length];
    Arrays.setAll(psus, position -> rows.psu()[byArea.row(position)]);
    weights = byArea.sorted(rows.weight());
    responses = byArea.sorted(rows.response());
    psusInStratum = new int[strata];
    for (int stratum : design.stratumOfPsu()) {
      psusInStratum[stratum]++;
    }
    psuSums = new SparseSums(design.stratumOfPsu().length);
    stratumSums = new SparseSums(strata);
    psusSeen = new int[strata];
  }

  /** The estimates of areas 0 to {@code areas - 1}. */
  public static List<Estimate> estimate(
      SampleDesign design, SinglePsu singlePsu, Rows rows, int areas, RunContext context) {
    DirectEstimator estimator = new DirectEstimator(design, singlePsu, rows, areas);
    List<Estimate> estimates = new ArrayList<>(areas);
    for (int area = 0; area < areas; area++) {
      if (area % 256 == 0) {
        context.progress((double) area / areas);
      }
      estimates.add(estimator.estimate(area));
    }
    return List.copyOf(estimates);
  }

  private Estimate estimate(int area) {
    if (byArea.size(area) == 0) {
      return new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    double weight = 0;
    double total = 0;
    // Measured from one of its own values, a constant response has residuals of exactly zero.
    double origin = 0;
    double offset = 0;
    for (int row = byArea.start(area); row < byArea.end(area); row++) {
      if (weight == 0) {
        origin = responses[row];
      }
      weight += weights[row];
      total += weights[row] * responses[row];
      offset += weights[row] * (responses[row] - origin);
    }
    offset /= weight;
    double meanError = weight == 0 ? Double.NaN : error(area, origin, offset) / weight;
    return new Estimate(origin + offset, meanError, total, error(area, 0, 0));
  }

  /** The standard error of the area's sum of w (y − origin − offset). */
  private double error(int area, double origin, double offset) {
    psuSums.clear();
    double magnitude = 0;
    for (int row = byArea.start(area); row < byArea.end(area); row++) {
      double value = weights[row] * (responses[row] - origin - offset);
      psuSums.add(psus[row], value);
      magnitude += Math.abs(value);
    }
    if (magnitude == 0) {
      return 0;
    }
    double relative = Math.sqrt(varianceOfPsuSums(1 / magnitude));
    return relative < NOISE ? 0 : relative * magnitude;
  }

  /** The variance of the PSU sums times {@code scale}, which keeps their squares in range. */
  private double varianceOfPsuSums(double scale) {
    stratumSums.clear();
    for (int k = 0; k < psuSums.size(); k++) {
      int stratum = design.stratumOfPsu()[psuSums.index(k)];
      stratumSums.add(stratum, scale * psuSums.get(psuSums.index(k)));
      psusSeen[stratum]++;
    }
    double variance = 0;
    for (int k = 0; k < psuSums.size(); k++) {
      int stratum = design.stratumOfPsu()[psuSums.index(k)];
      double deviation = scale * psuSums.get(psuSums.index(k)) - centre(stratum);
      variance += factor(stratum) * deviation * deviation;
    }
    for (int k = 0; k < stratumSums.size(); k++) {
      int stratum = stratumSums.index(k);
      int outside = psusInStratum[stratum] - psusSeen[stratum];
      variance += factor(stratum) * outside * centre(stratum) * centre(stratum);
      psusSeen[stratum] = 0;
    }
    return variance;
  }

  private double centre(int stratum) {
    return psusInStratum[stratum] == 1 ? 0 : stratumSums.get(stratum) / psusInStratum[stratum];
  }

  private double factor(int stratum) {
    int psus = psusInStratum[stratum];
    double correction = 1 - design.samplingFractions()[stratum];
    if (psus == 1) {
      return singlePsu == SinglePsu.ADJUST ? correction : 0;
    }
    return correction * psus / (psus - 1);
  }
}
