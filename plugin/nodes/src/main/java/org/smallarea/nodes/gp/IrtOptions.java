package org.smallarea.nodes.gp;

import static org.smallarea.nodes.gp.GpNodeOptions.SAMPLE;

import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnOption.Fallback;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.spec.TextOption;

/** The options that say where the IRT node finds its items. */
final class IrtOptions {
  static final ColumnsOption ITEMS =
      ColumnsOption.of(
          About.of(
              Section.DATA,
              "items",
              "Item columns",
              """
              For a sample with a row per respondent: two or more yes/no columns that measure \
              one trait. A missing cell is a question that was not asked. Leave this empty if \
              the sample has a row per answer.\
              """),
          ColumnKind.RESPONSE,
          ColumnSource.in(SAMPLE));

  private static final Condition LONG_FORM = ITEMS.isChosen().negated();

  static final ColumnOption ITEM =
      ColumnOption.of(
              About.of(
                      Section.DATA,
                      "item",
                      "Item name column",
                      """
                      For a sample with a row per answer, or per group and item: the column that \
                      says which question the row is about.\
                      """)
                  .when(LONG_FORM),
              ColumnKind.LABEL,
              ColumnSource.in(SAMPLE))
          .asOptional()
          .guessing(Fallback.NONE, "item", "question");

  static final ColumnOption RESPONSE =
      SharedOptions.RESPONSE
          .asOptional()
          .guessing(Fallback.NONE, "response", "answer", "successes", "yes", "y")
          .describedAs(
              """
              With an item name column: the answer, as yes or no. With a trials column too, the \
              number who said yes.\
              """)
          .when(LONG_FORM);

  static final ColumnOption TRIALS = SharedOptions.TRIALS.when(LONG_FORM);

  static final TextOption ANCHOR =
      new TextOption(
          About.of(
              Section.MODEL,
              "anchor-item",
              "Item that sets the direction",
              """
              The item to which a yes means more of the trait. It sets the trait's direction and \
              nothing else. If empty: the first item column, or the first item name in sorted \
              order.\
              """));

  private IrtOptions() {}
}
