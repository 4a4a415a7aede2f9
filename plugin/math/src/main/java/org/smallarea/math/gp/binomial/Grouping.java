package org.smallarea.math.gp.binomial;

import java.util.ArrayList;
import java.util.List;
import org.smallarea.math.gp.Population;
import org.smallarea.math.gp.average.CellShares;
import org.smallarea.math.gp.cells.DistinctCells;
import org.smallarea.math.numerics.Vectors;

/**
 * How a population's rows are added up: into reported units, and those into the wholes with which
 * they are compared.
 *
 * @param counts what each row counts for
 * @param wholeOfUnit empty, with no wholes, if nothing is compared
 */
public record Grouping(double[] counts, int[] unitOfRow, int units, int[] wholeOfUnit, int wholes) {
  /** The areas, without comparisons. */
  public static Grouping byArea(Population population) {
    return new Grouping(
        population.counts(), population.cells().area(), population.areas(), new int[0], 0);
  }

  /** Each whole's cells, and if there are several, those of the entire population. */
  List<CellShares> wholesAndAll(DistinctCells cells) {
    List<CellShares> groups = new ArrayList<>();
    if (wholes > 0) {
      groups.addAll(
          CellShares.byGroup(cells, counts, Vectors.take(wholeOfUnit, unitOfRow), wholes));
    }
    if (wholes > 1) {
      groups.addAll(CellShares.byGroup(cells, counts, new int[counts.length], 1));
    }
    return groups;
  }
}
