package org.smallarea.nodes.input;

/** What the numbers in a column must be. None may be infinite. */
public enum Values {
  ANY("a finite number"),
  NOT_NEGATIVE("0 or more"),
  POSITIVE("above 0"),
  COUNT("a whole number, 0 or more"),
  /** It may be an effective one, and must fit the whole numbers of the column {@code n}. */
  SAMPLE_SIZE("from 0 to 1e15"),
  PROBABILITY("above 0 and at most 1");

  private final String phrase;

  Values(String phrase) {
    this.phrase = phrase;
  }

  public boolean allow(double value) {
    return Double.isFinite(value)
        && switch (this) {
          case ANY -> true;
          case NOT_NEGATIVE -> value >= 0;
          case POSITIVE -> value > 0;
          case COUNT -> value >= 0 && value == Math.rint(value);
          case SAMPLE_SIZE -> value >= 0 && value <= 1e15;
          case PROBABILITY -> value > 0 && value <= 1;
        };
  }

  String phrase() {
    return phrase;
  }
}
