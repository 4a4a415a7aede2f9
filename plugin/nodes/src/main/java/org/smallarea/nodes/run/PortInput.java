package org.smallarea.nodes.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.missing.CodedCells;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Batches;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TableJoiner;

/**
 * What a host gave for one port, whole or in batches, to be read in either way. Its codes for
 * missing values are already missing cells.
 */
final class PortInput implements Batches {
  private static final long UNKNOWN = -1;

  private final InputPort port;
  private final RunContext context;
  private final Batches source;
  private @Nullable Table whole;
  private long rows = UNKNOWN;

  PortInput(InputPort port, Batches given, CodedCells codes, RunContext context) {
    this.port = port;
    this.context = context;
    if (given instanceof Table table) {
      whole = codes.blankedIn(table);
      source = whole;
      rows = table.rows();
    } else {
      source =
          receiver -> given.forEach((batch, done) -> receiver.accept(codes.blankedIn(batch), done));
    }
  }

  @Override
  public void forEach(Receiver receiver) {
    long[] seen = {0};
    source.forEach(
        (batch, done) -> {
          context.checkCancelled();
          seen[0] += batch.rows();
          receiver.accept(batch, done);
        });
    rows = seen[0];
  }

  long rows() {
    if (rows == UNKNOWN) {
      forEach((batch, done) -> {});
    }
    return rows;
  }

  Table whole() {
    if (whole == null) {
      List<Table> parts = new ArrayList<>();
      long[] held = {0};
      forEach(
          (batch, done) -> {
            parts.add(batch);
            held[0] += batch.rows();
            // Joining the parts copies them once.
            Limits.requireMemory(
                (double) Double.BYTES * held[0] * batch.columns().size(),
                "Holding " + Phrases.grouped(held[0]) + " or more rows of " + port.phrase(),
                "Use fewer of its rows or columns");
          });
      whole = TableJoiner.join(parts);
    }
    return whole;
  }
}
