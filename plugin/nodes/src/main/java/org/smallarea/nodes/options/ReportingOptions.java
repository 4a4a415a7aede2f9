package org.smallarea.nodes.options;

import static org.smallarea.nodes.options.SharedPorts.POPULATION;
import static org.smallarea.nodes.options.SharedPorts.SAMPLE;

import java.util.List;
import java.util.Optional;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Section;

/** The options that give one fit's estimates for subgroups and for regions. */
public final class ReportingOptions {
  /** The sample need not have this column or the next; where it does, its rows are placed by it. */
  public static final ColumnOption SPLIT_BY =
      column(
          "split-by",
          "Subgroup column",
          """
          A column of the population, such as sex or age group. Each area then gets a row for each \
          of its values, from the same fit. Choose it as a categorical covariate too.\
          """);

  public static final ColumnOption REPORT_BY =
      column(
          "report-by",
          "Region column",
          """
          A column of the population. Its values are listed in place of the areas, from the same \
          fit. A region may cut across areas. Choose it as a categorical covariate too.\
          """);

  private ReportingOptions() {}

  private static ColumnOption column(String key, String title, String description) {
    return ColumnOption.of(
            About.of(Section.OUTPUT, key, title, description),
            ColumnKind.LABEL,
            ColumnSource.inAny(SAMPLE, POPULATION))
        .asOptional();
  }

  /** The column chosen for the node's own variant of a shared option, if it declares one. */
  public static Optional<String> chosen(Configuration configuration, ColumnOption option) {
    return configuration.spec().option(option.key()).flatMap(declared -> configuration.get(option));
  }

  /** Refuses a column that the population lacks, or that already tells the rows apart. */
  public static void check(Configuration configuration) {
    for (ColumnOption option : List.of(SPLIT_BY, REPORT_BY)) {
      Optional<String> column = chosen(configuration, option);
      if (column.isPresent()
          && configuration.schema(POPULATION).filter(all -> all.has(column.get())).isEmpty()) {
        throw new InputException(
            """
            The column %s, chosen for %s, must be in the population table, which says how many \
            units each of its values has. Add it there.\
            """
                .formatted(Phrases.quoted(column.get()), option.about().phrase()));
      }
    }
    Optional<String> split = chosen(configuration, SPLIT_BY);
    Optional<String> listed =
        chosen(configuration, REPORT_BY).or(() -> chosen(configuration, SharedOptions.AREA));
    if (split.isPresent() && split.equals(listed)) {
      throw new InputException(
          "The estimates already have a row for each value of %s. Choose another column for %s."
              .formatted(Phrases.quoted(split.get()), SPLIT_BY.about().phrase()));
    }
  }
}
