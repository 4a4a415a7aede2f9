package org.smallarea.math.area;

/**
 * How the unseen units are clustered, which makes their total vary more.
 *
 * @param correlation ρ, between two rows of a cluster
 * @param size b, the rows in a row's cluster on average
 * @param unitsPerRow the mean exposure of a row, or 1 where counts are of rows or trials
 */
public record UnseenClusters(double correlation, double size, double unitsPerRow) {
  public static final UnseenClusters NONE = new UnseenClusters(0, 1, 1);

  /** The factor on the variance of so many units' total: 1 + ρ(b − 1), with b at most theirs. */
  double inflation(double units) {
    return 1 + correlation * (Math.max(1, Math.min(size, units / unitsPerRow)) - 1);
  }
}
