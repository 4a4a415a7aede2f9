package org.smallarea.nodes.areas;

import java.util.Optional;
import org.smallarea.nodes.table.Column;

/**
 * What the rows of an {@code estimates} table are about: areas, regions, or subgroups of either.
 */
public interface ReportedUnits {
  /** How many get an estimate. They are numbered from 0. */
  int reported();

  /** For messages. */
  String name(int unit);

  /** The {@code area} column of these units. */
  Column column(int[] units);

  /** The subgroup column of these units, under its own name, if there is one. */
  default Optional<Column> subgroups(int[] units) {
    return Optional.empty();
  }

  /** The unit's number of sample rows; negative if it is unknown. */
  int sampleSize(int unit);

  /** Whether population rows that may be the unit's were skipped. */
  boolean lostPopulationRows(int unit);
}
