package org.smallarea.nodes.input;

/** What the numbers in a column must be. None may be infinite. */
public enum Values {
  ANY("a finite number"),
  NOT_NEGATIVE("0 or more"),
  POSITIVE("above 0"),
  COUNT("a whole number, 0 or more"),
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
          case PROBABILITY -> value > 0 && value <= 1;
        };
  }

  String phrase() {
    return phrase;
  }
}
