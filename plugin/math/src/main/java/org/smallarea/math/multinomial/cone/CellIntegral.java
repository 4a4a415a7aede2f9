package org.smallarea.math.multinomial.cone;

import static org.smallarea.math.multinomial.cone.Grid.PAD;
import static org.smallarea.math.multinomial.cone.Stencil.BEFORE;

import java.util.Arrays;

/**
 * One cell's step in the nested integral of {@link ConeProbability}. Its integrand f is its density
 * times its outer neighbours' messages. Its own message is F(t) = ∫ f(s) exp(−λ (t − s)) ds over s
 * &lt; t, on its inner neighbour's grid. Left of the grid f is taken to be exponential.
 *
 * <p>The methods named {@code reverse} run the steps backwards, carrying the derivative of the log
 * of the whole integral by each intermediate value (its adjoint).
 */
final class CellIntegral {
  private final double[] weights = new double[Stencil.SIZE];
  private final double[] interpolation = new double[Stencil.SIZE];
  private Grid grid = new Grid();
  private Grid innerGrid = grid;
  private double[] integrand = new double[0];
  private double[] running = new double[0];
  private double[] resampled = new double[0];
  private double[] integrandAdjoint = new double[0];
  private double[] runningAdjoint = new double[0];
  private double[] messageAdjoint = new double[0];

  /** The rate of f's left tail: the sum of the levels of this cell and those outside it. */
  private double slope;

  private double pull;
  private double decay;
  private double tailRatio;
  private double total;

  /** The left tails' part in the derivative by the shape of this cell, or of any outside it. */
  private double tailDerivative;

  void start(Grid cellGrid, double level) {
    grid = cellGrid;
    slope = level;
    integrand = grid.fitted(integrand);
    System.arraycopy(grid.density(), PAD, integrand, PAD, grid.end() - PAD);
  }

  void receive(CellIntegral outer) {
    multiply(integrand, outer.message(), grid.end());
    slope += outer.slope;
  }

  /** The integral of f over the whole line, for a cell with nothing above it. */
  double total() {
    double sum = integrand[PAD] / LogGamma.expm1(slope * grid.step());
    for (int i = PAD; i < grid.end(); i++) {
      sum += integrand[i];
    }
    total = sum * grid.step();
    return total;
  }

  /** Computes the message to the inner neighbour, whose grid is {@code target}. */
  void send(double lambda, Grid target) {
    pull = lambda;
    innerGrid = target;
    double step = grid.step();
    int end = grid.end();
    decay = Stencil.integral(pull * step, weights);
    tailRatio = Math.exp(-slope * step);
    extend(integrand, 0);
    running = grid.fitted(running);
    double value = integrand[PAD] / (slope + pull);
    running[PAD] = value;
    for (int i = PAD + 1; i < end; i++) {
      value = decay * value + step * apply(weights, integrand, i - 1 - BEFORE);
      running[i] = value;
    }
    if (target != grid) {
      resample();
    }
  }

  private double[] message() {
    return innerGrid == grid ? running : resampled;
  }

  private void resample() {
    int last = grid.end() - 1;
    extend(running, running[last]);
    resampled = innerGrid.fitted(resampled);
    double first = PAD + grid.stepsTo(innerGrid);
    double stride = innerGrid.step() / grid.step();
    for (int i = PAD; i < innerGrid.end(); i++) {
      double position = first + (i - PAD) * stride;
      if (position >= last) {
        Arrays.fill(resampled, i, innerGrid.end(), running[last]);
        break;
      }
      int node = (int) position;
      Stencil.interpolation(position - node, interpolation);
      resampled[i] = apply(interpolation, running, node - BEFORE);
    }
  }

  void reverseTotal() {
    double step = grid.step();
    double tail = 1 / LogGamma.expm1(slope * step);
    integrandAdjoint = grid.fitted(integrandAdjoint);
    Arrays.fill(integrandAdjoint, PAD, grid.end(), step / total);
    integrandAdjoint[PAD] *= 1 + tail;
    tailDerivative = -step * step * integrand[PAD] * tail * (1 + tail) / total;
  }

