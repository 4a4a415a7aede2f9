package org.smallarea.nodes.input;

import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.MissingCodes;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.NumericColumn;
import org.smallarea.nodes.table.TextColumn;

/** Reads a response, however its yes and no are written. A missing cell becomes NaN. */
public final class Responses {
  private static final Set<String> YES = Set.of("1", "yes", "true");
  private static final Set<String> NO = Set.of("0", "no", "false");

  /** Yes and no by their first letters. Beside any other value, F may be female and N north. */
  private static final List<List<String>> LETTERS = List.of(List.of("y", "n"), List.of("t", "f"));

  /** How far a share times its trials may lie from a whole number, for the share's last digit. */
  private static final double WHOLE_WITHIN = 1e-4;

  private Responses() {}

  /** Successes out of trials, for each row. */
  public record Binomial(double[] successes, double[] trials) {}

  /** Numbers as they are, or 1 and 0 for text and for a column with a {@code positive} value. */
  public static double[] numbersOrYesNo(NodeRun run, UsedRows rows, String column) {
    return rows.column(column) instanceof NumericColumn && positive(run).isEmpty()
        ? rows.numbers(column, Values.ANY)
        : yesNo(run, rows, column);
  }

  /** Numbers, for a model in which yes and no make no sense. */
  public static double[] numbers(UsedRows rows, String column, Values allowed) {
    if (rows.column(column) instanceof TextColumn) {
      throw new InputException(
          """
          The column %s of %s holds text, such as %s, but must hold numbers here. Convert it, or \
          choose another.\
          """
              .formatted(
                  quoted(column),
                  rows.port().phrase(),
                  Phrases.few(suspectsFirst(Labels.of(rows, column).levels()))));
    }
    return rows.numbers(column, allowed);
  }

  /** 1 for yes and 0 for no. */
  public static double[] yesNo(NodeRun run, UsedRows rows, String column) {

    Labels labels = Labels.of(rows, column);
    UnaryOperator<String> form = answerForms(labels.levels());
    List<String> forms = labels.levels().stream().map(form).toList();
    Set<String> answers = new HashSet<>(forms);
    String positive = positive(run);
    String yes = positive.isEmpty() ? "1" : form.apply(positive);
    if (answers.size() > 2) {
      throw new InputException(
          """
          The column %s must hold yes and no, but has %s: %s. Name those that mean no answer in \
          %s, or recode it to two values. If it is meant to hold amounts, make it a column of \
          numbers and choose options for amounts.\
          """
              .formatted(
                  labels.phrase(),
                  Phrases.counted(answers.size(), "different value"),
                  Phrases.few(suspectsFirst(labels.levels())),
                  MissingCodes.OPTION.about().phrase()));
    }
    boolean plain = Set.of("0", "1").containsAll(answers);
    if (positive.isEmpty() && !plain) {
      throw new InputException(
          "The column %s holds %s. Say which counts as yes in %s."
              .formatted(
                  labels.phrase(),
                  Phrases.few(labels.levels()),
                  SharedOptions.POSITIVE.about().phrase()));
    }
    if (!answers.contains(yes) && !(plain && (YES.contains(yes) || NO.contains(yes)))) {
      throw new InputException(
          SharedOptions.POSITIVE.about().phrase()
              + " is "
              + quoted(positive)
              + ", but "
              + labels.phrase()
              + " holds only "
              + Phrases.few(labels.levels())
              + ". Name one of those.");
    }
    return Arrays.stream(labels.codes())
        .mapToDouble(code -> code < 0 ? Double.NaN : forms.get(code).equals(yes) ? 1 : 0)
        .toArray();
  }

  /** A yes or no per row, or with a trials column a number of successes. */
  public static Binomial binomial(
      NodeRun run, UsedRows rows, String response, Optional<String> trials) {
    double[] asked = rows.numbersOrOnes(trials, Values.COUNT);
    if (trials.isPresent() && !positive(run).isEmpty()) {
      throw new InputException(
          """
          With a trials column the response is a number of successes, so %s cannot be used. \
          Clear one of the two.\
          """
              .formatted(SharedOptions.POSITIVE.about().phrase()));
    }
    double[] successes =
        trials.isPresent()
            ? successes(run, rows, response, trials.get(), asked)
            : yesNo(run, rows, response);
    for (int i = 0; i < asked.length; i++) {
      if (successes[i] > asked[i]) {
        throw rows.badValue(
            response,
            i,
            "successes cannot exceed the row's "
                + Phrases.exact(asked[i])
                + " trials. Correct or remove the row. If the column holds percentages, convert"
                + " them to numbers of successes.");
      }
    }
    return new Binomial(successes, asked);
  }

