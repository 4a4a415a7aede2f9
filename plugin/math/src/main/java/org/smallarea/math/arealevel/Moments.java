package org.smallarea.math.arealevel;

/** The means and variances of some quantities. The arrays are shared: do not change them. */
public record Moments(double[] means, double[] variances) {

  /** Quantities that are taken as known. */
  public static Moments exactly(double[] values) {
    return new Moments(values, new double[values.length]);
  }

  public double standardDeviation(int i) {
    return Math.sqrt(variances[i]);
  }

  /** The moments of a weighted mixture of laws, by West's (1979) update, which does not cancel. */
  public static final class Mixture {
    private final double[] means;
    private final double[] squares;
    private double total;

    public Mixture(int quantities) {
      means = new double[quantities];
      squares = new double[quantities];
    }

    /** The weights need not sum to 1. */
    public void add(double weight, Moments law) {
      if (weight == 0) {
        return;
      }
      double before = total;
      total += weight;
      for (int i = 0; i < means.length; i++) {
        double step = law.means[i] - means[i];
        means[i] += weight / total * step;
        squares[i] += weight * (law.variances[i] + before / total * step * step);
      }
    }

    public Moments moments() {
      double[] variances = new double[means.length];
      for (int i = 0; i < variances.length; i++) {
        variances[i] = squares[i] / total;
      }
      return new Moments(means.clone(), variances);
    }
  }
}
