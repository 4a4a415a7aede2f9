package org.smallarea.nodes.hglm;

import static org.smallarea.nodes.hglm.HglmOptions.EXPOSURE;
import static org.smallarea.nodes.hglm.HglmOptions.FAMILY;
import static org.smallarea.nodes.hglm.HglmOptions.POSITIVE;
import static org.smallarea.nodes.hglm.HglmOptions.TRIALS;
import static org.smallarea.nodes.options.SharedOptions.RESPONSE;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.NumericColumn;

/** The rows that hold an observation, with their response and their trials, exposure or 1. */
record HglmResponse(UsedRows rows, double[] values, double[] sizes) {

  /** Below this, the squares in the fit leave the range of a double. */
  private static final double SMALLEST = 1e-100;

  static HglmResponse read(NodeRun run, UsedRows rows) {
    String column = run.column(RESPONSE);
    HglmResponse response = byFamily(run, rows, column);
    response.requireModerate(column, response.values);
    run.get(TRIALS)
        .or(() -> run.get(EXPOSURE))
        .ifPresent(size -> response.requireModerate(size, response.sizes));
    return response;
  }

  private void requireModerate(String column, double[] numbers) {
    int largest = 0;
    for (int i = 1; i < numbers.length; i++) {
      largest = Math.abs(numbers[i]) > Math.abs(numbers[largest]) ? i : largest;
    }
    double size = Math.abs(numbers[largest]);
    if (size > 0 && size < SMALLEST) {
      throw rows.badValue(
          column,
          largest,
          "that is the largest in its column, and too near 0 to compute with. Rescale the column.");
    }
  }

  private static HglmResponse byFamily(NodeRun run, UsedRows rows, String column) {
    return switch (run.get(FAMILY)) {
      case BINOMIAL -> binomial(run, rows, column).withoutEmptyRows(run, run.get(TRIALS));
      case POISSON -> poisson(run, rows, column).withoutEmptyRows(run, run.get(EXPOSURE));
      case GAUSSIAN -> gaussian(run, rows, column);
      case GAMMA -> gamma(rows, column);
    };
  }

  private static HglmResponse ofRows(UsedRows rows, double[] values) {
    return new HglmResponse(rows, values, rows.numbersOrOnes(Optional.empty(), Values.ANY));
  }

  private static HglmResponse binomial(NodeRun run, UsedRows rows, String column) {
    if (run.get(TRIALS).isEmpty()
        && run.get(POSITIVE).isBlank()
        && rows.column(column) instanceof NumericColumn) {
      double[] values = rows.numbers(column, Values.ANY);
      if (Responses.isYesNo(values)) {
        HglmResponse response = ofRows(rows, values);
        Responses.requireBothAnswers(column, new Responses.Binomial(values, response.sizes));
        return response;
      }
      refuseAmounts(rows, column, values);
    }
    Responses.Binomial counts = Responses.binomial(run, rows, column, run.get(TRIALS));
    Responses.requireBothAnswers(column, counts);
    return new HglmResponse(rows, counts.successes(), counts.trials());
  }

  /** Binomial is the default, so the likeliest cause is that the user has not yet changed it. */
  private static void refuseAmounts(UsedRows rows, String column, double[] values) {
    if (Arrays.stream(values).distinct().limit(3).count() > 2) {
      throw rows.badValue(
          column,
          IntStream.range(0, values.length)
              .filter(i -> values[i] != 0 && values[i] != 1)
              .findFirst()
              .orElseThrow(),
          """
          a yes-or-no response must be 0 or 1. For measurements, counts or amounts, set %s to \
          gaussian, poisson or gamma. For numbers of successes, choose %s. Otherwise recode the \
          column to two values.\
          """
              .formatted(FAMILY.about().phrase(), TRIALS.about().phrase()));
    }
  }

  private static HglmResponse poisson(NodeRun run, UsedRows rows, String column) {
    double[] counts = Responses.numbers(rows, column, Values.COUNT);
    double[] exposure = rows.numbersOrOnes(run.get(EXPOSURE), Values.NOT_NEGATIVE);
    for (int i = 0; i < counts.length; i++) {
      if (exposure[i] == 0 && counts[i] > 0) {
        throw rows.badValue(
            run.column(EXPOSURE),
            i,
            "a row with events needs an exposure above 0. Correct or remove the row.");
      }
    }
    if (Arrays.stream(counts).allMatch(count -> count == 0)) {
      throw Responses.constant(column, "zero");
    }
    return new HglmResponse(rows, counts, exposure);
  }

  /** Zeros are usual in costs and incomes, and removing them would bias the means. */
  private static HglmResponse gamma(UsedRows rows, String column) {
    double[] values = Responses.numbers(rows, column, Values.ANY);
    for (int i = 0; i < values.length; i++) {
      if (values[i] <= 0) {
        throw rows.badValue(
            column,
            i,
            "must be above 0 in a gamma model. If the value is right, set %s to gaussian."
                .formatted(FAMILY.about().phrase()));
      }
    }
    return ofRows(rows, values);
  }

  private static HglmResponse gaussian(NodeRun run, UsedRows rows, String column) {
    double[] values = Responses.numbers(rows, column, Values.ANY);
    if (Responses.isYesNo(values)) {
      run.warn(
          """
          The response %s holds only 0 and 1, but is modelled as a measurement, so estimates and \
          intervals can leave that range. For proportions, set %s to binomial.\
          """
              .formatted(quoted(column), FAMILY.about().phrase()));
    }
    return ofRows(rows, values);
  }

  /** A row with no trials or no exposure says nothing, and must not make its area a sampled one. */
  private HglmResponse withoutEmptyRows(NodeRun run, Optional<String> sizeColumn) {
    int[] empty = IntStream.range(0, sizes.length).filter(i -> sizes[i] == 0).toArray();
    if (empty.length == 0) {
      return this;
    }
    run.warn(
        "Skipped %s in which %s is 0. The first is %s."
            .formatted(
                counted(empty.length, "row"),
                quoted(sizeColumn.orElseThrow()),
                rows.place(empty[0])));
    return new HglmResponse(rows.where(i -> sizes[i] > 0), observed(values), observed(sizes));
  }

  private double[] observed(double[] all) {
    return IntStream.range(0, all.length)
        .filter(i -> sizes[i] > 0)
        .mapToDouble(i -> all[i])
        .toArray();
  }
}
