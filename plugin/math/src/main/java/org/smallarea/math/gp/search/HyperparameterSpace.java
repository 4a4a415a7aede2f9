package org.smallarea.math.gp.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Features;
import org.smallarea.math.gp.GpOptions;
import org.smallarea.math.gp.Hyperparameters;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.posterior.Posterior;
import org.smallarea.math.gp.posterior.Posterior.Sensitivity;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products;
import org.smallarea.math.numerics.optimize.QuasiNewton;

/**
 * The hyperparameters that a search may move, as a vector of their logs, with their log-normal
 * priors.
 *
 * @param start where the search begins, and the values of the terms that are not free
 */
public record HyperparameterSpace(Hyperparameters start, List<Term> free) {
  private static final double INTERCEPT_SD = 5;

  /** Along a column with a longer length scale than this, the surface hardly bends. */
  private static final double NEARLY_FLAT = 4;

  private record LogNormal(double median, double spread, double least, double most) {
    double score(double value) {
      return Math.log(value / median) / spread;
    }
  }

  private static final LogNormal DEVIATION = new LogNormal(0.3, 1, 0.001, 10);
  private static final LogNormal AREA_DEVIATION = new LogNormal(0.2, 0.5, 0.001, 10);
  private static final LogNormal LENGTH = new LogNormal(2, 0.75, 0.05, 100);

  /** The terms of the chosen kernel that these features can inform, at their prior medians. */
  public static HyperparameterSpace of(GpOptions options, Features features, boolean forTrait) {
    if (options.fixed().isPresent()) {
      return new HyperparameterSpace(options.fixed().get(), List.of());
    }
    Map<Term, Double> values = new TreeMap<>();
    for (int d = 0; d < features.numeric().size(); d++) {
      values.put(Term.numericLength(d), LENGTH.median());
    }
    for (int c = 0; c < features.categorical().size(); c++) {
      values.put(Term.categoryLength(c), LENGTH.median());
    }
    boolean multilevel = options.kernel() == GpOptions.KernelForm.MULTILEVEL;
    if (multilevel) {
      addDeviations(values, features, forTrait);
    }
    List<Term> free = List.copyOf(values.keySet());
    if (!multilevel) {
      values.put(Term.SQUARED_EXPONENTIAL, 1.0);
    }
    if (forTrait) {
      values.putIfAbsent(Term.NUGGET, 1.0);
    } else if (multilevel) {
      values.put(Term.CONSTANT, INTERCEPT_SD);
    }
    return new HyperparameterSpace(new Hyperparameters(values, true), free);
  }

  private static void addDeviations(Map<Term, Double> values, Features features, boolean nugget) {
    if (!features.numeric().isEmpty()) {
      values.put(Term.LINEAR, DEVIATION.median());
    }
    if (!features.numeric().isEmpty() || !features.categorical().isEmpty()) {
      values.put(Term.SQUARED_EXPONENTIAL, DEVIATION.median());
    }
    for (int c = 0; c < features.categorical().size(); c++) {
      values.put(Term.category(c), DEVIATION.median());
    }
    if (Arrays.stream(features.area()).anyMatch(area -> area != features.area()[0])) {
      values.put(Term.AREA, AREA_DEVIATION.median());
    }
    if (nugget) {
      values.put(Term.NUGGET, DEVIATION.median());
    }
  }

  private static LogNormal priorOf(Term term) {
    return term.isLength() ? LENGTH : term.equals(Term.AREA) ? AREA_DEVIATION : DEVIATION;
  }

  private static double valueOf(Term term, Hyperparameters values) {
    return Objects.requireNonNull(values.values().get(term));
  }

  public HyperparameterSpace from(Hyperparameters values) {
    return new HyperparameterSpace(values, free);
  }

  /** The most by which the log of a free length scale differs from its start. */
  double lengthDrift(Hyperparameters values) {
    return free.stream()
        .filter(Term::isLength)
        .mapToDouble(term -> Math.abs(Math.log(felt(term, values) / felt(term, start))))
        .max()
        .orElse(0);
  }

  private static double felt(Term length, Hyperparameters values) {
    return Math.min(NEARLY_FLAT, valueOf(length, values));
  }

  /** Starts from these values, and moves only the standard deviations. */
  public HyperparameterSpace deviationsFrom(Hyperparameters values) {
    return new HyperparameterSpace(values, free.stream().filter(t -> !t.isLength()).toList());
  }

  public double[] startingLogs() {
    return free.stream().mapToDouble(term -> Math.log(valueOf(term, start))).toArray();
  }

  /** The bounds of the logs, followed by those of some arguments that have none. */
  QuasiNewton.Box box(int unbounded) {
    QuasiNewton.Box box = QuasiNewton.Box.unbounded(free.size() + unbounded);
    for (int k = 0; k < free.size(); k++) {
      box.lower()[k] = Math.log(priorOf(free.get(k)).least());
      box.upper()[k] = Math.log(priorOf(free.get(k)).most());
    }
    return box;
  }

  /** Reads the free terms from the first entries of {@code logs}. */
  public Hyperparameters at(double[] logs) {
    Map<Term, Double> values = new TreeMap<>(start.values());
    for (int k = 0; k < free.size(); k++) {
      values.put(free.get(k), Math.exp(logs[k]));
    }
    return new Hyperparameters(values, start.standardized());
  }

  /** Without its constant. */
  public double logPrior(Hyperparameters values) {
    double sum = 0;
    for (Term term : free) {
      double score = priorOf(term).score(valueOf(term, values));
      sum -= score * score / 2;
    }
    return sum;
  }

  /** Adds the log prior's derivatives to those of the sensitivities. */
  public double[] gradient(Hyperparameters values, List<Sensitivity> sensitivities) {
    double[] gradient = new double[free.size()];
    for (int k = 0; k < gradient.length; k++) {
      LogNormal prior = priorOf(free.get(k));

      gradient[k] =
          sensitivities.get(k).derivative()
              - prior.score(valueOf(free.get(k), values)) / prior.spread();
    }
    return gradient;
  }

  /** The average information ½ (∂K·a)ᵀR(∂K·a), plus the priors' precision, as a lower triangle. */
  public double[][] curvature(
      Posterior posterior, List<Sensitivity> sensitivities, RunContext context) {
    double[][] curvature = Products.triangle(free.size());
    double[][] shifts = sensitivities.stream().map(Sensitivity::shift).toArray(double[][]::new);
    double[][] products = posterior.timesR(shifts, context);
    for (int k = 0; k < curvature.length; k++) {
      context.checkCancelled();
      for (int l = 0; l <= k; l++) {
        curvature[k][l] = Vectors.dot(products[k], shifts[l]) / 2;
      }
      double spread = priorOf(free.get(k)).spread();
      curvature[k][k] += 1 / (spread * spread);
    }
    return curvature;
  }
}
