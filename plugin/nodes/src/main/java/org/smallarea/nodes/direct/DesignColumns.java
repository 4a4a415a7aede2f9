package org.smallarea.nodes.direct;

import static org.smallarea.nodes.direct.DirectOptions.FPC;
import static org.smallarea.nodes.direct.DirectOptions.PSU;
import static org.smallarea.nodes.direct.DirectOptions.SINGLE_PSU;
import static org.smallarea.nodes.direct.DirectOptions.STRATUM;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.math.direct.survey.Linearisation;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.Numbering;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/**
 * Reads the sample design. A row that is skipped for a missing response, area or weight was still
 * drawn, so its PSU counts here.
 */
final class DesignColumns {
  private final NodeRun run;
  private final UsedRows used;
  private final Optional<Labels> strata;
  private final int[] psuOfUsedRow;
  private final int[] stratumOfPsu;
  private final int[] psusInStratum;
  private final double[] fractions;

  DesignColumns(NodeRun run, UsedRows used) {
    this.run = run;
    this.used = used;
    UsedRows all = UsedRows.all(run, used.port());
    strata = run.get(STRATUM).map(column -> Labels.of(all, column).warnOfLookalikes(run));
    int[] stratumOfRow = strata.map(Labels::codes).orElseGet(() -> new int[all.size()]);
    int[] psuOfRow =
        numberPsus(
            stratumOfRow,
            run.get(PSU).map(column -> Labels.of(all, column).warnOfLookalikes(run).codes()));

    stratumOfPsu = new int[Arrays.stream(psuOfRow).max().orElseThrow() + 1];
    for (int row = 0; row < psuOfRow.length; row++) {
      if (psuOfRow[row] >= 0) {
        stratumOfPsu[psuOfRow[row]] = stratumOfRow[row];
      }
    }
    psusInStratum = new int[strata.map(Labels::count).orElse(1)];
    for (int stratum : stratumOfPsu) {
      psusInStratum[stratum]++;
    }
    psuOfUsedRow = new int[used.size()];
    Arrays.setAll(psuOfUsedRow, i -> psuOfRow[used.tableRow(i)]);
    fractions = new double[psusInStratum.length];
    run.get(FPC).ifPresent(this::readFractions);
    checkSinglePsus();
  }

  Linearisation errors(DomainSample sample) {
    boolean adjust = run.get(SINGLE_PSU) == DirectOptions.SinglePsuRule.ADJUST;
    return new Linearisation(sample, psuOfUsedRow, stratumOfPsu, fractions, adjust);
  }

  /** The weights that the finite population correction implies, or ones without it. */
  double[] impliedWeights() {
    double[] weights = new double[used.size()];
    boolean corrected = run.get(FPC).isPresent();
    Arrays.setAll(weights, i -> corrected ? 1 / fractions[stratumOf(i)] : 1);
    return weights;
  }

  /** The used rows that lie in an area whose units were all taken. */
  BitSet inFullCounts(double[] weights) {
    return Arrays.stream(fractions).noneMatch(fraction -> fraction == 1)
        ? new BitSet()
        : new FullCounts(run, strata, fractions).rows(used, weights);
  }

  /** Numbers the PSUs through all strata; -1 where a row's stratum or PSU is unknown. */
  private static int[] numberPsus(int[] stratumOfRow, Optional<int[]> clusterOfRow) {
    int[] psuOfRow = new int[stratumOfRow.length];
    int[] clusters = clusterOfRow.orElse(new int[0]);
    long clusterCount = Arrays.stream(clusters).max().orElse(0) + 1L;
    Numbering pairs = new Numbering();
    int rowsAsPsus = 0;
    for (int row = 0; row < psuOfRow.length; row++) {
      if (stratumOfRow[row] < 0 || (clusterOfRow.isPresent() && clusters[row] < 0)) {
        psuOfRow[row] = -1;
      } else if (clusterOfRow.isPresent()
          && row > 0
          && clusters[row] == clusters[row - 1]
          && stratumOfRow[row] == stratumOfRow[row - 1]) {
        psuOfRow[row] = psuOfRow[row - 1];
      } else if (clusterOfRow.isPresent()) {
        psuOfRow[row] = pairs.numberOf(stratumOfRow[row] * clusterCount + clusters[row]);
      } else {
        psuOfRow[row] = rowsAsPsus++;
      }
    }
    return psuOfRow;
  }

  private void readFractions(String column) {
    double[] values = used.numbers(column, Values.POSITIVE);
    boolean shares = Arrays.stream(values).allMatch(value -> value <= 1);
    double[] valueOfStratum = new double[fractions.length];
    for (int i = 0; i < values.length; i++) {
      int stratum = stratumOf(i);
      if (valueOfStratum[stratum] != 0 && valueOfStratum[stratum] != values[i]) {
        throw used.badValue(
            column,
            i,
            """
            an earlier row of %s has %s. The correction must be the same throughout a stratum: \
            check %s.\
            """
                .formatted(
                    phrase(stratum),
                    Phrases.exact(valueOfStratum[stratum]),
                    STRATUM.about().phrase()));
      }
      if (!shares && values[i] < psusInStratum[stratum]) {
        throw used.badValue(
            column,
            i,
            "%s drawn from %s. It must count the stratum's primary sampling units in the population."
                .formatted(
                    Phrases.counted(psusInStratum[stratum], "unit was", "units were"),
                    phrase(stratum)));
      }
      valueOfStratum[stratum] = values[i];
      fractions[stratum] = shares ? values[i] : psusInStratum[stratum] / values[i];
    }
  }

  private void checkSinglePsus() {
    if (Arrays.stream(psusInStratum).noneMatch(drawn -> drawn == 1)) {
      return;
    }
    List<String> lonely =
        IntStream.range(0, used.size())
            .map(this::stratumOf)
            .filter(stratum -> psusInStratum[stratum] == 1 && fractions[stratum] < 1)
            .distinct()
            .mapToObj(this::name)
            .toList();
    if (lonely.isEmpty()) {
      return;
    }
    if (strata.isEmpty()) {
      throw new InputException(
          """
          The sample has only one primary sampling unit, so no error can be estimated. Check the \
          sample and %s.\
          """
              .formatted(PSU.about().phrase()));
    }
    String fact =
        "Only one primary sampling unit was drawn in %s (%s)"
            .formatted(Phrases.counted(lonely.size(), "stratum", "strata"), Phrases.few(lonely));
    run.warn(
        switch (run.get(SINGLE_PSU)) {
          case FAIL ->
              throw new InputException(
                  """
                  %s, so its variance cannot be estimated. Merge such strata with similar ones, or \
                  set %s to adjust or certainty.\
                  """
                      .formatted(fact, SINGLE_PSU.about().phrase()));
          case ADJUST -> fact + ". Errors of the areas there are likely to be overstated.";
          case CERTAINTY ->
              """
              %s. It adds no variance, so errors are too small unless it was certain to be drawn.\
              """
                  .formatted(fact);
        });
  }

  private int stratumOf(int usedRow) {
    return stratumOfPsu[psuOfUsedRow[usedRow]];
  }

  private String name(int stratum) {
    return strata.map(labels -> labels.levels().get(stratum)).orElse("");
  }

  private String phrase(int stratum) {
    return strata.isPresent() ? "stratum " + Phrases.quoted(name(stratum)) : "the one stratum";
  }
}
