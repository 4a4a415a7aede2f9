package org.smallarea.nodes.missing;

import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.MissingCodes;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.NumericColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.table.WholeColumn;

/**
 * Makes missing cells of the user's codes and of those that can mean nothing else, in one port's
 * table or in each of its batches. It warns of values that only look like codes.
 */
public final class CodedCells {
  private final InputPort port;
  private final MissingCodes stated;
  private final List<ColumnUse> uses;
  private final Set<String> areaColumns = new HashSet<>();
  private final boolean fromFile;
  private final Consumer<String> warnings;

  /**
   * @param fromFile whether a reader has already judged how the cells were spelled
   */
  public CodedCells(
      Configuration configuration, InputPort port, boolean fromFile, Consumer<String> warnings) {
    this.port = port;
    this.stated = MissingCodes.parse(configuration.get(MissingCodes.OPTION));
    this.uses = configuration.spec().columnUses(port, configuration.settings());
    this.fromFile = fromFile;
    this.warnings = warnings;
    configuration.spec().choosers().stream()
        .filter(chooser -> chooser.key().equals("area"))
        .forEach(chooser -> areaColumns.addAll(chooser.chosen(configuration.settings())));
  }

  /** The table itself if it has no code. */
  public Table blankedIn(Table table) {
    List<Column> columns = new ArrayList<>();
    boolean changed = false;
    for (Column column : table.columns()) {
      CodeSet codes = new CodeSet(stated, column.name());
      Column blanked = column instanceof TextColumn text ? blanked(text, codes) : column;
      if (blanked instanceof NumericColumn numbers && numbers.type() != ColumnType.BOOLEAN) {
        blanked = checked(numbers, codes);
      }
      changed |= blanked != column;
      columns.add(blanked);
    }
    return changed ? new Table(table.rows(), columns) : table;
  }

  private boolean holdsAmounts(String column) {
    return uses.stream()
        .anyMatch(use -> use.name().equals(column) && use.kind() != ColumnKind.LABEL);
  }

  /** Most columns hold no code, which their smallest and largest values show. */
  private Column checked(NumericColumn column, CodeSet codes) {
    ValueRange range = ValueRange.of(column);
    boolean mayHoldCodes =
        codes.hasAnyIn(range) || range.lowest() <= KnownCodes.HIGHEST_CENSUS_CODE;
    NumericColumn blanked = mayHoldCodes ? blanked(column, codes) : column;
    if (holdsAmounts(column.name())) {
      OddNumbers.describe(
              blanked, mayHoldCodes ? ValueRange.of(blanked) : range, phrase(column), !fromFile)
          .ifPresent(warnings);
    }
    return blanked;
  }

  private NumericColumn blanked(NumericColumn column, CodeSet codes) {
    BitSet coded = new BitSet();
    Set<Double> found = new HashSet<>();
    for (int row = 0; row < column.size(); row++) {
      double value = column.number(row);
      boolean named = codes.has(value);
      if (named || KnownCodes.isCensusCode(value)) {
        coded.set(row);
        if (found.add(value)) {
          report(column, Phrases.exact(value), named, codes);
        }
      }
    }
    if (coded.isEmpty()) {
      return column;
    }
    if (column instanceof WholeColumn whole) {
      coded.or(whole.missing());
      return new WholeColumn(whole.name(), whole.type(), whole.values(), coded);
    }
    double[] values = ((NumberColumn) column).values().clone();
    coded.stream().forEach(row -> values[row] = Double.NaN);
    return new NumberColumn(column.name(), values);
  }

  private Column blanked(TextColumn column, CodeSet codes) {
    List<String> labels = column.dictionary();
    boolean literal = stated.takesLabelsLiterally(column.name());
    // Beside .py, a label such as .c is a kind of file.
    boolean programCodes =
        !literal
            && labels.stream()
                .noneMatch(label -> label.startsWith(".") && label.matches("\\.\\p{L}{2,}"));
    BitSet coded = new BitSet();
    for (int code = 0; code < labels.size(); code++) {
      String label = labels.get(code).strip();
      boolean named = codes.has(label);
      if (named
          || (programCodes && KnownCodes.isProgramCode(label))
          || (!literal && isCensusCode(label))) {
        coded.set(code);
        report(column, label, named, codes);
      } else if (!fromFile && !literal && KnownCodes.MISSING_LABELS.contains(label)) {
        warnOfLabel(column, label);
      }
    }
    if (coded.isEmpty()) {
      return column;
    }
    int[] cells = column.codes().clone();
    for (int row = 0; row < cells.length; row++) {
      cells[row] = cells[row] >= 0 && coded.get(cells[row]) ? -1 : cells[row];
    }
    TextColumn text = new TextColumn(column.name(), cells, labels);
    return isOnlyAResponse(column.name()) ? asNumbersIfAllAre(text, coded) : text;
  }

  private static boolean isCensusCode(String label) {
    return label.startsWith("-") && KnownCodes.isCensusCode(CodeSet.valueOf(label));
  }

  private boolean isOnlyAResponse(String column) {
    return holdsAmounts(column)
        && uses.stream()
            .allMatch(use -> !use.name().equals(column) || use.kind() == ColumnKind.RESPONSE);
  }

  /** It was the codes that made KNIME's reader take such a column for text. */
  private static Column asNumbersIfAllAre(TextColumn column, BitSet coded) {
    double[] valueOfCode = new double[column.dictionary().size()];
    for (int code = coded.nextClearBit(0);
        code < valueOfCode.length;
        code = coded.nextClearBit(code + 1)) {
      String label = column.dictionary().get(code).strip();
      valueOfCode[code] = CodeSet.valueOf(label);
      if (Double.isNaN(valueOfCode[code]) || label.contains(",")) {
        return column;
      }
    }
    double[] values = new double[column.size()];
    for (int row = 0; row < values.length; row++) {
      values[row] = column.isMissing(row) ? Double.NaN : valueOfCode[column.codes()[row]];
    }
    return new NumberColumn(column.name(), values);
  }

  private void report(Column column, String code, boolean named, CodeSet codes) {
    if (!named) {
      warnings.accept(
          "The column %s holds %s, which is %s for a missing value. Those cells count as missing."
              .formatted(
                  phrase(column),
                  code.startsWith("-") ? code : quoted(code),
                  code.startsWith("-")
                      ? "the US Census Bureau's code"
                      : "a code of Stata, SAS or SPSS"));
    } else if (areaColumns.contains(column.name()) && codes.mayBeMeantForAnotherColumn(code)) {
      warnings.accept(
          """
          The area %s in %s counts as missing, because %s names it for every column. If the code \
          is meant for one column, put that column's name before it, as in answer=%s.\
          """
              .formatted(quoted(code), phrase(column), MissingCodes.OPTION.about().phrase(), code));
    }
  }

  private void warnOfLabel(TextColumn column, String label) {
    boolean used = uses.stream().anyMatch(use -> use.name().equals(column.name()));
    if (used && !(label.equals("NA") && KnownCodes.areTwoLetterCodes(column.dictionary()))) {
      warnings.accept(
          "%s in the column %s was taken as a label. If it means a missing value, name it in %s."
              .formatted(quoted(label), phrase(column), MissingCodes.OPTION.about().phrase()));
    }
  }

  private String phrase(Column column) {
    return quoted(column.name()) + " of " + port.phrase();
  }
}
