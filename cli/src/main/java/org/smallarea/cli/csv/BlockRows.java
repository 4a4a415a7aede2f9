package org.smallarea.cli.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/**
 * The wanted cells of one block, and what else was met in it. A fault is kept and not thrown, since
 * it holds only if the block before did not end inside a cell.
 */
final class BlockRows {
  private static final int MOST_NOTES = 100;

  final TextBlock block;
  final BlockCells[] columns;
  final List<Landmark> landmarks = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  int rows;
  long lastLine;

  /** The line of a row that is still inside quotation marks at the block's end. */
  OptionalLong unfinished = OptionalLong.empty();

  private final RowChecks checks;
  private final Layout layout;
  private final boolean padded;
  private @Nullable InputException fault;
  private boolean misquoted;
  private long endLine = Long.MAX_VALUE;

  private BlockRows(TextBlock block, RowChecks checks, List<ColumnReader> readers, boolean padded) {
    this.block = block;
    this.checks = checks;
    this.layout = checks.layout();
    this.padded = padded;
    this.columns = new BlockCells[readers.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = readers.get(i).newBlock(block.mostRows());
    }
    if (block.isLast()) {
      notes().ifPresent(this::stopAt);
    }
    visit(this::add)
        .ifPresent(
            line -> {
              if (line < endLine) {
                misquoted = true;
                fault = RowParser.brokenQuotation(checks.source(), line);
              }
            });
  }

  static BlockRows parse(TextBlock block, RowChecks checks, List<ColumnReader> readers) {
    BlockRows strict = new BlockRows(block, checks, readers, false);
    if (!strict.misquoted || !RowParser.allowsPadding(checks.layout().separator())) {
      return strict;
    }
    BlockRows lenient = new BlockRows(block, checks, readers, true);
    return lenient.misquoted && lenient.fault != null ? strict : lenient;
  }

  void throwAnyFault() {
    if (fault != null) {
      throw fault;
    }
  }

  private OptionalLong visit(Predicate<Row> visitor) {
    try {
      return RowParser.visit(block.open(), block.firstLine(), layout.separator(), padded, visitor);
    } catch (IOException e) {
      throw new UncheckedIOException("Text in memory could not be read", e);
    }
  }

  private Optional<Head.Line> notes() {
    List<Head.Line> lines = new ArrayList<>();
    visit(
        row -> {
          if (row.line() > layout.headerLine()
              && !row.endsWith(TextBlock.END)
              && !checks.isComment(row)) {
            lines.add(Head.Line.of(row));
          }
          return true;
        });
    return TableNotes.first(
        lines.subList(Math.max(0, lines.size() - MOST_NOTES), lines.size()),
        layout,
        block.nextLine());
  }

  private void stopAt(Head.Line note) {
    endLine = note.number();
    warnings.add(
        checks.source().at(endLine)
            + Phrases.quoted(layout.joined(note.cells().subList(0, note.usedWidth())))
            + " and any lines below it were skipped as notes under the table.");
  }

  private boolean add(Row row) {
    misquoted |= row.splitsAQuotedCell();
    if (row.line() >= endLine) {
      return false;
    }
    if (row.endsWith(TextBlock.END) && (row.brokenCell() >= 0 || row.line() >= block.nextLine())) {
      unfinished = row.brokenCell() >= 0 ? OptionalLong.of(row.line()) : unfinished;
      return false;
    }
    if (row.line() <= layout.headerLine()) {
      return true;
    }
    if (checks.isComment(row)) {
      if (row.text(0).startsWith("# Adaptation terminated")) {
        landmarks.add(new Landmark(Landmark.Kind.END_OF_WARM_UP, rows));
      }
      return true;
    }
    try {
      if (checks.startsNextChain(row)) {
        landmarks.add(new Landmark(Landmark.Kind.NEXT_CHAIN, rows));
        return true;
      }
      checks.check(row, warnings);
    } catch (InputException e) {
      fault = e;
      return false;
    }
    for (BlockCells column : columns) {
      column.add(row);
    }
    rows++;
    lastLine = row.line();
    return true;
  }
}
