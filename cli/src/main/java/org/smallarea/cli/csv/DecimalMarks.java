package org.smallarea.cli.csv;

import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.smallarea.cli.csv.NumberReader.Seen;
import org.smallarea.cli.csv.Numeral.Form;

/** Settles whether 1,234 and 1.234 are about one or about a thousand, or refuses to. */
final class DecimalMarks {
  private final Source source;
  private final Layout layout;
  private final Optional<DecimalMark> stated;
  private final List<String> thousands;
  private final Consumer<String> warnings;
  private final Set<Form> formsInFile = EnumSet.noneOf(Form.class);
  private boolean sampleSeen;

  DecimalMarks(
      Source source,
      Layout layout,
      List<NumberReader> columns,
      ReadOptions options,
      Consumer<String> warnings) {
    this.source = source;
    this.stated = options.decimal();
    this.thousands = options.thousands();
    this.warnings = warnings;
    this.layout = layout;
    for (NumberReader column : columns) {
      for (Form form : List.of(Form.DECIMAL_POINT, Form.DECIMAL_COMMA)) {
        column.first(form).ifPresent(seen -> formsInFile.add(form));
      }
    }
  }

  DecimalMark of(NumberReader column) {
    Optional<Seen> point = column.first(Form.DECIMAL_POINT);
    Optional<Seen> comma = column.first(Form.DECIMAL_COMMA);
    if (point.isPresent() && comma.isPresent()) {
      throw source.fault(
          comma.get().line(),
          column.phrase(comma.get())
              + " has a decimal comma, but "
              + quoted(point.get().text())
              + " in line "
              + point.get().line()
              + " has a decimal point. Write the column's numbers in one way.");
    }
    if (point.isEmpty()
        && comma.isEmpty()
        && thousands.stream().anyMatch(column.name()::equalsIgnoreCase)) {
      return column.first(Form.POINT_IN_DOUBT).isPresent() ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    if (stated.isPresent()) {
      Optional<Seen> contrary = stated.get() == DecimalMark.POINT ? comma : point;
      if (contrary.isPresent()) {
        throw source.fault(
            contrary.get().line(),
            column.phrase(contrary.get())
                + " does not have the mark that --decimal names. Correct one or the other.");
      }
      return stated.get();
    }
    DecimalMark mark =
        point.isPresent()
            ? DecimalMark.POINT
            : comma.isPresent() ? DecimalMark.COMMA : fromOtherColumns(column);
    column
        .first(mark == DecimalMark.POINT ? Form.COMMA_IN_DOUBT : Form.POINT_IN_DOUBT)
        .ifPresent(seen -> warnOfThousands(column, seen, mark));
    if (point.isEmpty() && comma.isEmpty() && looksLikeCounts(column)) {
      column
          .first(mark == DecimalMark.POINT ? Form.POINT_IN_DOUBT : Form.COMMA_IN_DOUBT)
          .ifPresent(seen -> warnOfDecimals(column, seen, mark));
    }
    return mark;
  }

  private DecimalMark fromOtherColumns(NumberReader column) {
    Optional<Seen> commaInDoubt = column.first(Form.COMMA_IN_DOUBT);
    Optional<Seen> inDoubt = commaInDoubt.or(() -> column.first(Form.POINT_IN_DOUBT));
    if (inDoubt.isEmpty()) {
      return DecimalMark.POINT;
    }
    if (!sampleSeen) {
      layout.sample().forEach(row -> row.cells().forEach(c -> formsInFile.add(Numeral.formOf(c))));
      sampleSeen = true;
    }
    boolean commaSeparated = layout.separator() == ',';
    boolean points = formsInFile.contains(Form.DECIMAL_POINT);
    boolean commas = formsInFile.contains(Form.DECIMAL_COMMA);
    boolean usualCsv = commaSeparated && commaInDoubt.isEmpty() && (points || !commas);
    if (usualCsv || (points && !commas)) {
      return DecimalMark.POINT;
    }
    // Between commas, a quoted 1,2 may be a list, which is too little to multiply a column by.
    if (commas && !points && (!commaSeparated || column.first(Form.POINT_IN_DOUBT).isEmpty())) {
      return DecimalMark.COMMA;
    }
    throw source.fault(
        inDoubt.get().line(),
        column.phrase(inDoubt.get())
            + " may have a decimal mark or a thousands separator. Say which mark is the decimal"
            + " one: --decimal point or --decimal comma.");
  }

  /** Such as 12.340 and 950: every number without a mark is one that would need no grouping. */
  private static boolean looksLikeCounts(NumberReader column) {
    boolean mixed = column.first(Form.NEUTRAL).isPresent();
    return column.largestWhole() < 1000
        && (column.holdsCounts()
            || (mixed && (column.hasTrailingZero() || column.largestWhole() >= 100)));
  }

  private void warnOfDecimals(NumberReader column, Seen seen, DecimalMark mark) {
    warnings.accept(
        source.at(seen.line())
            + """
            %s was read with a decimal mark, but the column looks like whole numbers with a mark \
            between thousands. If it means %s, give --thousands %s. If not, give --decimal %s.\
            """
                .formatted(
                    column.phrase(seen),
                    seen.text().replace(",", "").replace(".", ""),
                    quoted(column.name()),
                    mark == DecimalMark.POINT ? "point" : "comma"));
  }

  private void warnOfThousands(NumberReader column, Seen seen, DecimalMark mark) {
    String word = mark == DecimalMark.POINT ? "point" : "comma";
    warnings.accept(
        source.at(seen.line())
            + column.phrase(seen)
            + " was read as "
            + seen.text().replace(",", "").replace(".", "")
            + ", because other numbers in the file have a decimal "
            + word
            + ". To confirm that, give --decimal "
            + word
            + ".");
  }
}
