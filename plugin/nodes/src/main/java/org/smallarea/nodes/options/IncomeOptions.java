package org.smallarea.nodes.options;

import java.util.List;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.IntegersOption;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.OptionalNumberOption;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;

/** The poverty line and the percentiles, which direct and model estimates define alike. */
public final class IncomeOptions {
  private IncomeOptions() {}

  public static OptionalNumberOption line(Condition applies, String description) {
    return new OptionalNumberOption(
        About.of(Section.DATA, "line", "Poverty line", description).when(applies),
        Range.between(0, Double.POSITIVE_INFINITY));
  }

  public static NumberOption lineShare(Condition applies, String description) {
    return new NumberOption(
        About.of(Section.DATA, "line-share", "Line as a share of the median", description)
            .when(applies),
        0.6,
        Range.between(0, 10));
  }

  /** The node must also call {@link #checkPercentiles}. */
  public static IntegersOption percentiles(Section section, Condition applies) {
    return new IntegersOption(
        About.of(
                section,
                "percentiles",
                "Percentiles",
                "Whole numbers from 1 to 99, with commas between them. The median is 50.")
            .when(applies),
        List.of(10, 25, 50, 75, 90),
        1);
  }

  public static void checkPercentiles(Configuration configuration, IntegersOption option) {
    for (int percentile : configuration.get(option)) {
      if (percentile > 99) {
        throw new InputException(
            "%s must be whole numbers from 1 to 99, but has %s."
                .formatted(option.about().phrase(), percentile));
      }
    }
  }
}
