package org.smallarea.nodes.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.smallarea.math.numerics.StandardNormal;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;

/**
 * The options by which a table gives its estimates' precision: a standard error, or instead a
 * margin of error with its confidence level, or in some nodes a variance. A node declares all of
 * them.
 */
public record ErrorColumns(
    ColumnOption se,
    Optional<ColumnOption> variance,
    ColumnOption margin,
    NumberOption marginConfidence) {

  /** Such as "Margin of error", "income_moe" and the Census Bureau's "B19013_001M". */
  private static final Pattern NAME_OF_MARGIN =
      Pattern.compile("(?i).*(margin.of.error|(?<![a-z])moe(?![a-z])).*|\\w+_\\d{3,4}P?M");

  /** Offices multiply by 1.645 or 1.96, not by the exact quantile. */
  private static final MathContext AS_PUBLISHED = new MathContext(4);

  /** Adds {@code margin} and {@code margin-confidence} to an optional {@code se}. */
  public static ErrorColumns beside(ColumnOption se) {
    ColumnOption margin =
        alternative(
            se,
            "margin",
            "Margin of error column",
            """
            The margin of error of each estimate, which is half the width of its confidence \
            interval. Choose it in place of the standard error.\
            """);
    About level =
        About.of(
            Section.DATA,
            "margin-confidence",
            "Confidence level of the margins",
            """
            The level at which the margins of error were published. The American Community \
            Survey uses 0.9, and most other sources use 0.95.\
            """);
    return new ErrorColumns(
        se,
        Optional.empty(),
        margin,
        new NumberOption(level.when(margin.isChosen()), 0.9, Range.between(0, 1)));
  }

  /** Adds {@code variance} too. */
  public ErrorColumns withVariance() {
    ColumnOption option =
        alternative(
            se,
            "variance",
            "Variance column",
            "The sampling variance of each estimate. Choose it in place of the standard error.");
    return new ErrorColumns(se, Optional.of(option), margin, marginConfidence);
  }

  private static ColumnOption alternative(
      ColumnOption se, String key, String title, String description) {
    ColumnSource source = se.source();
    About about = About.of(Section.DATA, key, title, description).when(se.about().shownWhen());
    return ColumnOption.of(about, ColumnKind.NUMERIC, source).asOptional();
  }

  /** The options of which one at most is chosen. */
  public List<ColumnOption> alternatives() {
    return variance.map(option -> List.of(se, option, margin)).orElse(List.of(se, margin));
  }

  /** The chosen column's name. Refuses a choice of several. */
  public Optional<String> chosen(Configuration configuration) {
    List<String> names =
        alternatives().stream().flatMap(option -> configuration.get(option).stream()).toList();
    if (names.size() > 1) {
      throw chooseOne();
    }
    return names.stream().findFirst();
  }

  /** The chosen column's name. Refuses any choice but that of one. */
  public String required(Configuration configuration) {
    return chosen(configuration).orElseThrow(this::chooseOne);
  }

  private InputException chooseOne() {
    List<String> phrases = alternatives().stream().map(option -> option.about().phrase()).toList();
    return new InputException(
        "Choose one of %s, and leave the rest empty.".formatted(Phrases.listed(phrases, "and")));
  }

  /** Each row's standard error, from whichever column is chosen; NaN for a missing cell. */
  public double[] standardErrors(NodeRun run, UsedRows rows) {
    String column = required(run.configuration());
    double[] given = rows.numbers(column, Values.NOT_NEGATIVE);
    if (run.get(margin).isPresent()) {
      double multiplier = multiplier(run);
      return Arrays.stream(given).map(value -> value / multiplier).toArray();
    }
    if (NAME_OF_MARGIN.matcher(column).matches()) {
      run.warn(
          """
          By its name, %s holds margins of error, but it was not chosen as such. If it does, \
          choose it as %s instead.\
          """
              .formatted(Phrases.quoted(column), margin.about().phrase()));
    }
    return run.get(se).isPresent() ? given.clone() : Arrays.stream(given).map(Math::sqrt).toArray();
  }

  /** A sentence on how margins were converted; empty if there were none. */
  public String conversion(NodeRun run) {
    return run.get(margin).isEmpty()
        ? ""
        : "Margins of error at the %s level were divided by %s to give standard errors."
            .formatted(Phrases.percent(run.get(marginConfidence)), Phrases.exact(multiplier(run)));
  }

  private double multiplier(NodeRun run) {
    double quantile = StandardNormal.criticalValue(run.get(marginConfidence));
    return BigDecimal.valueOf(quantile).round(AS_PUBLISHED).doubleValue();
  }
}
