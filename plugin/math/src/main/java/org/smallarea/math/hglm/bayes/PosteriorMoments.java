package org.smallarea.math.hglm.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.util.MathArrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.FiniteTarget;
import org.smallarea.math.area.IntervalLaw;
import org.smallarea.math.area.Loadings;
import org.smallarea.math.area.Partition;
import org.smallarea.math.area.UnseenMoments;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.predict.CellSums;
import org.smallarea.math.hglm.predict.LinearPredictor;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.dense.Products;

/**
 * What a {@link NormalLaw} says of each piece's unseen units, with the errors that pieces share.
 *
 * <p>With C = LᵀL, the error of a piece's aᵀβ + vᵢ has the loadings La + L⁻ᵀKᵢ on the coefficients'
 * errors. What is left of Tᵢ is the area's own. Both are scaled so that their squares sum to V.
 */
public final class PosteriorMoments {
  /** Added to C's diagonal, relatively and in tenfold steps, if rounding has made it singular. */
  private static final double LEAST_JITTER = 1e-14;

  private final NormalLaw law;
  private final double[][] root;

  /** L⁻ᵀKᵢ, by term and then by area. */
  private final double[][] whitened;

  private record Piece(double mean, double unitVariance, Loadings loadings) {}

  private PosteriorMoments(NormalLaw law, RunContext context) {
    this.law = law;
    int terms = law.beta().length;
    root = Products.triangle(terms);
    Cholesky factor = factor(context);
    whitened = new double[terms][law.effects().size()];
    for (int area = 0; area < law.effects().size(); area++) {
      double[] cross = law.effects().get(area).withCoefficients();
      for (int k = 0; k < cross.length; k++) {
        whitened[k][area] = cross[k];
      }
    }
    factor.whiten(whitened, context);
  }

  private Cholesky factor(RunContext context) {
    for (double jitter = 0; jitter < 1; jitter = Math.max(LEAST_JITTER, 10 * jitter)) {
      for (int k = 0; k < root.length; k++) {
        System.arraycopy(law.covariance()[k], 0, root[k], 0, k + 1);
        root[k][k] *= 1 + jitter;
      }
      Optional<Cholesky> factor = Cholesky.attempt(root, context);
      if (factor.isPresent()) {
        return factor.get();
      }
    }
    throw new ArithmeticException("the covariance of the coefficients is not positive definite");
  }

  /** The usual shape of a family's intervals. */
  public static IntervalLaw intervalLaw(Family family) {
    return switch (family) {
      case BINOMIAL -> IntervalLaw.YES_NO;
      case POISSON -> IntervalLaw.COUNT;
      case GAUSSIAN -> IntervalLaw.AMOUNT;
      case GAMMA -> IntervalLaw.POSITIVE_AMOUNT;
    };
  }

  /**
   * Predicts every piece.
   *
   * @param population each piece's cells
   * @param known those of them that the sample knows
   */
  public static UnseenMoments of(
      NormalLaw law,
      FiniteTarget target,
      IntFunction<CellSums> population,
      IntFunction<CellSums> known,
      IntervalLaw shape,
      RunContext context) {
    PosteriorMoments moments = new PosteriorMoments(law, context);
    int[] area = target.partition().areaOfPiece();
    List<Piece> pieces =
        Parallel.map(
            area.length,
            context,
            k ->
                target.unseen(k) > 0
                    ? moments.piece(
                        area[k], law.unseen(area[k], population.apply(k), known.apply(k)))
                    : new Piece(Double.NaN, Double.NaN, new Loadings(new double[0], 0)));
    double[] means = pieces.stream().mapToDouble(Piece::mean).toArray();
    if (Arrays.stream(area).distinct().count() < area.length) {
      means =
          target.addingUpTo(
              areaMeans(law, target.partition(), population, known, context), means, shape);
    }
    return new UnseenMoments(
        means,
        pieces.stream().mapToDouble(Piece::unitVariance).toArray(),
        Loadings.errors(pieces.stream().map(Piece::loadings).toList(), target, context));
  }

  /** R of each area, as if it had not been cut into pieces. */
  private static double[] areaMeans(
      NormalLaw law,
      Partition partition,
      IntFunction<CellSums> population,
      IntFunction<CellSums> known,
      RunContext context) {
    LinearPredictor predictor = law.predictor();
    Groups pieces = new Groups(partition.areaOfPiece(), partition.areas());
    double[] means = new double[pieces.count()];
    Parallel.forEach(
        means.length,
        context,
        area -> {
          CellSums all = new CellSums(predictor, area);
          CellSums seen = new CellSums(predictor, area);
          for (int position = pieces.start(area); position < pieces.end(area); position++) {
            all.add(population.apply(pieces.row(position)));
            seen.add(known.apply(pieces.row(position)));
          }
          means[area] =
              all.size() > 0 ? law.moments(area, law.unseen(area, all, seen)).mean() : Double.NaN;
        });
    return means;
  }

  private Piece piece(int area, CellSums cells) {
    NormalLaw.Moments moments = law.moments(area, cells);
    double[] shared = new double[root.length];
    double ownSquare = law.effects().get(area).variance();
    for (int k = 0; k < shared.length; k++) {
      shared[k] = Vectors.dot(root[k], moments.covariates()) + whitened[k][area];
      ownSquare -= whitened[k][area] * whitened[k][area];
    }
    double own = Math.sqrt(Math.max(0, ownSquare));
    double scale = Math.sqrt(moments.variance() / (Vectors.dot(shared, shared) + own * own));
    return new Piece(
        moments.mean(),
        moments.unitVariance(),
        new Loadings(MathArrays.scale(scale, shared), scale * own));
  }
}
