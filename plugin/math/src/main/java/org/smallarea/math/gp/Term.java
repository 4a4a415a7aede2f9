package org.smallarea.math.gp;

import java.util.Comparator;

/**
 * Names one hyperparameter of the kernel.
 *
 * @param column the position among the numeric or the categorical columns, for a kind that has one
 *     hyperparameter per column; else 0
 */
public record Term(Kind kind, int column) implements Comparable<Term> {
  /** The standard deviation of the intercept. */
  public static final Term CONSTANT = new Term(Kind.CONSTANT, 0);

  /** The standard deviation of the numeric columns' slopes. */
  public static final Term LINEAR = new Term(Kind.LINEAR, 0);

  /** The standard deviation of the areas' effects. */
  public static final Term AREA = new Term(Kind.AREA, 0);

  /** The standard deviation of the smooth surface. */
  public static final Term SQUARED_EXPONENTIAL = new Term(Kind.SQUARED_EXPONENTIAL, 0);

  /** The standard deviation of each profile's own effect. */
  public static final Term NUGGET = new Term(Kind.NUGGET, 0);

  private static final Comparator<Term> ORDER =
      Comparator.comparing(Term::kind).thenComparingInt(Term::column);

  /** What a hyperparameter is the standard deviation, or the length scale, of. */
  public enum Kind {
    /** The intercept. */
    CONSTANT,
    /** The slope of each numeric column. */
    LINEAR,
    /** The effects of one categorical column's levels. */
    CATEGORY,
    /** The areas' effects. */
    AREA,
    /** The smooth surface that carries curvature and interactions. */
    SQUARED_EXPONENTIAL,
    /** That surface's length scale along a numeric column. */
    NUMERIC_LENGTH,
    /** That surface's length scale across a categorical column's levels. */
    CATEGORY_LENGTH,
    /** Each profile's own effect. */
    NUGGET
  }

  /** The standard deviation of a categorical column's level effects. */
  public static Term category(int column) {
    return new Term(Kind.CATEGORY, column);
  }

  /** The surface's length scale along a numeric column. */
  public static Term numericLength(int column) {
    return new Term(Kind.NUMERIC_LENGTH, column);
  }

  /** The surface's length scale across a categorical column's levels. */
  public static Term categoryLength(int column) {
    return new Term(Kind.CATEGORY_LENGTH, column);
  }

  /** Whether this is a length scale rather than a standard deviation. */
  public boolean isLength() {
    return kind == Kind.NUMERIC_LENGTH || kind == Kind.CATEGORY_LENGTH;
  }

  @Override
  public int compareTo(Term other) {
    return ORDER.compare(this, other);
  }
}
