package org.smallarea.nodes.map;

import java.util.stream.Stream;
import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.spec.TextOption;

/** The ports and options of {@link MapNode}. */
final class MapOptions {
  static final InputPort ESTIMATES =
      EstimatesInput.PORT
          .describedAs(
              """
              Any estimator's first output, or the Publication Table's. It needs the columns area \
              and estimate.\
              """)
          .withColumns(
              Stream.concat(
                      EstimatesInput.portWith("cv", "direct").fixedColumns().stream(),
                      Stream.of(new ColumnUse("flag", ColumnKind.LABEL, false)))
                  .toArray(ColumnUse[]::new));

  static final InputPort DIRECT =
      InputPort.of(
              "direct",
              "Direct estimates",
              """
              The Direct Estimator's output, to draw beside the model's. Without it, the \
              estimates' own column named direct is used, if there is one.\
              """)
          .asOptional()
          .withColumns(
              new ColumnUse("area", ColumnKind.LABEL, true),
              new ColumnUse("estimate", ColumnKind.NUMERIC, true),
              new ColumnUse("quantity", ColumnKind.LABEL, false));

  static final TextOption QUANTITY =
      new TextOption(
          EstimatesInput.QUANTITY
              .about()
              .titled("Quantity")
              .describedAs("The one quantity or period to map. If empty, all are mapped."));

  static final ColumnOption SPLIT_BY =
      EstimatesInput.SPLIT_BY.from(ColumnSource.in(ESTIMATES, DIRECT));

  static final TextOption TITLE =
      new TextOption(
          About.of(
              Section.OUTPUT,
              "title",
              "Title",
              "The heading of the map and of the image, such as Poverty rate by county."));

  static final IntegerOption CLASSES =
      new IntegerOption(
          About.of(
              Section.OUTPUT,
              "classes",
              "Number of colours",
              "How many classes the estimates are sorted into. Ties can leave fewer."),
          5,
          2,
          9);

  static final ChoiceOption<Breaks> BREAKS =
      new ChoiceOption<>(
          About.of(Section.OUTPUT, "breaks", "Class limits", "Where one class ends."),
          Breaks.QUANTILE);

  static final NumberOption MAX_CV =
      new NumberOption(
          About.of(
              Section.OUTPUT,
              "max-cv",
              "Largest reliable CV",
              """
              An area is hatched if its coefficient of variation is above this, or unknown. For \
              20%, enter 0.2. In a published table, the areas flagged for caution are hatched.\
              """),
          0.2,
          Range.between(0, Double.POSITIVE_INFINITY));

  enum Breaks implements Choice {
    @Shown(title = "Equal counts", description = "Each class has about as many areas.")
    QUANTILE,
    @Shown(title = "Equal widths", description = "Each class spans the same range of values.")
    EQUAL
  }

  private MapOptions() {}
}
