package org.smallarea.cli.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;

/**
 * One pass over the rows below the header. Blocks are parsed side by side and taken in the file's
 * order. A block that starts inside a quoted cell is parsed again, joined to that cell's start.
 */
final class Body {
  private static final int SHORTEST_BLOCK = 1 << 17;
  private static final int LONGEST_BLOCK = 1 << 21;
  private static final int LONGEST_OPEN_CELL = 3 * LONGEST_BLOCK / 2;
  private static final int MOST_WARNINGS = 5;
  private static final int BLOCK_PER_COLUMN = 1_000;

  /** One thread decodes the text, and cannot keep more than these busy. */
  private static final int MOST_BLOCKS_AHEAD = 8;

  private record Pending(TextBlock block, ForkJoinTask<BlockRows> rows) {}

  private final Text text;
  private final RowChecks checks;
  private final List<ColumnReader> readers;
  private final List<Landmark> landmarks = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Optional<BlockRows> unfinished = Optional.empty();
  private int rows;
  private long lastLine;

  Body(Text text, RowChecks checks, List<ColumnReader> readers, Consumer<String> warnings) {
    this.text = text;
    this.checks = checks;
    this.readers = readers;
    try (Reader reader = text.open()) {
      long length = (long) BLOCK_PER_COLUMN * checks.layout().width();
      int clamped = (int) Math.max(SHORTEST_BLOCK, Math.min(LONGEST_BLOCK, length));
      read(new TextBlocks(text.source(), reader, clamped));
    } catch (IOException e) {
      throw text.source().unreadable(e);
    }
    this.warnings.stream().limit(MOST_WARNINGS).forEach(warnings);
  }

  int rows() {
    return rows;
  }

  /** The line of the last row. */
  long lastLine() {
    return lastLine;
  }

  List<Landmark> landmarks() {
    return landmarks;
  }

  private void read(TextBlocks blocks) throws IOException {
    int ahead = Math.min(MOST_BLOCKS_AHEAD, 2 * Runtime.getRuntime().availableProcessors());
    Deque<Pending> pending = new ArrayDeque<>();
    while (blocks.hasNext() || !pending.isEmpty()) {
      while (blocks.hasNext() && pending.size() < ahead) {
        TextBlock block = blocks.next();
        ForkJoinTask<BlockRows> task =
            ForkJoinTask.adapt(() -> BlockRows.parse(block, checks, readers));
        pending.add(new Pending(block, task.fork()));
      }
      // The pool has a thread fewer than there are cores, so this one works instead of waiting.
      while (!pending.getFirst().rows().isDone() && runsNewestWaiting(pending)) {
        Thread.onSpinWait();
      }
      take(pending.removeFirst());
    }
  }

  private static boolean runsNewestWaiting(Deque<Pending> pending) {
    for (var newest = pending.descendingIterator(); newest.hasNext(); ) {
      ForkJoinTask<BlockRows> task = newest.next().rows();
      if (!task.isDone() && task.tryUnfork()) {
        task.quietlyInvoke();
        return true;
      }
    }
    return false;
  }

  private void take(Pending next) {
    BlockRows parsed =
        unfinished
            .map(before -> before.block.from(before.unfinished.orElseThrow(), next.block()))
            .map(joined -> BlockRows.parse(joined, checks, readers))
            .orElseGet(next.rows()::join);
    if ((long) rows + parsed.rows > text.lines() - checks.layout().headerLine()) {
      throw text.source().fault("The file grew while it was being read. Run the command again.");
    }
    for (BlockCells column : parsed.columns) {
      column.commit(rows);
    }
    parsed.throwAnyFault();
    parsed.landmarks.forEach(mark -> landmarks.add(new Landmark(mark.kind(), rows + mark.row())));
    warnings.addAll(parsed.warnings);
    rows += parsed.rows;
    lastLine = Math.max(lastLine, parsed.lastLine);
    unfinished = Optional.of(parsed).filter(block -> block.unfinished.isPresent());
    if (unfinished.isPresent()
        && (parsed.block.isLast() || parsed.block.length() > LONGEST_OPEN_CELL)) {
      throw text.source()
          .fault(
              parsed.unfinished.orElseThrow(),
              """
              A quotation mark opens a cell and is not closed. If the file was cut off, as a \
              broken download is, get it again. Otherwise close the mark, or remove it.\
              """);
    }
  }
}
