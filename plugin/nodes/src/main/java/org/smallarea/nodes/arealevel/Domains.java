package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;

/** The domains of either table, numbered from 0 by area and then by period. */
public final class Domains {
  static final int NONE = -1;

  /** For a domain's values in the model, its output row and its points in the view. */
  private static final double BYTES_PER_DOMAIN = 600;

  private final Areas areas;
  private final Periods periods;
  private final boolean listed;
  private final int[] area;
  private final int[] period;
  private final int[] sampleRow;
  private final int[] piece;

  /** Refuses a sample that repeats a domain. */
  Domains(
      NodeRun run,
      UsedRows sample,
      Optional<String> periodColumn,
      Areas areas,
      Optional<PopulationAverages> population) {
    this.areas = areas;
    listed = population.isPresent();
    long[] ofSample = Periods.read(sample, periodColumn);
    Optional<long[]> ofPieces = population.flatMap(PopulationAverages::periods);
    periods = new Periods(periodColumn, ofSample, ofPieces.orElse(new long[0]));
    int count = periods.count();
    int pieces = population.map(averages -> averages.areas().length).orElse(0);
    long most = Math.max(sample.size(), (long) pieces * (ofPieces.isPresent() ? 1 : count));
    Limits.requireMemory(
        BYTES_PER_DOMAIN * most + 8.0 * areas.count() * count,
        "A model of "
            + counted(areas.count(), "area")
            + (count > 1 ? " in " + counted(count, "period") : ""),
        "Fit it to fewer areas at a time");

    int[] rowAt = nowhere(Math.multiplyExact(areas.count(), count));
    for (int row = 0; row < ofSample.length; row++) {
      int place = areas.ofSample()[row] * count + periods.numberOf(ofSample[row]);
      if (rowAt[place] != NONE) {
        throw repeated(run, sample, row, areas.name(place / count), periodColumn, ofSample[row]);
      }
      rowAt[place] = row;
    }
    int[] pieceAt = nowhere(rowAt.length);
    for (int g = 0; g < pieces; g++) {
      int first = population.orElseThrow().areas()[g] * count;
      if (ofPieces.isPresent()) {
        pieceAt[first + periods.numberOf(ofPieces.get()[g])] = g;
      } else {
        Arrays.fill(pieceAt, first, first + count, g);
      }
    }
    int[] places =
        IntStream.range(0, rowAt.length)
            .filter(i -> rowAt[i] != NONE || pieceAt[i] != NONE)
            .toArray();
    area = Arrays.stream(places).map(place -> place / count).toArray();
    period = Arrays.stream(places).map(place -> place % count).toArray();
    sampleRow = Vectors.take(rowAt, places);
    piece = Vectors.take(pieceAt, places);
  }

  private static int[] nowhere(int places) {
    int[] none = new int[places];
    Arrays.fill(none, NONE);
    return none;
  }

  private static InputException repeated(
      NodeRun run, UsedRows sample, int row, String area, Optional<String> column, long period) {
    if (column.isPresent()) {
      return new InputException(
          """
          The area %s appears again for the period %d in %s, which must have one row per area and \
          period. If the rows are for subgroups, filter the table to one of them.\
          """
              .formatted(quoted(area), period, sample.place(row)));
    }
    String overTime =
        run.configuration()
            .spec()
            .option("period")
            .map(option -> "set " + option.about().phrase())
            .orElse("use the Spatial and Temporal Estimator (space-time)");
    return new InputException(
        """
        The area %s appears again in %s, which must have one row per area. If the rows are for \
        years or other periods, %s. If they are for subgroups, filter the table to one of them. If \
        they are respondents, run the Direct Estimator (direct) first.\
        """
            .formatted(quoted(area), sample.place(row), overTime));
  }

  public Areas areas() {
    return areas;
  }

  public Periods periods() {
    return periods;
  }

  public int count() {
    return area.length;
  }

  public int area(int domain) {
    return area[domain];
  }

  public int period(int domain) {
    return period[domain];
  }

  public String areaName(int domain) {
    return areas.name(area[domain]);
  }

  /** Whether the domain gets a row: it is the population's, or there is no population. */
  public boolean isReported(int domain) {
    return !listed || piece[domain] != NONE;
  }

  /** The domains that pass the test, ascending. */
  public int[] where(IntPredicate test) {
    return IntStream.range(0, count()).filter(test).toArray();
  }

  /** Or {@link #NONE}. */
  int sampleRow(int domain) {
    return sampleRow[domain];
  }

  /** Its position in the population's averages, or {@link #NONE}. */
  int piece(int domain) {
    return piece[domain];
  }
}
