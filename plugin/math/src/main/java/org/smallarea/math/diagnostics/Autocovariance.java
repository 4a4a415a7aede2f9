package org.smallarea.math.diagnostics;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The mean autocovariance of equally long series, each centred on its own mean, with divisor n at
 * every lag. A chain that mixes needs few lags, so they are summed on demand; a Fourier transform
 * takes over for one that does not, which would otherwise cost n² steps.
 */
final class Autocovariance {
  /** About as many direct sums as the transforms cost. */
  private static final int DIRECT_LAGS = 200;

  private final double[][] centred;
  private final double[] means;
  private final int length;
  private double[] transformed = {};

  Autocovariance(double[]... series) {
    length = series[0].length;
    means = new double[series.length];
    centred = new double[series.length][];
    for (int s = 0; s < series.length; s++) {
      means[s] = Series.mean(series[s]);
      centred[s] = Series.minus(series[s], means[s]);
    }
  }

  double varianceOfMeans() {
    return Series.variance(means);
  }

  /** The lag is less than the series' length. */
  double at(int lag) {
    double sum = 0;
    if (lag < DIRECT_LAGS) {
      for (double[] series : centred) {
        sum += laggedProducts(series, lag);
      }
    } else {
      if (transformed.length == 0) {
        transformed = allLaggedProducts();
      }
      sum = transformed[lag];
    }
    return sum / length / centred.length;
  }

  private static double laggedProducts(double[] x, int lag) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int end = x.length - lag;
    int i = 0;
    for (; i < end - 3; i += 4) {
      s0 += x[i] * x[i + lag];
      s1 += x[i + 1] * x[i + 1 + lag];
      s2 += x[i + 2] * x[i + 2 + lag];
      s3 += x[i + 3] * x[i + 3 + lag];
    }
    for (; i < end; i++) {
      s0 += x[i] * x[i + lag];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** The inverse transform of the summed power spectra, padded so that nothing wraps around. */
  private double[] allLaggedProducts() {
    int size = Integer.highestOneBit(2 * length - 1) << 1;
    double[] power = new double[size];
    // Two real series share a transform; their cross terms end up in the imaginary part.
    for (int s = 0; s < centred.length; s += 2) {
      double[] real = Arrays.copyOf(centred[s], size);
      double[] imaginary =
          s + 1 < centred.length ? Arrays.copyOf(centred[s + 1], size) : new double[size];
      transform(real, imaginary, TransformType.FORWARD);
      for (int k = 0; k < size; k++) {
        power[k] += real[k] * real[k] + imaginary[k] * imaginary[k];
      }
    }
    transform(power, new double[size], TransformType.INVERSE);
    return power;
  }

  private static void transform(double[] real, double[] imaginary, TransformType direction) {
    FastFourierTransformer.transformInPlace(
        new double[][] {real, imaginary}, DftNormalization.STANDARD, direction);
  }
}
