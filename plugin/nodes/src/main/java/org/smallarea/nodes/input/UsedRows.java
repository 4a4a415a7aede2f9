package org.smallarea.nodes.input;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.options.Missing;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/**
 * The rows of an input that a node works with, numbered from 0. It remembers their places in the
 * table, so that a message can name the row that the user sees.
 */
public final class UsedRows {
  /** The most that one step makes of a column: a copy, its codes, and a stream's buffer. */
  private static final double BYTES_PER_STEP = 24;

  private final RunContext context;
  private final InputPort port;
  private final Table table;
  private final int[] rows;

  /** How many rows of the port came before this table, if it is a batch. */
  private final long start;

  private UsedRows(RunContext context, InputPort port, Table table, int[] rows, long start) {
    this.context = context;
    this.port = port;
    this.table = table;
    this.rows = rows;
    this.start = start;
  }

  /** Every row, missing cells and all. An empty table is refused. */
  public static UsedRows all(NodeRun run, InputPort port) {
    Table table = run.table(port);
    if (table.rows() == 0) {
      throw noRows(port);
    }
    return ofBatch(run, port, table, 0);
  }

  /** Every row of a batch that follows {@code start} earlier rows of the port. */
  public static UsedRows ofBatch(NodeRun run, InputPort port, Table batch, long start) {
    beforeStep(run.context(), port, batch.rows());
    return new UsedRows(
        run.context(), port, batch, IntStream.range(0, batch.rows()).toArray(), start);
  }

  public static InputException noRows(InputPort port) {
    return new InputException(
        "There are no rows in %s. Check the steps or the file that it comes from."
            .formatted(port.phrase()));
  }

  /** A node knows its own need only once it has checked the rows, and that takes memory too. */
  private static void beforeStep(RunContext context, InputPort port, int rows) {
    context.checkCancelled();
    Limits.requireMemory(
        BYTES_PER_STEP * rows,
        "Checking " + counted(rows, "row") + " of " + port.phrase(),
        "Use fewer rows or columns");
  }

  /** The rows that have a value in every column that an option chooses from this port. */
  public static UsedRows complete(NodeRun run, InputPort port) {
    Configuration configuration = run.configuration();
    Schema schema = run.table(port).schema();
    List<String> columns =
        configuration.spec().columnUses(port, configuration.settings()).stream()
            .map(ColumnUse::name)
            .filter(schema::has)
            .distinct()
            .toList();
    return all(run, port).completeIn(run, columns);
  }

  /** Those of these rows with a value in each column. The others are counted, or fail the node. */
  public UsedRows completeIn(NodeRun run, List<String> columns) {
    SkippedRows skipped = new SkippedRows();
    UsedRows complete = completeIn(run, columns, skipped);
    skipped.report(run, port);
    return complete;
  }

  /** Likewise for a batch, whose skipped rows are reported with those of the other batches. */
  public UsedRows completeIn(NodeRun run, List<String> columns, SkippedRows skipped) {
    skipped.see(size());
    boolean fail = run.get(SharedOptions.MISSING) == Missing.FAIL;
    BitSet incomplete = new BitSet();
    for (String name : columns) {
      run.context().checkCancelled();
      BitSet missing = missingIn(table.column(name));
      if (missing.isEmpty()) {
        continue;
      }
      if (fail) {
        throw new InputException(
            "The value of %s is missing in %s. Fill it in, or set %s to skip."
                .formatted(
                    quoted(name),
                    place(missing.nextSetBit(0)),
                    SharedOptions.MISSING.about().phrase()));
      }
      skipped.blame(name);
      incomplete.or(missing);
    }
    if (incomplete.isEmpty()) {
      return this;
    }
    skipped.skip(incomplete.cardinality(), placeInTable(incomplete.nextSetBit(0)));
    return where(i -> !incomplete.get(i));
  }

  private BitSet missingIn(Column column) {
    BitSet ofTable = column.missing();
    if (ofTable.isEmpty() || skipped() == 0) {
      return ofTable;
    }
    BitSet missing = new BitSet();
    for (int i = 0; i < rows.length; i++) {
      if (ofTable.get(rows[i])) {
        missing.set(i);
      }
    }
    return missing;
  }

  /** Those of these rows that pass the test, with no warning. */
  public UsedRows where(IntPredicate keep) {
    return new UsedRows(
        context,
        port,
        table,
        IntStream.range(0, rows.length).filter(keep).map(i -> rows[i]).toArray(),
        start);
  }

  public InputPort port() {
    return port;
  }

  public int size() {
    return rows.length;
  }

  /** How many rows of the table are not among these. */
  public int skipped() {
    return table.rows() - rows.length;
  }

  /** The position in the table, from 0, of used row {@code i}. */
  public int tableRow(int i) {
    return rows[i];
  }

  /** Likewise, counting the batches before this one. */
  public long placeInTable(int i) {
    return start + rows[i];
  }

  /** For messages: {@code row 12 of the sample table}, counted from 1 below the header. */
  public String place(int i) {
    return "row " + (placeInTable(i) + 1) + " of " + port.phrase();
  }

  public boolean has(String column) {
    return table.find(column).isPresent();
  }

  /** The column's cells in these rows. */
  public Column column(String name) {
    beforeStep(context, port, size());
    return skipped() == 0 ? table.column(name) : table.column(name).take(rows);
  }

  /** The cells of a column of names or codes, of which none may be infinite. */
  public Column labels(String name) {
    return table.column(name) instanceof NumberColumn
        ? new NumberColumn(name, numbers(name, Values.ANY))
        : column(name);
  }

  /** A numeric column's checked cells, with NaN for missing ones. Do not change the array. */
  public double[] numbers(String name, Values allowed) {
    double[] values = Table.of(column(name)).numbers(name);
    double largest = allowed.largest();
    for (int i = 0; i < values.length; i++) {
      if (allowed != Values.ANY && !allowed.allow(values[i]) && Double.isFinite(values[i])) {
        throw badValue(name, i, "must be " + allowed.phrase() + ". Correct or remove the row.");
      }
      if (Math.abs(values[i]) > largest) {
        throw badValue(
            name,
            i,
            Double.isInfinite(values[i])
                ? "must be " + Values.ANY.phrase() + ". Correct or remove the row."
                : "that is too large to compute with. Correct the row, or rescale the column.");
      }
    }
    return values;
  }

  /** The checked cells of an optional column, or ones if none is chosen. */
  public double[] numbersOrOnes(Optional<String> name, Values allowed) {
    if (name.isPresent()) {
      return numbers(name.get(), allowed);
    }
    beforeStep(context, port, size());
    double[] ones = new double[size()];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** The refusal of row {@code i} for repeating the name of an area, a group or the like. */
  public InputException repeated(String what, String name, int i) {
    return new InputException(
        """
        The %s %s appears again in %s, which must have one row per %s. Combine or filter its \
        rows.\
        """
            .formatted(what, quoted(name), place(i), what));
  }

  /** {@code The value of "w" in row 3 of the sample table is -1, but} and then the complaint. */
  public InputException badValue(String column, int i, String complaint) {
    Column cells = table.column(column);
    String value =
        cells instanceof NumberColumn numbers
            ? Phrases.exact(numbers.number(rows[i]))
            : cells.text(rows[i]);
    return new InputException(
        "The value of "
            + quoted(column)
            + " in "
            + place(i)
            + " is "
            + (cells instanceof TextColumn ? quoted(value) : value)
            + ", but "
            + complaint);
  }
}
