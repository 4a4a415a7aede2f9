package org.smallarea.math.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.smallarea.math.RunContext;

class SparseDesignTest {
  private static final RunContext CONTEXT = RunContext.standard();

  @Test
  void aRowIsItsInterceptNumbersAndLevels() {
    CodedRows rows =
        new CodedRows(3, List.of(new double[] {2, 3, 5}), List.of(new int[] {0, 2, 1}));
    SparseDesign design = TermLayout.of(1, new int[] {3}).design(rows);
    assertThat(design.times(new double[] {1, 10, 100, 1000}))
        .containsExactly(new double[] {21, 1031, 151}, within(0.0));
    double[] sums = new double[4];
    design.addRow(1, 2, sums);
    assertThat(sums).containsExactly(2, 6, 0, 2);
  }

  @Test
  void findsTheRedundantTermsOfTheDenseDesign() {
    SplittableRandom random = new SplittableRandom(1);
    int[] fine = random.ints(200, 0, 12).toArray();
    int[] coarse = Arrays.stream(fine).map(level -> level / 4).toArray();
    double[] ofLevel = Arrays.stream(fine).mapToDouble(level -> 1e6 + level * level).toArray();
    CodedRows rows =
        new CodedRows(
            200,
            List.of(random.doubles(200).toArray(), ofLevel, new double[200]),
            List.of(coarse, fine));
    TermLayout layout = TermLayout.of(3, new int[] {3, 12});
    SparseDesign design = layout.design(rows);

    List<Integer> redundant = design.redundantTerms(CONTEXT);

    assertThat(redundant)
        .hasSize(4)
        .isEqualTo(design.dense().redundantCovariates(CONTEXT).stream().map(j -> j + 1).toList());
    assertThat(layout.without(redundant).design(rows).redundantTerms(CONTEXT)).isEmpty();
  }
}
