package org.smallarea.nodes.input;

import java.util.LinkedHashSet;
import java.util.Set;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Phrases;

/** Counts the rows of a table that are skipped for missing values, over any number of batches. */
public final class SkippedRows {
  private final Set<String> columns = new LinkedHashSet<>();
  private long seen;
  private long skipped;
  private long first = Long.MAX_VALUE;

  void see(int rows) {
    seen += rows;
  }

  void blame(String column) {
    columns.add(column);
  }

  void skip(int rows, long firstTableRow) {
    skipped += rows;
    first = Math.min(first, firstTableRow);
  }

  public long count() {
    return skipped;
  }

  /** Warns of them, or refuses the table if they were all its rows. */
  public void report(NodeRun run, InputPort port) {
    if (skipped == 0) {
      return;
    }
    if (skipped == seen) {
      throw new InputException(
          """
          Every row of %s has a missing value in %s, so none is left. Fill them in, or choose \
          other columns.\
          """
              .formatted(port.phrase(), Phrases.few(columns)));
    }
    run.warn(
        "Skipped %s of %s for missing values in %s. The first is row %s."
            .formatted(
                Phrases.counted(skipped, "row"), port.phrase(), Phrases.few(columns), first + 1));
  }
}
