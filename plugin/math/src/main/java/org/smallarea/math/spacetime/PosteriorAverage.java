package org.smallarea.math.spacetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.smallarea.math.RunContext;
import org.smallarea.math.arealevel.Moments;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.spacetime.SpaceTimeFit.Unknowns;

/**
 * Averages the predictions over the posterior of the variance parameters, by a product
 * Gauss-Hermite rule along the axes of the curvature at the mode. Nothing is drawn at random.
 */
final class PosteriorAverage {
  private static final double STEP = 0.02;

  /** The prior alone has the curvature 1. */
  private static final double LEAST_CURVATURE = 0.5;

  private static final double FARTHEST = 7;

  /** Nodes a side, by the number of parameters. */
  private static final int[] NODES = {0, 15, 7, 5, 4};

  /** With this many areas the posterior is near normal. Two nodes a side left errors 11% off. */
  private static final int MANY_AREAS = 1000;

  private static final int NODES_FOR_MANY = 3;

  /** Enough to keep the threads busy, and few enough for their predictions to fit in memory. */
  private static final int ROWS_PER_BATCH = 500_000;

  private final SpaceTimeModel model;
  private final BoxMaximum mode;

  /** {@code logWeight} is the rule's, over the standard normal density that the rule is for. */
  private record Point(double[] x, double logWeight) {}

  private record Weighted(double logWeight, Unknowns unknowns) {}

  PosteriorAverage(SpaceTimeModel model, BoxMaximum mode) {
    this.model = model;
    this.mode = mode;
  }

  SpaceTimeFit fit(RunContext context) {
    List<double[]> offsets = offsets();
    List<Point> points =
        points(new EigenDecomposition(MatrixUtils.createRealMatrix(curvature(offsets, context))));
    AreaPanel panel = model.data().panel();
    Moments.Mixture values = new Moments.Mixture(panel.rows());
    Moments.Mixture changes = new Moments.Mixture(panel.rows());
    Moments.Mixture coefficients = new Moments.Mixture(panel.design().terms());
    Moments.Mixture parameters = new Moments.Mixture(mode.point().length);
    int batch = Math.max(1, ROWS_PER_BATCH / panel.rows() / context.threads()) * context.threads();
    batch = Math.min(batch, 8 * context.threads());
    for (int from = 0; from < points.size(); from += batch) {
      context.progress(0.1 + 0.9 * from / points.size());
      List<Point> some = points.subList(from, Math.min(points.size(), from + batch));
      for (Weighted law : Parallel.map(some.size(), context, i -> at(some.get(i), context))) {
        double weight = Math.exp(law.logWeight());
        values.add(weight, law.unknowns().values());
        changes.add(weight, law.unknowns().changes());
        coefficients.add(weight, law.unknowns().coefficients());
        parameters.add(weight, law.unknowns().parameters());
      }
    }
    return new SpaceTimeFit(
        new Unknowns(
            values.moments(), changes.moments(), coefficients.moments(), parameters.moments()),
        PosteriorMode.fitAt(model, mode.point(), context).logLikelihood(),
        mode.evaluations() + offsets.size() + points.size(),
        mode.converged(),
        List.of());
  }

  private Weighted at(Point point, RunContext context) {
    ConditionalFit fit = PosteriorMode.fitAt(model, point.x(), context);
    return new Weighted(
        point.logWeight() + PosteriorMode.logDensity(fit, point.x()) - mode.value(),
        Predictor.predict(fit, context));
  }

  /** For each j and then each k ≤ j, a step along both axes (or the one), and its opposite. */
  private List<double[]> offsets() {
    List<double[]> offsets = new ArrayList<>();
    for (int j = 0; j < mode.point().length; j++) {
      for (int k = 0; k <= j; k++) {
        for (double step : new double[] {STEP, -STEP}) {
          double[] x = mode.point().clone();
          x[j] += step;
          x[k] += k == j ? 0 : step;
          offsets.add(x);
        }
      }
    }
    return offsets;
  }

  /** Minus the Hessian of the log density, by central differences. */
  private double[][] curvature(List<double[]> offsets, RunContext context) {
    List<Double> densities =
        Parallel.map(
            offsets.size(),
            context,
            i ->
                PosteriorMode.logDensity(
                    PosteriorMode.fitAt(model, offsets.get(i), context), offsets.get(i)));
    int size = mode.point().length;
    double[][] curvature = new double[size][size];
    int next = 0;
    for (int j = 0; j < size; j++) {
      for (int k = 0; k <= j; k++) {
        curvature[j][k] =
            (2 * mode.value() - densities.get(next) - densities.get(next + 1)) / (STEP * STEP);
        next += 2;
      }
      for (int k = 0; k < j; k++) {
        curvature[j][k] = (curvature[j][k] - curvature[j][j] - curvature[k][k]) / 2;
        curvature[k][j] = curvature[j][k];
      }
    }
    return curvature;
  }

  private List<Point> points(EigenDecomposition axes) {
    int size = mode.point().length;
    int nodes = model.data().panel().sampledAreas() > MANY_AREAS ? NODES_FOR_MANY : NODES[size];
    GaussIntegrator rule = new GaussIntegratorFactory().hermite(nodes);
    List<Point> points = List.of(new Point(mode.point(), 0));
    for (int j = 0; j < size; j++) {
      double[] axis = axes.getEigenvector(j).toArray();
      double spread = 1 / Math.sqrt(Math.max(LEAST_CURVATURE, axes.getRealEigenvalue(j)));
      List<Point> finer = new ArrayList<>();
      for (Point point : points) {
        for (int node = 0; node < nodes; node++) {
          double score = Math.sqrt(2) * rule.getPoint(node);
          double[] x = point.x().clone();
          Vectors.addScaled(x, score * spread, axis, 0, size);
          finer.add(
              new Point(x, point.logWeight() + Math.log(rule.getWeight(node)) + score * score / 2));
        }
      }
      points = finer;
    }
    return points.stream()
        .filter(point -> Arrays.stream(point.x()).allMatch(x -> Math.abs(x) <= FARTHEST))
        .toList();
  }
}
