package org.smallarea.math.multinomial.cone;

import java.util.Arrays;

/**
 * C(a), the probability that a Dirichlet(a) vector lies in the cone, at a cost that does not grow
 * with the shapes.
 *
 * <p>With the levels b and pulls λ of {@link UnimodalFit}, C(a) = Π Γ(b) / Γ(a) × E[Π exp(−λ gap);
 * every gap ≥ 0], over log gammas of shapes b. The first factor holds all that can be
 * astronomically small. The second is a nested integral of smooth functions, up each arm to the
 * mode, which a few dozen nodes per cell resolve.
 */
public final class ConeProbability {
  private final Cone cone;
  private final Precision precision;
  private final UnimodalFit fit;
  private final CellIntegral[] integrals;
  private final Grid[] ownGrids;
  private final Grid[] grids;
  private final double[] rootLevel;

  /** Whether the order between a cell and its inner neighbour is in any doubt. */
  private final boolean[] linked;

  public ConeProbability(Cone cone) {
    this(cone, Precision.FULL);
  }

  public ConeProbability(Cone cone, Precision precision) {
    this.cone = cone;
    this.precision = precision;
    fit = new UnimodalFit(cone);
    integrals = new CellIntegral[cone.cells()];
    Arrays.setAll(integrals, cell -> new CellIntegral());
    ownGrids = new Grid[cone.cells()];
    Arrays.setAll(ownGrids, cell -> new Grid());
    grids = ownGrids.clone();
    rootLevel = new double[cone.cells()];
    linked = new boolean[cone.cells()];
  }

  /** log C(a). */
  public double log(double[] shapes) {
    double log = logIntegral(shapes);
    return needsFull(log) ? new ConeProbability(cone).log(shapes) : log;
  }

  private double logIntegral(double[] shapes) {
    fit.fit(shapes);
    link();
    layGrids();
    double log = 0;
    for (int position = 0; position < cone.cells(); position++) {
      int cell = cone.inwards(position);
      if (matters(cell)) {
        log +=
            logGammaRatio(fit.level(cell), shapes[cell])
                + grids[cell].roughRemainder()
                + integrate(cell);
      }
    }
    return log;
  }

  /** log C(a); also adds {@code factor} times its derivative by each shape to {@code gradient}. */
  public double log(double[] shapes, double factor, double[] gradient) {
    double log = logIntegral(shapes);
    if (needsFull(log)) {
      return new ConeProbability(cone).log(shapes, factor, gradient);
    }
    for (int position = cone.cells() - 1; position >= 0; position--) {
      int cell = cone.inwards(position);
      if (matters(cell)) {
        reverse(cell);
        double meanLog = Math.log(fit.level(cell)) + integrals[cell].meanOffset();
        gradient[cell] += factor * (meanLog - LogGamma.digamma(shapes[cell]));
      }
    }
    return log;
  }

  /** A rough integral can come out below 0. */
  private boolean needsFull(double log) {
    return precision == Precision.ROUGH && !Double.isFinite(log);
  }

  private void link() {
    for (int position = cone.cells() - 1; position >= 0; position--) {
      int cell = cone.inwards(position);
      rootLevel[cell] = Math.sqrt(fit.level(cell));
      linked[cell] =
          cell != cone.mode() && rootLevel[cone.inner(cell)] - rootLevel[cell] < precision.apart;
    }
  }

  private void layGrids() {
    for (int position = cone.cells() - 1; position >= 0; position--) {
      int cell = cone.inwards(position);
      if (fit.tied(cell)) {
        grids[cell] = grids[cone.inner(cell)];
      } else if (matters(cell)) {
        grids[cell] = ownGrids[cell];
        grids[cell].lay(fit.level(cell), resolution(cell), precision.depth);
      }
    }
  }

  private double resolution(int cell) {
    int from = cell > cone.mode() ? cone.mode() : 0;
    int to = cell < cone.mode() ? cone.mode() : cone.cells() - 1;
    double crowd = 0;
    for (int other = from; other <= to; other++) {
      double overlap = 1 - Math.abs(rootLevel[other] - rootLevel[cell]) * (1.0 / 3);
      crowd += 0.5 * (overlap + Math.abs(overlap));
    }
    return precision.resolution(crowd);
  }

  /** The log of the integral that ends at this cell, or 0 if it goes on inwards. */
  private double integrate(int cell) {
    CellIntegral integral = integrals[cell];
    integral.start(grids[cell], fit.level(cell));
    if (hearsLeft(cell)) {
      integral.receive(integrals[cell - 1]);
    }
    if (hearsRight(cell)) {
      integral.receive(integrals[cell + 1]);
    }
    if (!linked[cell]) {
      return Math.log(integral.total());
    }
    integral.send(fit.pull(cell), grids[cone.inner(cell)]);
    return 0;
  }

  private void reverse(int cell) {
    CellIntegral integral = integrals[cell];
    if (!linked[cell]) {
      integral.reverseTotal();
      return;
    }
    int inner = cone.inner(cell);
    integral.reverseReceive(integrals[inner]);
    if (hearsLeft(inner) && hearsRight(inner)) {
      integral.reverseBeside(integrals[2 * inner - cell]);
    }
    integral.reverseSend();
  }

  private boolean matters(int cell) {
    return linked[cell] || hearsLeft(cell) || hearsRight(cell);
  }

  private boolean hearsLeft(int cell) {
    return cell > 0 && cell <= cone.mode() && linked[cell - 1];
  }

  private boolean hearsRight(int cell) {
    return cell < cone.cells() - 1 && cell >= cone.mode() && linked[cell + 1];
  }

  /**
   * Stirling's formula for log Γ(level), less log Γ(shape), and less (level − shape) log level,
   * which sums to 0 in a block.
   */
  private static double logGammaRatio(double level, double shape) {
    if (level == shape) {
      return -LogGamma.remainder(shape);
    }
    double stirling = (shape - level) - (shape - 0.5) * LogGamma.logRatio(shape, level);
    return stirling - LogGamma.remainder(shape);
  }
}
