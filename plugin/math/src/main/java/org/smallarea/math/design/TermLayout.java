package org.smallarea.math.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.Vectors;

/**
 * Which regression term each covariate and level is. Term 0 is the intercept; the numeric
 * covariates follow, then the categories' levels.
 *
 * @param termOfNumeric for each numeric covariate, its term or {@link SparseDesign#NONE}
 * @param termOfLevel likewise for each level of each category
 */
public record TermLayout(int terms, int[] termOfNumeric, List<int[]> termOfLevel) {

  /** Every numeric covariate, and every level but each category's first. */
  public static TermLayout of(int numeric, int[] levels) {
    int next = 1 + numeric;
    List<int[]> termOfLevel = new ArrayList<>();
    for (int count : levels) {
      int[] terms = new int[count];
      for (int level = 0; level < count; level++) {
        terms[level] = level == 0 ? SparseDesign.NONE : next++;
      }
      termOfLevel.add(terms);
    }
    return new TermLayout(
        next, IntStream.rangeClosed(1, numeric).toArray(), List.copyOf(termOfLevel));
  }

  /** This layout less some terms, with the others renumbered. */
  public TermLayout without(List<Integer> dropped) {
    int[] renumbered = new int[terms];
    dropped.forEach(term -> renumbered[term] = SparseDesign.NONE);
    int next = 0;
    for (int term = 0; term < terms; term++) {
      renumbered[term] = renumbered[term] == SparseDesign.NONE ? SparseDesign.NONE : next++;
    }
    return new TermLayout(
        next,
        renumber(termOfNumeric, renumbered),
        termOfLevel.stream().map(old -> renumber(old, renumbered)).toList());
  }

  private static int[] renumber(int[] old, int[] renumbered) {
    return Arrays.stream(old).map(term -> term < 0 ? term : renumbered[term]).toArray();
  }

  /** The design of rows whose levels are all known here. */
  public SparseDesign design(CodedRows rows) {
    return new SparseDesign(
        rows.rows(),
        terms,
        IntStream.range(0, termOfNumeric.length)
            .filter(j -> termOfNumeric[j] != SparseDesign.NONE)
            .mapToObj(rows.numeric()::get)
            .toList(),
        IntStream.range(0, termOfLevel.size())
            .mapToObj(c -> Vectors.take(termOfLevel.get(c), rows.codes().get(c)))
            .toList());
  }
}
