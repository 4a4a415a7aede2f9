package org.smallarea.nodes.gp;

import static org.smallarea.nodes.gp.GpNodeOptions.SAMPLE;
import static org.smallarea.nodes.gp.IrtOptions.ANCHOR;
import static org.smallarea.nodes.gp.IrtOptions.ITEM;
import static org.smallarea.nodes.gp.IrtOptions.ITEMS;
import static org.smallarea.nodes.gp.IrtOptions.RESPONSE;
import static org.smallarea.nodes.gp.IrtOptions.TRIALS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.gp.Answers;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.options.Missing;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;

/**
 * The sample's answers by item, from either layout. Items are in table order in the wide form, and
 * in sorted order in the long form, where the order of rows must not choose the anchor.
 */
record ItemAnswers(UsedRows rows, List<String> names, List<Answers> answers) {
  static final String TRAIT = "trait";

  /** An area's errors cost the cube of this. */
  static final int MOST_ITEMS = 200;

  static ItemAnswers of(NodeRun run) {
    ItemAnswers items = run.columns(ITEMS).isEmpty() ? fromLongForm(run) : fromWideForm(run);
    for (int item = 0; item < items.names().size(); item++) {
      Answers answers = items.answers().get(item);
      if (answers.rows().length == 0) {
        throw new InputException(
            "No one answered the item " + Phrases.quoted(items.names().get(item)) + ". Remove it.");
      }
      Responses.requireBothAnswers(
          items.names().get(item), new Responses.Binomial(answers.successes(), answers.trials()));
    }
    return items;
  }

  static void checkNames(List<String> names) {
    if (names.size() < 2) {
      throw new InputException(
          """
          A trait needs at least two items, and there is only %s. Add more, or estimate this one \
          with Gaussian Process Regression (gp-binomial).\
          """
              .formatted(Phrases.few(names)));
    }
    if (names.size() > MOST_ITEMS) {
      throw new InputException(
          """
          There are %s, and the limit is %s. Keep those that matter most, and check that the \
          right column names the items.\
          """
              .formatted(Phrases.counted(names.size(), "item"), MOST_ITEMS));
    }
    if (names.contains(TRAIT)) {
      throw new InputException(
          """
          An item is called "trait", which is the name of the estimated trait. Rename the item.\
          """);
    }
  }

  /** A missing answer is an item that was not asked, so the row's other answers still count. */
  private static ItemAnswers fromWideForm(NodeRun run) {
    List<String> names = run.columns(ITEMS);
    List<String> needed = GpNodeOptions.profileColumns(run.configuration());
    if (run.get(SharedOptions.MISSING) == Missing.FAIL) {
      needed.addAll(names);
    }
    UsedRows complete = UsedRows.all(run, SAMPLE).completeIn(run, needed);
    Limits.requireMemory(
        40.0 * complete.size() * names.size(),
        "A sample of " + Phrases.counted(complete.size(), "row"),
        "Group equal rows in the long form, with a trials column");
    List<Column> cells = names.stream().map(complete::column).toList();
    UsedRows rows =
        AnsweredRows.answered(
            run, complete, row -> !cells.stream().allMatch(c -> c.isMissing(row)));
    List<Answers> answers = new ArrayList<>();
    List<String> gappy = new ArrayList<>();
    long gaps = 0;
    for (String name : names) {
      run.context().checkCancelled();
      double[] yes = Responses.yesNo(run, rows, name);
      int[] asked = IntStream.range(0, yes.length).filter(i -> !Double.isNaN(yes[i])).toArray();
      double[] once = Vectors.filled(asked.length, 1);
      answers.add(new Answers(asked, Vectors.take(yes, asked), once));
      if (asked.length < yes.length) {
        gaps += yes.length - asked.length;
        gappy.add(name);
      }
    }
    if (gaps > 0) {
      run.warn(
          "Skipped %s to %s. The other answers in those rows are used."
              .formatted(Phrases.counted(gaps, "missing answer"), Phrases.few(gappy)));
    }
    return new ItemAnswers(rows, names, answers);
  }

  private static ItemAnswers fromLongForm(NodeRun run) {
    UsedRows rows = AnsweredRows.rowsWithTrials(run);
    Labels labels = Labels.of(rows, run.column(ITEM)).warnOfLookalikes(run);
    checkNames(labels.levels());
    List<String> names = labels.levels().stream().sorted(Labels.sortedOrder()).toList();
    Responses.Binomial counts =
        Responses.binomial(run, rows, run.column(RESPONSE), run.get(TRIALS));
    List<Answers> answers = new ArrayList<>();
    for (String name : names) {
      run.context().checkCancelled();
      int code = labels.levels().indexOf(name);
      int[] own = IntStream.range(0, rows.size()).filter(i -> labels.codes()[i] == code).toArray();
      answers.add(
          new Answers(
              own, Vectors.take(counts.successes(), own), Vectors.take(counts.trials(), own)));
    }
    return new ItemAnswers(rows, names, answers);
  }

  /** The position of the chosen anchor among these items: the first, if none is chosen. */
  static int anchor(String chosen, List<String> names) {
    if (chosen.isBlank() || names.contains(chosen)) {
      return Math.max(0, names.indexOf(chosen));
    }
    List<String> forms = names.stream().map(Labels::looseForm).toList();
    int position = forms.indexOf(Labels.looseForm(chosen));
    if (position < 0 || position != forms.lastIndexOf(forms.get(position))) {
      throw new InputException(
          ANCHOR.about().phrase()
              + " is "
              + Phrases.quoted(chosen)
              + ", but the items are "
              + Phrases.few(names)
              + ". Name one of those.");
    }
    return position;
  }
}
