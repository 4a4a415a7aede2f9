package org.smallarea.nodes.areas;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.area.Partition;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.table.Column;

/**
 * The model's areas and the reported units, kept apart. Units follow the population's order of
 * areas or regions, and within one the sorted order of the subgroups.
 */
public final class Geography implements ReportedUnits {
  private final Areas areas;
  private final Optional<Labels> regions;
  private final Optional<Labels> subgroups;
  private final Partition partition;
  private final int[] listedOfUnit;
  private final BitSet incomplete = new BitSet();
  private final int[] sampleSizes;

  /** A column that cuts areas into pieces, with each piece's level. */
  public record Cut(Labels labels, int[] levelOfPiece) {
    public static Cut of(PopulationScan scan, String column) {
      int key = scan.columns().keys().indexOf(column);
      return new Cut(scan.keyLabels(key), scan.levelOfPiece(key));
    }
  }

  /**
   * Groups the pieces into units.
   *
   * @param pieceOfSample each sample row's piece, negative for none; empty if that is unknown
   */
  public Geography(
      Areas areas,
      int[] areaOfPiece,
      Optional<Cut> regions,
      Optional<Cut> subgroups,
      Optional<int[]> pieceOfSample) {
    this.areas = areas;
    this.regions = regions.map(Cut::labels);
    this.subgroups = subgroups.map(Cut::labels);
    int[] listed = regions.map(Cut::levelOfPiece).orElse(areaOfPiece);
    int[] level = subgroups.map(Cut::levelOfPiece).orElseGet(() -> new int[listed.length]);
    int[] rank = this.subgroups.map(Labels::sortedRanks).orElse(new int[1]);
    long[] keys = new long[listed.length];
    Arrays.setAll(keys, piece -> (long) listed[piece] * rank.length + rank[level[piece]]);
    long[] units = Arrays.stream(keys).sorted().distinct().toArray();
    int[] unitOfPiece =
        Arrays.stream(keys).mapToInt(key -> Arrays.binarySearch(units, key)).toArray();
    int[] wholeOfUnit = new int[units.length];
    listedOfUnit = new int[units.length];
    for (int piece = 0; piece < keys.length; piece++) {
      wholeOfUnit[unitOfPiece[piece]] = level[piece];
      listedOfUnit[unitOfPiece[piece]] = listed[piece];
      if (areas.lostPopulationRows(areaOfPiece[piece])) {
        incomplete.set(unitOfPiece[piece]);
      }
    }
    partition = new Partition(areaOfPiece, unitOfPiece, wholeOfUnit, rank.length);
    sampleSizes = new int[units.length];
    if (pieceOfSample.isEmpty()) {
      Arrays.fill(sampleSizes, -1);
    }
    for (int piece : pieceOfSample.orElse(new int[0])) {
      if (piece >= 0) {
        sampleSizes[unitOfPiece[piece]]++;
      }
    }
  }

  public Areas areas() {
    return areas;
  }

  public Partition partition() {
    return partition;
  }

  /** Whether pieces, units and reported areas are the same, and numbered alike. */
  public boolean isByArea() {
    return regions.isEmpty() && subgroups.isEmpty();
  }

  /** The units that have no sampled area, so that the model alone speaks for them. */
  public BitSet unsampled() {
    BitSet units = new BitSet();
    units.set(0, reported());
    IntStream.range(0, partition.pieces())
        .filter(piece -> areas.sampleSize(partition.areaOfPiece()[piece]) > 0)
        .forEach(piece -> units.clear(partition.unitOfPiece()[piece]));
    return units;
  }

  /** Each unit's sum of a value per piece. */
  public double[] sumByUnit(double[] ofPiece) {
    return Vectors.sumByGroup(ofPiece, partition.unitOfPiece(), reported());
  }

  @Override
  public int reported() {
    return partition.units();
  }

  @Override
  public String name(int unit) {
    int listed = listedOfUnit[unit];
    return regions.map(labels -> labels.levels().get(listed)).orElseGet(() -> areas.name(listed))
        + subgroups
            .map(labels -> ", " + labels.levels().get(partition.wholeOfUnit()[unit]))
            .orElse("");
  }

  @Override
  public Column column(int[] units) {
    int[] listed = Vectors.take(listedOfUnit, units);
    return regions
        .map(labels -> labels.levelColumn().take(listed).renamed("area"))
        .orElseGet(() -> areas.column(listed));
  }

  @Override
  public Optional<Column> subgroups(int[] units) {
    return subgroups.map(
        labels -> labels.levelColumn().take(Vectors.take(partition.wholeOfUnit(), units)));
  }

  @Override
  public int sampleSize(int unit) {
    return sampleSizes[unit];
  }

  @Override
  public boolean lostPopulationRows(int unit) {
    return incomplete.get(unit);
  }
}
