package org.smallarea.math.hglm.mode;

import java.util.function.IntConsumer;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.hglm.model.SortedSample.Block;
import org.smallarea.math.numerics.Vectors;

/** A step in β and the effects, from the point where the state was when it was made. */
public final class Line {
  private final ModelState state;
  private final SortedSample sample;
  private final double[] beta;
  private final double[] effects;
  private final double[] betaStep;
  private final double[] effectStep;

  /** X times the step in β. */
  private final double[] change;

  private final double reach;
  private boolean moved;

  /** Takes over {@code scratch}, which has a place for each row, until its last move. */
  public Line(ModelState state, double[] betaStep, double[] effectStep, double[] scratch) {
    this.state = state;
    this.betaStep = betaStep;
    this.effectStep = effectStep;
    sample = state.sample;
    beta = state.beta.clone();
    effects = state.effects.clone();
    change = scratch;
    reach = sample.mapBlocks(this::measure).stream().reduce(0.0, Math::max);
  }

  private double measure(Block block) {
    sample.multiply(block, betaStep, change);
    double largest = 0;
    for (int area = block.firstArea(); area < block.endArea(); area++) {
      largest = Math.max(largest, Math.abs(effectStep[area]));
      for (int j = sample.groups.start(area); j < sample.groups.end(area); j++) {
        double size = Math.abs(change[j] + effectStep[area]);
        if (size > largest) {
          largest = size;
        }
      }
    }
    return largest;
  }

  /** The largest change of an effect or a linear predictor; 0 where the objective is quadratic. */
  public double reach() {
    return sample.family == Family.GAUSSIAN ? 0 : reach;
  }

  /** Puts the state at a fraction of the step, and then runs {@code finish} on each area. */
  public void move(double fraction, IntConsumer finish) {
    // The usual first move saves reading the covariates again. Undoing one would lose digits.
    boolean incremental = !moved;
    moved = true;
    for (int k = 0; k < beta.length; k++) {
      state.beta[k] = beta[k] + fraction * betaStep[k];
    }
    sample.forEachBlock(
        block -> {
          if (incremental) {
            Vectors.addScaled(state.fixed, fraction, change, block.from(), block.to());
          } else {
            sample.multiply(block, state.beta, state.fixed);
          }
          for (int area = block.firstArea(); area < block.endArea(); area++) {
            state.effects[area] = effects[area] + fraction * effectStep[area];
            state.refresh(area);
            finish.accept(area);
          }
        });
  }
}