  /** Starts the way back from the inner neighbour, which has been reversed. */
  void reverseReceive(CellIntegral inner) {
    int end = innerGrid.end();
    messageAdjoint = innerGrid.fitted(messageAdjoint);
    System.arraycopy(inner.integrandAdjoint, PAD, messageAdjoint, PAD, end - PAD);
    multiply(messageAdjoint, innerGrid.density(), end);
    tailDerivative = inner.tailDerivative;
  }

  /** Allows for the other message that the mode received. */
  void reverseBeside(CellIntegral otherArm) {
    multiply(messageAdjoint, otherArm.message(), innerGrid.end());
  }

  void reverseSend() {
    double[] adjoint = innerGrid == grid ? messageAdjoint : reverseResample();
    int end = grid.end();
    // Accumulated, entry i is the adjoint of the piece of the integral that ends at node i.
    for (int i = end - 2; i >= PAD; i--) {
      adjoint[i] += decay * adjoint[i + 1];
    }
    double ofStart = adjoint[PAD] / (slope + pull);
    tailDerivative -= ofStart * running[PAD];
    Arrays.fill(adjoint, 0, PAD + 1, 0);
    Arrays.fill(adjoint, end, end + PAD, 0);
    integrandAdjoint = grid.fitted(integrandAdjoint);
    for (int q = 0; q < Stencil.SIZE; q++) {
      interpolation[q] = grid.step() * weights[Stencil.SIZE - 1 - q];
    }
    for (int i = PAD; i < end; i++) {
      integrandAdjoint[i] = apply(interpolation, adjoint, i - BEFORE);
    }
    integrandAdjoint[PAD] += ofStart;
    double share = 1;
    for (int back = 1; back <= BEFORE; back++) {
      share *= tailRatio;
      for (int q = back + BEFORE + 1; q < Stencil.SIZE; q++) {
        integrandAdjoint[PAD] += share * interpolation[q] * adjoint[PAD - back - BEFORE + q];
      }
    }
  }

  private double[] reverseResample() {
    int last = grid.end() - 1;
    runningAdjoint = grid.fitted(runningAdjoint);
    double[] adjoint = runningAdjoint;
    Arrays.fill(adjoint, 0, grid.end() + PAD, 0);
    double first = PAD + grid.stepsTo(innerGrid);
    double stride = innerGrid.step() / grid.step();
    double beyond = 0;
    for (int i = PAD; i < innerGrid.end(); i++) {
      double position = first + (i - PAD) * stride;
      if (position >= last) {
        beyond += messageAdjoint[i];
        continue;
      }
      int node = (int) position;
      Stencil.interpolation(position - node, interpolation);
      for (int q = 0; q < Stencil.SIZE; q++) {
        adjoint[node - BEFORE + q] += interpolation[q] * messageAdjoint[i];
      }
    }
    adjoint[last] += beyond;
    for (int i = 0; i < PAD; i++) {
      adjoint[i + 1] += tailRatio * adjoint[i];
      adjoint[last] += adjoint[last + 1 + i];
    }
    return adjoint;
  }

  /** The mean, within the cone, of the log of the cell's gamma over its level. */
  double meanOffset() {
    double sum = tailDerivative;
    for (int i = PAD; i < grid.end(); i++) {
      sum += integrandAdjoint[i] * integrand[i] * grid.offset(i);
    }
    return sum;
  }

  /** Fills the margins: the exponential tail on the left, a constant on the right. */
  private void extend(double[] function, double right) {
    double left = function[PAD];
    for (int i = 0; i < BEFORE; i++) {
      left *= tailRatio;
      function[PAD - 1 - i] = left;
      function[grid.end() + i] = right;
    }
  }

  private static void multiply(double[] product, double[] factor, int end) {
    for (int i = PAD; i < end; i++) {
      product[i] *= factor[i];
    }
  }

  private static double apply(double[] w, double[] f, int from) {
    return ((w[0] * f[from] + w[1] * f[from + 1]) + (w[2] * f[from + 2] + w[3] * f[from + 3]))
        + ((w[4] * f[from + 4] + w[5] * f[from + 5]) + (w[6] * f[from + 6] + w[7] * f[from + 7]));
  }
}
