package org.smallarea.nodes.multinomial;

import static org.smallarea.math.multinomial.MultinomialModel.MOST_CATEGORIES;

import java.util.List;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.OrderOption;
import org.smallarea.nodes.spec.Section;

/** How both nodes are told where the counts are. */
final class CountsOptions {
  static final InputPort SAMPLE =
      SharedPorts.SAMPLE.describedAs(
          """
          A row per respondent, a row per area and category with a count, or a row per area with a \
          column of counts for each category. An area with no sample may have counts of zero.\
          """);

  static final ColumnOption AREA = SharedOptions.AREA.from(ColumnSource.in(SAMPLE));

  static final ColumnOption CATEGORY =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "category",
                  "Category column",
                  """
                  For a row per respondent, or per area and category: the category that the row \
                  fell in. Leave it out if each category has a column of its own.\
                  """),
              ColumnKind.LABEL,
              ColumnSource.in(SAMPLE))
          .asOptional();

  static final ColumnOption COUNT =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "count",
                  "Respondents column",
                  """
                  How many respondents each row stands for, as a whole number. Without it, each \
                  row is one respondent.\
                  """),
              ColumnKind.NUMERIC,
              ColumnSource.in(SAMPLE))
          .asOptional()
          .when(CATEGORY.isChosen());

  static final ColumnsOption COLUMNS =
      ColumnsOption.of(
              About.of(
                      Section.DATA,
                      "counts",
                      "Count columns",
                      """
                      For a row per area: how many respondents fell in each category, in 2 to %s \
                      columns of whole numbers.\
                      """
                          .formatted(MOST_CATEGORIES))
                  .when(CATEGORY.isChosen().negated()),
              ColumnKind.NUMERIC,
              ColumnSource.in(SAMPLE))
          .atLeast(2);

  static final OrderOption CATEGORY_ORDER =
      new OrderOption(
          About.of(
              Section.DATA,
              "category-order",
              "Order of the categories",
              """
              Every category, from first to last. Without it, count columns are in the table's \
              order, and a category column is sorted. A model with an order needs it if a category \
              column holds words.\
              """),
          COLUMNS,
          CATEGORY);

  static final String REFERENCE =
      """
      Chen, X. and Nandram, B. Order-Restricted Bayesian Estimation of Multinomial Counts for \
      Small Areas.\
      """;

  private CountsOptions() {}

  static void check(Configuration configuration) {
    int chosen = columnsInOrder(configuration).size();
    if (chosen > MOST_CATEGORIES) {
      throw new InputException(
          """
          There are %s columns in %s, and the limit is %s. Add neighbouring categories together.\
          """
              .formatted(chosen, COLUMNS.about().phrase(), MOST_CATEGORIES));
    }
  }

  /** The count columns; none if there is a category column. */
  static List<String> columnsInOrder(Configuration configuration) {
    return CATEGORY_ORDER.arrange(configuration.columns(COLUMNS), configuration);
  }
}
