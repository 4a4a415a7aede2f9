package org.smallarea.nodes.areas;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.nodes.input.LabelMatch;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.table.WholeColumn;

/**
 * The areas of a run, numbered from 0. The first {@link #reported} get estimates: the population's
 * in its order, or without one the sample's. Sampled areas that the population lacks follow them.
 */
public final class Areas implements ReportedUnits {
  private final Column reportedLabels;
  private final List<String> names;
  private final int[] ofSample;
  private final int[] sampleSizes;
  private final BitSet incomplete;

  private Areas(Column reportedLabels, List<String> names, int[] ofSample, BitSet incomplete) {
    this.incomplete = incomplete;
    this.reportedLabels = reportedLabels.renamed("area");
    this.names = names;
    this.ofSample = ofSample;
    this.sampleSizes = new int[names.size()];
    for (int area : ofSample) {
      sampleSizes[area]++;
    }
  }

  /**
   * By the node's {@code area} option; one area, {@code all}, if that is optional and unset. The
   * population's areas keep their numbers, and stay even if all their rows were skipped.
   */
  public static Areas between(NodeRun run, UsedRows sample, Optional<PopulationScan> population) {
    Optional<Labels> sampled = run.get(SharedOptions.AREA).map(column -> Labels.of(sample, column));
    if (population.isEmpty()) {
      return sampled.map(labels -> of(run, labels)).orElseGet(() -> all(sample.size()));
    }
    PopulationScan scan = population.get();
    return sampled
        .map(labels -> matched(run, labels, scan.areaLabels().orElseThrow()))
        .orElseGet(() -> all(sample.size()))
        .lacking(scan);
  }

  /** These areas, knowing which of them lost rows in the scan that they were matched with. */
  public Areas lacking(PopulationScan scan) {
    return new Areas(reportedLabels, names, ofSample, scan.areasThatLostRows());
  }

  /** The areas of one table, which counts as the sample. No label may be missing. */
  public static Areas of(NodeRun run, Labels labels) {
    return new Areas(
        labels.warnOfLookalikes(run).levelColumn(), labels.levels(), labels.codes(), new BitSet());
  }

  /** The single area {@code all}. */
  public static Areas all(int sampleRows) {
    return new Areas(
        TextColumn.of("area", List.of("all")), List.of("all"), new int[sampleRows], new BitSet());
  }

  /** The areas of two tables. No label may be missing. */
  public static Areas matched(NodeRun run, Labels sample, Labels population) {
    int[] areaOfLevel = LabelMatch.of(sample, population.warnOfLookalikes(run));
    List<String> names = new ArrayList<>(population.levels());
    for (int level = 0; level < areaOfLevel.length; level++) {
      if (areaOfLevel[level] < 0) {
        areaOfLevel[level] = names.size();
        names.add(sample.levels().get(level));
      }
    }
    List<String> strays = names.subList(population.count(), names.size());
    if (strays.size() == sample.count()) {
      throw sample.nothingInCommon(population, "area");
    }
    if (!strays.isEmpty()) {
      run.warn(
          "Sampled areas that are not in %s get no estimate, though their rows are used (%s)."
              .formatted(population.phrase(), Phrases.countedFew(strays, "area")));
    }
    int[] ofSample = Arrays.stream(sample.codes()).map(level -> areaOfLevel[level]).toArray();
    return new Areas(population.levelColumn(), names, ofSample, new BitSet());
  }

  /** The number of areas in either table. */
  public int count() {
    return names.size();
  }

  /** The number of areas that get an estimate. */
  @Override
  public int reported() {
    return reportedLabels.size();
  }

  @Override
  public String name(int area) {
    return names.get(area);
  }

  /** Each used sample row's area. Do not change the array. */
  public int[] ofSample() {
    return ofSample;
  }

  /** Whether any of the area's population rows were skipped. */
  @Override
  public boolean lostPopulationRows(int area) {
    return incomplete.get(area);
  }

  /** The area's number of used sample rows. */
  @Override
  public int sampleSize(int area) {
    return sampleSizes[area];
  }

  /** The areas that have sample rows, ascending. */
  public int[] sampled() {
    return IntStream.range(0, count()).filter(area -> sampleSizes[area] > 0).toArray();
  }

  /** Each area's position in {@link #sampled}; -1 for an unsampled one. */
  public int[] sampledPositions() {
    int[] positions = new int[count()];
    int next = 0;
    for (int area = 0; area < positions.length; area++) {
      positions[area] = sampleSizes[area] > 0 ? next++ : -1;
    }
    return positions;
  }

  /** Refuses a sample from which no variation between areas can be learned. */
  public void requireSeveralSampled() {
    int[] sampled = sampled();
    if (sampled.length == 1) {
      throw new InputException(
          """
          The sample has only one area, %s, and the model needs at least two to learn how areas \
          differ. Check the area column.\
          """
              .formatted(Phrases.quoted(name(sampled[0]))));
    }
  }

  /** Refuses a table that should have a row per area but repeats one. */
  public void requireOneSampleRowEach(UsedRows sample) {
    BitSet seen = new BitSet();
    for (int i = 0; i < ofSample.length; i++) {
      if (seen.get(ofSample[i])) {
        throw sample.repeated("area", name(ofSample[i]), i);
      }
      seen.set(ofSample[i]);
    }
  }

  /**
   * The labels of these areas, in the population's type and spelling. An area that only the sample
   * has is a missing cell if that type cannot hold its name.
   */
  @Override
  public Column column(int[] areas) {
    if (Arrays.stream(areas).allMatch(area -> area < reported())) {
      return reportedLabels.take(areas);
    }
    if (reportedLabels instanceof TextColumn) {
      return TextColumn.of(
          "area",
          Arrays.stream(areas)
              .mapToObj(area -> area < reported() ? reportedLabels.text(area) : name(area))
              .toList());
    }
    Column column =
        reportedLabels.take(
            Arrays.stream(areas).map(area -> area < reported() ? area : -1).toArray());
    for (int row = 0; row < areas.length; row++) {
      Optional<BigDecimal> code =
          areas[row] < reported() ? Optional.empty() : Labels.asNumber(name(areas[row]));
      if (code.isPresent()) {
        fill(column, row, code.get());
      }
    }
    return column;
  }

  private static void fill(Column fresh, int row, BigDecimal code) {
    if (fresh instanceof NumberColumn numbers) {
      numbers.values()[row] = code.doubleValue();
    } else if (fresh instanceof WholeColumn whole && whole.type() != ColumnType.BOOLEAN) {
      long value = whole.type() == ColumnType.INTEGER ? code.intValue() : code.longValue();
      if (BigDecimal.valueOf(value).compareTo(code) == 0) {
        whole.values()[row] = value;
        whole.missing().clear(row);
      }
    }
  }
}
