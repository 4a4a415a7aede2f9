package org.smallarea.math.gp.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.smallarea.math.gp.Hyperparameters;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.numerics.Vectors;

/**
 * The prior covariance of profiles, a row at a time so that its loops vectorise. Each method
 * compares point i of {@code a} with the first n points of {@code b}.
 */
public final class Kernel {
  public final double constant;
  public final double linear;
  public final double[] category;
  public final double area;
  public final double surface;
  public final double nugget;
  private final double[] numericRelevance;
  private final double[] categoryRelevance;

  /** A mark for each column. */
  public record ColumnMarks(boolean[] numeric, boolean[] categorical) {}

  /** The fields are variances. */
  public Kernel(Hyperparameters values, Points shape) {
    constant = variance(values, Term.CONSTANT);
    linear = variance(values, Term.LINEAR);
    area = variance(values, Term.AREA);
    surface = variance(values, Term.SQUARED_EXPONENTIAL);
    nugget = variance(values, Term.NUGGET);
    category = new double[shape.levels().length];
    categoryRelevance = new double[category.length];
    numericRelevance = new double[shape.numeric().length];
    Arrays.setAll(category, c -> variance(values, Term.category(c)));
    Arrays.setAll(categoryRelevance, c -> relevance(values, Term.categoryLength(c)));
    Arrays.setAll(numericRelevance, d -> relevance(values, Term.numericLength(d)));
  }

  private Kernel(Kernel whole, double[] numericRelevance, double[] categoryRelevance) {
    constant = whole.constant;
    linear = whole.linear;
    area = whole.area;
    surface = whole.surface;
    nugget = whole.nugget;
    category = whole.category;
    this.numericRelevance = numericRelevance;
    this.categoryRelevance = categoryRelevance;
  }

  /** The square of a standard deviation; 0 if it is left out. */
  public static double variance(Hyperparameters values, Term term) {
    double deviation = values.values().getOrDefault(term, 0.0);
    return deviation * deviation;
  }

  /** The inverse square of a length scale; 0 if it is left out. */
  private static double relevance(Hyperparameters values, Term term) {
    double length = values.values().getOrDefault(term, Double.POSITIVE_INFINITY);
    return 1 / (length * length);
  }

  /** This kernel, with correlations along only the columns that have this mark. */
  public Kernel along(ColumnMarks marks, boolean mark) {
    return new Kernel(
        this,
        where(numericRelevance, marks.numeric(), mark),
        where(categoryRelevance, marks.categorical(), mark));
  }

  private static double[] where(double[] values, boolean[] marks, boolean mark) {
    return IntStream.range(0, values.length)
        .mapToDouble(c -> marks[c] == mark ? values[c] : 0)
        .toArray();
  }

  /** The squared-exponential term with amplitude 1. */
  public void correlations(Points a, int i, Points b, int n, double[] out) {
    Arrays.fill(out, 0, n, 0);
    for (int d = 0; d < numericRelevance.length; d++) {
      addSquares(out, n, -0.5 * numericRelevance[d], b.numeric()[d], a.numeric()[d][i]);
    }
    for (int c = 0; c < categoryRelevance.length; c++) {
      addMismatches(out, n, -0.5 * categoryRelevance[c], b.levels()[c], a.levels()[c][i]);
    }
    for (int j = 0; j < n; j++) {
      out[j] = Math.exp(out[j]);
    }
  }

  /** All terms but the nugget. {@code out} may be the array of the correlations. */
  public void covariances(Points a, int i, Points b, int n, double[] correlations, double[] out) {
    double allMatching = constant + area + Vectors.sum(category);
    double amplitude = surface;
    for (int j = 0; j < n; j++) {
      out[j] = allMatching + amplitude * correlations[j];
    }
    addProducts(out, n, linear, a, i, b);
    for (int c = 0; c < category.length; c++) {
      addMismatches(out, n, -category[c], b.levels()[c], a.levels()[c][i]);
    }
    addMismatches(out, n, -area, b.area(), a.area()[i]);
  }

  /** The prior variance of point i. */
  public double varianceAt(Points points, int i) {
    double variance = constant + area + Vectors.sum(category) + surface + nugget;
    for (double[] column : points.numeric()) {
      variance += linear * column[i] * column[i];
    }
    return variance;
  }

  /** Entries 0 to i of row i of the derivative of K by the log of a hyperparameter. */
  public void derivatives(Term term, Points points, int i, double[] correlations, double[] out) {
    int n = i + 1;
    int column = term.column();
    Arrays.fill(out, 0, n, 0);
    switch (term.kind()) {
      case CONSTANT -> Arrays.fill(out, 0, n, 2 * constant);
      case LINEAR -> addProducts(out, n, 2 * linear, points, i, points);
      case CATEGORY -> setMatches(out, i, 2 * category[column], points.levels()[column]);
      case AREA -> setMatches(out, i, 2 * area, points.area());
      case SQUARED_EXPONENTIAL -> Vectors.addScaled(out, 2 * surface, correlations, 0, n);
      case NUMERIC_LENGTH, CATEGORY_LENGTH ->
          lengthDerivatives(term, points, i, points, n, correlations, out);
      case NUGGET -> out[i] = 2 * nugget;
    }
  }

  /** The derivatives of the covariances by the log of a length scale. */
  public void lengthDerivatives(
      Term term, Points a, int i, Points b, int n, double[] correlations, double[] out) {
    int column = term.column();
    Arrays.fill(out, 0, n, 0);
    if (term.kind() == Term.Kind.NUMERIC_LENGTH) {
      addSquares(
          out, n, surface * numericRelevance[column], b.numeric()[column], a.numeric()[column][i]);
    } else {
      addMismatches(
          out, n, surface * categoryRelevance[column], b.levels()[column], a.levels()[column][i]);
    }
    for (int j = 0; j < n; j++) {
      out[j] *= correlations[j];
    }
  }

  private static void addProducts(double[] out, int n, double factor, Points a, int i, Points b) {
    for (int d = 0; d < a.numeric().length; d++) {
      Vectors.addScaled(out, factor * a.numeric()[d][i], b.numeric()[d], 0, n);
    }
  }

  private static void addSquares(double[] out, int n, double factor, double[] values, double from) {
    for (int j = 0; j < n; j++) {
      double difference = values[j] - from;
      out[j] += factor * difference * difference;
    }
  }

  private static void setMatches(double[] out, int i, double value, double[] codes) {
    Arrays.fill(out, 0, i + 1, value);
    addMismatches(out, i + 1, -value, codes, codes[i]);
  }

  /** Adds {@code value} where the code differs, without the branch that would stop vectorising. */
  private static void addMismatches(double[] out, int n, double value, double[] codes, double own) {
    double half = value / 2;
    for (int j = 0; j < n; j++) {
      double distance = Math.abs(codes[j] - own);
      out[j] += half * (distance + 1 - Math.abs(distance - 1));
    }
  }
}
