package org.smallarea.nodes.areas;

import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.input.LabelMatch;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;

/**
 * Where the sample's rows lie in the population.
 *
 * @param piece each row's piece, or {@link #NOWHERE}; empty if the sample cannot tell
 * @param foreign the rows with a level that the population lacks altogether. They inform the fit,
 *     but are none of its units
 * @param unplaced why the pieces are unknown, or do not hold all the population's sampled rows
 */
record SamplePlaces(
    Optional<int[]> piece, BitSet foreign, List<String> foreignLevels, Optional<String> unplaced) {
  static final int NOWHERE = -1;

  /** With no population, each row lies in its own area. */
  static SamplePlaces inOwnAreas(Areas areas) {
    return new SamplePlaces(
        Optional.of(areas.ofSample()), new BitSet(), List.of(), Optional.empty());
  }

  static SamplePlaces of(UsedRows sample, Areas areas, Coding coding, PopulationScan scan) {
    BitSet foreign = new BitSet();
    List<String> foreignLevels = new ArrayList<>();
    coding.categories().forEach(category -> markForeign(category, scan, foreign, foreignLevels));
    List<int[]> levels = new ArrayList<>();
    for (int key = 0; key < scan.columns().keys().size(); key++) {
      Optional<int[]> known = levelsOfSample(key, sample, areas, scan);
      if (known.isEmpty()) {
        String reason =
            "the sample does not give every row's " + quoted(scan.columns().keys().get(key));
        return new SamplePlaces(Optional.empty(), foreign, foreignLevels, Optional.of(reason));
      }
      levels.add(known.get());
    }
    int[] piece = pieces(areas, levels, scan);
    Optional<String> unplaced =
        IntStream.range(0, piece.length)
            .filter(row -> piece[row] == NOWHERE && !foreign.get(row))
            .filter(row -> areas.ofSample()[row] < areas.reported())
            .mapToObj(
                row ->
                    "the population has no units in the area %s with the %s of %s"
                        .formatted(
                            quoted(areas.name(areas.ofSample()[row])),
                            Phrases.few(scan.columns().keys()),
                            sample.place(row)))
            .findFirst();
    return new SamplePlaces(Optional.of(piece), foreign, foreignLevels, unplaced);
  }

  private static void markForeign(
      Category category, PopulationScan scan, BitSet rows, List<String> names) {
    BitSet absent = new BitSet();
    absent.set(0, category.sampledLevels());
    IntStream.range(0, category.ofPopulation().length)
        .filter(level -> scan.isPeopled(category.column(), level))
        .forEach(level -> absent.clear(category.ofPopulation()[level]));
    absent.stream()
        .forEach(level -> names.add(category.column() + "=" + category.levels().get(level)));
    if (!absent.isEmpty()) {
      int[] codes = category.ofSample();
      IntStream.range(0, codes.length).filter(row -> absent.get(codes[row])).forEach(rows::set);
    }
  }

  /** From the sample's own column, or else from the area where that determines it. */
  private static Optional<int[]> levelsOfSample(
      int key, UsedRows sample, Areas areas, PopulationScan scan) {
    String column = scan.columns().keys().get(key);
    if (sample.has(column)) {
      Labels own = Labels.of(sample, column);
      if (Arrays.stream(own.codes()).allMatch(code -> code >= 0)) {
        return Optional.of(Vectors.take(LabelMatch.of(own, scan.keyLabels(key)), own.codes()));
      }
    }
    int[] levelOfArea = new int[areas.count()];
    Arrays.fill(levelOfArea, NOWHERE);
    int[] area = scan.areaOfPiece();
    int[] level = scan.levelOfPiece(key);
    for (int piece = 0; piece < area.length; piece++) {
      int earlier = levelOfArea[area[piece]];
      if (earlier != NOWHERE && earlier != level[piece] && areas.sampleSize(area[piece]) > 0) {
        return Optional.empty();
      }
      levelOfArea[area[piece]] = level[piece];
    }
    return Optional.of(Vectors.take(levelOfArea, areas.ofSample()));
  }

  /**
   * Numbers the population's pieces again, so that a combination that it lacks comes after them.
   */
  private static int[] pieces(Areas areas, List<int[]> levels, PopulationScan scan) {
    PieceIndex index = new PieceIndex(levels.size());
    index.pieces(
        scan.areaOfPiece(),
        IntStream.range(0, levels.size()).mapToObj(scan::levelOfPiece).toList());
    // Levels count from 0, so a row with none is given one beyond them all.
    List<int[]> given =
        levels.stream()
            .map(
                codes ->
                    Arrays.stream(codes).map(code -> code < 0 ? Integer.MAX_VALUE : code).toArray())
            .toList();
    int pieces = scan.pieces();
    return Arrays.stream(index.pieces(areas.ofSample(), given))
        .map(piece -> piece < pieces ? piece : NOWHERE)
        .toArray();
  }

  void warnOfForeign(NodeRun run) {
    if (!foreign.isEmpty()) {
      run.warn(
          """
          The population has no units with %s, but the sample has %s. They inform the fit, and are \
          not counted among the areas' known units. For estimates of every group, give the whole \
          population and choose that column for the subgroups (split-by).\
          """
              .formatted(
                  Phrases.few(foreignLevels), Phrases.counted(foreign.cardinality(), "such row")));
    }
  }
}
