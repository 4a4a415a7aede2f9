package org.smallarea.nodes.survey;

import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnOption.Fallback;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Section;

/** How the sample was drawn, for the models that can allow for it under the method bayes. */
public final class SurveyOptions {
  public static final ColumnOption WEIGHT =
      column(
              "weight",
              "Weight column",
              ColumnKind.NUMERIC,
              """
              How many population units each row stands for; for grouped rows, each of its trials. \
              The weights' scale does not matter. Without it, all rows count the same. It needs \
              the method bayes.\
              """)
          .guessing(Fallback.NONE, "weight", "weights", "pw", "wt", "wgt");

  public static final ColumnOption PSU =
      column(
              "psu",
              "Cluster (PSU) column",
              ColumnKind.LABEL,
              """
              The primary sampling unit that each row belongs to, such as its village or school. \
              Codes may restart in each area, but not in each stratum. Without it, each row is \
              taken as drawn on its own. It needs the method bayes.\
              """)
          .guessing(Fallback.NONE, "psu", "cluster");

  private SurveyOptions() {}

  private static ColumnOption column(
      String key, String title, ColumnKind kind, String description) {
    return ColumnOption.of(
            About.of(Section.SAMPLE_DESIGN, key, title, description),
            kind,
            ColumnSource.in(SharedPorts.SAMPLE))
        .asOptional();
  }

  /** Refuses each of these columns that is chosen while {@code method} is not bayes. */
  public static void requireBayes(
      Configuration configuration, ChoiceOption<?> method, ColumnOption... columns) {
    String chosen = configuration.get(method).key();
    for (ColumnOption column : columns) {
      if (!chosen.equals("bayes") && configuration.get(column).isPresent()) {
        throw new InputException(
            "The method %s cannot use %s. Set %s to bayes, or choose no column for it."
                .formatted(chosen, column.about().phrase(), method.about().phrase()));
      }
    }
  }
}
