package org.smallarea.nodes.direct;

import static org.smallarea.nodes.spec.Phrases.counted;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.PopulationColumns;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.areas.ReportedUnits;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Column;

/** What gets an estimate: each area, or each subgroup of each area. Numbered area by area. */
final class SampleDomains implements ReportedUnits {
  /** For a domain's sums, its row and its note. */
  private static final double BYTES_PER_DOMAIN = 200;

  private final Areas areas;
  private final Optional<SortedLevels> subgroups;
  private final int levels;
  private final int[] ofListedRow;
  private final int[] listedRows;

  SampleDomains(NodeRun run, UsedRows listed) {
    Optional<PopulationScan> population =
        run.has(DirectOptions.POPULATION) && run.get(DirectOptions.AREA).isPresent()
            ? Optional.of(PopulationScan.of(run, PopulationColumns.chosen(run)))
            : Optional.empty();
    areas = Areas.between(run, listed, population);
    subgroups = run.get(DirectOptions.SPLIT_BY).map(name -> SortedLevels.of(run, listed, name));
    levels = subgroups.map(sorted -> sorted.names().size()).orElse(1);
    requireMemory(1);
    ofListedRow = subgroups.isEmpty() ? areas.ofSample() : new int[listed.size()];
    subgroups.ifPresent(
        sorted ->
            Arrays.setAll(ofListedRow, i -> areas.ofSample()[i] * levels + sorted.codes()[i]));
    listedRows = new int[count()];
    for (int domain : ofListedRow) {
      listedRows[domain]++;
    }
  }

  /** Refuses more rows of estimates than the memory holds. */
  void requireMemory(int quantities) {
    double rows = (double) areas.count() * levels * quantities;
    Limits.requireMemory(
        BYTES_PER_DOMAIN * rows,
        "A table of " + counted((long) rows, "estimate"),
        "Estimate fewer areas or subgroups at a time");
  }

  Areas areas() {
    return areas;
  }

  int count() {
    return areas.count() * levels;
  }

  /** Those that follow are of sampled areas that the population lacks. */
  @Override
  public int reported() {
    return areas.reported() * levels;
  }

  @Override
  public String name(int domain) {
    return areas.name(area(domain))
        + subgroups.map(sorted -> ", " + sorted.names().get(level(domain))).orElse("");
  }

  @Override
  public Column column(int[] domains) {
    return areas.column(Arrays.stream(domains).map(this::area).toArray());
  }

  @Override
  public Optional<Column> subgroups(int[] domains) {
    return subgroups.map(
        sorted -> sorted.cells().take(Arrays.stream(domains).map(this::level).toArray()));
  }

  /** With the rows of weight zero. */
  @Override
  public int sampleSize(int domain) {
    return listedRows[domain];
  }

  /** The population only lists the areas, so its rows do not enter any estimate. */
  @Override
  public boolean lostPopulationRows(int domain) {
    return false;
  }

  int levels() {
    return levels;
  }

  int area(int domain) {
    return domain / levels;
  }

  int level(int domain) {
    return domain % levels;
  }

  /** The domains of one subgroup. */
  int[] ofLevel(int level) {
    return IntStream.range(0, areas.count()).map(area -> area * levels + level).toArray();
  }

  /** Do not change the array. */
  int[] ofListedRow() {
    return ofListedRow;
  }
}
