package org.smallarea.math.multinomial.posterior;

import org.apache.commons.math3.linear.MatrixUtils;
import org.smallarea.math.numerics.Vectors;

/**
 * A normal approximation to u at one value of log τ: u = centre + root·w, with w standard.
 *
 * @param logMass the approximate log of the density's integral over u
 * @param root the lower-triangular root of the covariance
 */
record Slice(double logTau, double logMass, double[] centre, double[][] root) {

  int dimension() {
    return centre.length;
  }

  double deviation(int coordinate) {
    return Math.sqrt(Vectors.dot(root[coordinate], root[coordinate]));
  }

  /** centre + root·w. */
  double[] point(double[] w) {
    double[] u = new double[w.length];
    for (int i = 0; i < u.length; i++) {
      u[i] = centre[i] + Vectors.dot(root[i], w, 0, i + 1);
    }
    return u;
  }

  /** The w whose {@link #point} is u. */
  double[] standardised(double[] u) {
    double[] w = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      w[i] = (u[i] - centre[i] - Vectors.dot(root[i], w, 0, i)) / root[i][i];
    }
    return w;
  }

  /** A gradient by u, as one by w. */
  double[] pullBack(double[] gradient) {
    double[] byW = new double[gradient.length];
    for (int i = 0; i < byW.length; i++) {
      Vectors.addScaled(byW, gradient[i], root[i], 0, i + 1);
    }
    return byW;
  }

  double logVolume() {
    double log = 0;
    for (int i = 0; i < centre.length; i++) {
      log += Math.log(root[i][i]);
    }
    return log;
  }

  Slice at(double otherLogTau, double otherLogMass) {
    return new Slice(otherLogTau, otherLogMass, centre, root);
  }

  Slice centredOn(double[] u) {
    return new Slice(logTau, logMass, u, root);
  }

  /** The slice in which this one's w has the given lower-triangular root of its covariance. */
  Slice stretched(double[][] factor) {
    double[][] product =
        MatrixUtils.createRealMatrix(root).multiply(MatrixUtils.createRealMatrix(factor)).getData();
    return new Slice(logTau, logMass, centre, product);
  }

  /** The straight-line blend of this slice and the next, at a log τ between them. */
  Slice towards(Slice next, double between) {
    double share = (between - logTau) / (next.logTau - logTau);
    double[][] blended = new double[root.length][];
    for (int i = 0; i < root.length; i++) {
      blended[i] = blend(root[i], next.root[i], share);
    }
    double mass = logMass + share * (next.logMass - logMass);
    return new Slice(between, mass, blend(centre, next.centre, share), blended);
  }

  static double[] blend(double[] a, double[] b, double share) {
    double[] blend = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      blend[i] = a[i] + share * (b[i] - a[i]);
    }
    return blend;
  }
}
