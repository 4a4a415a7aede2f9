package org.smallarea.cli.csv;

/**
 * A line between the rows of a sampler's file.
 *
 * @param row how many rows stand above it
 */
public record Landmark(Kind kind, int row) {
  /** What the line marks. */
  public enum Kind {
    /** The header again, where another chain's file was joined on. */
    NEXT_CHAIN,
    END_OF_WARM_UP
  }
}