  /** Shares are read only where each is exactly a whole number of its trials. */
  private static double[] successes(
      NodeRun run, UsedRows rows, String response, String trials, double[] asked) {
    double[] given = numbers(rows, response, Values.ANY);
    boolean shares =
        Arrays.stream(given).anyMatch(value -> value > 0 && value < 1)
            && Arrays.stream(given).noneMatch(value -> value < 0 || value > 1);
    if (!shares) {
      return rows.numbers(response, Values.COUNT);
    }
    double[] successes = new double[given.length];
    for (int i = 0; i < given.length; i++) {
      successes[i] = Math.rint(given[i] * asked[i]);
      if (Math.abs(successes[i] - given[i] * asked[i]) > WHOLE_WITHIN) {
        throw rows.badValue(
            response,
            i,
            """
            must be a whole number of successes. The column seems to hold shares: multiply it by \
            %s, and round the result.\
            """
                .formatted(quoted(trials)));
      }
    }
    run.warn(
        "The column %s holds shares, so it was multiplied by %s to give the numbers of successes."
            .formatted(quoted(response), quoted(trials)));
    return successes;
  }

  /** Refuses a sample in which everyone, or no one, said yes. */
  public static void requireBothAnswers(String response, Binomial counts) {
    boolean anyYes = Arrays.stream(counts.successes()).anyMatch(successes -> successes > 0);
    boolean anyNo =
        IntStream.range(0, counts.trials().length)
            .anyMatch(i -> counts.successes()[i] < counts.trials()[i]);
    if (!anyYes || !anyNo) {
      throw constant(response, anyYes ? "one (yes)" : "zero (no)");
    }
  }

  /** Refuses a response without variation; NaNs are passed over. */
  public static void requireVariation(String response, double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
    if (range.getCount() > 1 && range.getMin() == range.getMax()) {
      double only = range.getMin();
      throw constant(response, only == 0 ? "zero" : only == 1 ? "one" : Phrases.exact(only));
    }
  }

  /** The refusal of a response that has this one value throughout the sample. */
  public static InputException constant(String response, String value) {
    return new InputException(
        """
        The response %s is all %s in the sample, so no model can be fitted. Check the column and \
        any filter before this node.\
        """
            .formatted(quoted(response), value));
  }

  /** Whether these values are a yes and a no that need no explaining. */
  public static boolean areYesAndNo(List<String> values) {
    return values.stream()
        .map(answerForms(values))
        .distinct()
        .sorted()
        .toList()
        .equals(List.of("0", "1"));
  }

  /** Whether every value that is present is 0 or 1, so that means are proportions. */
  public static boolean isYesNo(double[] values) {
    return Arrays.stream(values).allMatch(value -> value == 0 || value == 1 || Double.isNaN(value));
  }

  private static String positive(NodeRun run) {
    boolean declared = run.configuration().spec().option(SharedOptions.POSITIVE.key()).isPresent();
    return declared ? run.get(SharedOptions.POSITIVE).strip() : "";
  }

  /** Spells the answers of a column with these levels alike, with 1 for yes and 0 for no. */
  private static UnaryOperator<String> answerForms(List<String> levels) {
    for (List<String> letters : LETTERS) {
      UnaryOperator<String> form =
          label -> {
            int letter = letters.indexOf(Labels.looseForm(label));
            return letter < 0 ? answerForm(label) : letter == 0 ? "1" : "0";
          };
      if (levels.stream().map(form).allMatch(Set.of("0", "1")::contains)) {
        return form;
      }
    }
    return Responses::answerForm;
  }

  private static String answerForm(String label) {
    String form = Labels.looseForm(label);
    return YES.contains(form) ? "1" : NO.contains(form) ? "0" : form;
  }

  /** A stray word among many numbers is what the user needs to see. */
  private static List<String> suspectsFirst(List<String> levels) {
    return levels.stream()
        .sorted(Comparator.comparing(level -> Labels.asNumber(level).isPresent()))
        .toList();
  }
}
