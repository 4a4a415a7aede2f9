package org.smallarea.cli.csv;

import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.smallarea.cli.csv.NumberCells.Seen;
import org.smallarea.cli.csv.Numeral.Form;

/** Settles whether 1,234 and 1.234 are about one or about a thousand, or refuses to. */
final class DecimalMarks {
  private final Source source;
  private final boolean commaSeparated;
  private final Optional<DecimalMark> stated;
  private final Consumer<String> warnings;
  private final Set<Form> formsInFile = EnumSet.noneOf(Form.class);

  DecimalMarks(
      Source source,
      Layout layout,
      List<NumberCells> columns,
      Optional<DecimalMark> stated,
      Consumer<String> warnings) {
    this.source = source;
    this.commaSeparated = layout.separator() == ',';
    this.stated = stated;
    this.warnings = warnings;
    layout.sample().forEach(row -> row.forEach(cell -> formsInFile.add(Numeral.formOf(cell))));
    for (NumberCells column : columns) {
      for (Form form : List.of(Form.DECIMAL_POINT, Form.DECIMAL_COMMA)) {
        column.first(form).ifPresent(seen -> formsInFile.add(form));
      }
    }
  }

  DecimalMark of(NumberCells column) {
    Optional<Seen> point = column.first(Form.DECIMAL_POINT);
    Optional<Seen> comma = column.first(Form.DECIMAL_COMMA);
    if (point.isPresent() && comma.isPresent()) {
      throw source.fault(
          comma.get().line(),
          phrase(column, comma.get())
              + " has a decimal comma, but "
              + quoted(point.get().text())
              + " in line "
              + point.get().line()
              + " has a decimal point. Write the column's numbers in one way.");
    }
    if (stated.isPresent()) {
      Optional<Seen> contrary = stated.get() == DecimalMark.POINT ? comma : point;
      if (contrary.isPresent()) {
        throw source.fault(
            contrary.get().line(),
            phrase(column, contrary.get())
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
    return mark;
  }

  private DecimalMark fromOtherColumns(NumberCells column) {
    Optional<Seen> commaInDoubt = column.first(Form.COMMA_IN_DOUBT);
    Optional<Seen> inDoubt = commaInDoubt.or(() -> column.first(Form.POINT_IN_DOUBT));
    boolean points = formsInFile.contains(Form.DECIMAL_POINT);
    boolean commas = formsInFile.contains(Form.DECIMAL_COMMA);
    boolean usualCsv = commaSeparated && commaInDoubt.isEmpty() && (points || !commas);
    if (inDoubt.isEmpty() || usualCsv || (points && !commas)) {
      return DecimalMark.POINT;
    }
    // Between commas, a quoted 1,2 may be a list, which is too little to multiply a column by.
    if (commas && !points && (!commaSeparated || column.first(Form.POINT_IN_DOUBT).isEmpty())) {
      return DecimalMark.COMMA;
    }
    throw source.fault(
        inDoubt.get().line(),
        phrase(column, inDoubt.get())
            + " may have a decimal mark or a thousands separator. Say which mark is the decimal"
            + " one: --decimal point or --decimal comma.");
  }

  private void warnOfThousands(NumberCells column, Seen seen, DecimalMark mark) {
    String word = mark == DecimalMark.POINT ? "point" : "comma";
    warnings.accept(
        source.at(seen.line())
            + phrase(column, seen)
            + " was read as "
            + seen.text().replace(",", "").replace(".", "")
            + ", because other numbers in the file have a decimal "
            + word
            + ". To confirm that, give --decimal "
            + word
            + ".");
  }

  static String phrase(NumberCells column, Seen seen) {
    return quoted(seen.text()) + " in the column " + quoted(column.name());
  }
}
