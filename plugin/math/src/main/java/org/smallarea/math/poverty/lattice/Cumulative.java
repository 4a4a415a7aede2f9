package org.smallarea.math.poverty.lattice;

/** The distribution function of masses that add up to 1. */
public final class Cumulative {
  private static final double ACCURACY = 1e-9;
  private static final int MOST_STEPS = 12;

  private final Masses masses;

  /** Entry i is the sum of the masses before node i. */
  private final double[] before;

  private final double[] atNodes;

  public Cumulative(Masses masses) {
    this.masses = masses;
    double[] m = masses.values();
    before = new double[m.length + 1];
    atNodes = new double[m.length];
    for (int i = 0; i < m.length; i++) {
      before[i + 1] = before[i] + m[i];
      double fall = (i > 0 ? m[i - 1] : 0) - (i + 1 < m.length ? m[i + 1] : 0);
      atNodes[i] = before[i] + 0.5 * m[i] + fall * (1.0 / 24);
    }
  }

  public Masses masses() {
    return masses;
  }

  /** Its values at the masses' nodes. The array is shared: do not change it. */
  public double[] atNodes() {
    return atNodes;
  }

  /** The mass below a position, which may be infinite. */
  public double at(double position) {
    double[] m = masses.values();
    int whole = masses.wholeNodesBelow(position);
    double sum = before[whole];
    for (int i = whole; i < Math.min(m.length, whole + 4); i++) {
      sum += m[i] * Masses.shareBelow(position - masses.first() - i);
    }
    return sum;
  }

  /** The position with this mass below it: a bracket of two nodes, then secant steps. */
  public double quantile(double probability) {
    int low = -2;
    int high = atNodes.length + 1;
    while (high - low > 1) {
      int middle = (low + high) >> 1;
      if (at(masses.first() + middle, middle) < probability) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double bottom = masses.first() + low;
    double previous = bottom;
    double previousGap = at(bottom, low) - probability;
    double position = bottom + 1;
    double gap = at(position, high) - probability;
    for (int step = 0;
        step < MOST_STEPS && Math.abs(gap) > ACCURACY && gap != previousGap;
        step++) {
      double next = position - gap * (position - previous) / (gap - previousGap);
      previous = position;
      previousGap = gap;
      position = Math.max(bottom, Math.min(bottom + 1, next));
      gap = at(position) - probability;
    }
    return position;
  }

  private double at(double node, int index) {
    return index >= 0 && index < atNodes.length ? atNodes[index] : at(node);
  }
}
