package org.smallarea.nodes.input;

/** What the numbers in a column must be. None may be infinite. */
public enum Values {
  ANY("a finite number"),
  NOT_NEGATIVE("0 or more"),
  POSITIVE("above 0"),
  COUNT("a whole number, 0 or more"),
  /** An effective one need not be whole. */
  SAMPLE_SIZE("0 or more"),
  PROBABILITY("above 0 and at most 1");

  private final String phrase;

  Values(String phrase) {
    this.phrase = phrase;
  }

  public boolean allow(double value) {
    return Double.isFinite(value)
        && switch (this) {
          case ANY -> true;
          case NOT_NEGATIVE, SAMPLE_SIZE -> value >= 0;
          case POSITIVE -> value > 0;
          case COUNT -> value >= 0 && value == Math.rint(value);

          case PROBABILITY -> value > 0 && value <= 1;
        };
  }

  /**
   * Beyond this a double no longer holds every whole number, or its square may overflow. Such a
   * value is a slip, or another program's code for "no data".
   */
  double largest() {
    return this == COUNT || this == SAMPLE_SIZE ? 1e15 : 1e100;
  }

  String phrase() {
    return phrase;
  }
}
