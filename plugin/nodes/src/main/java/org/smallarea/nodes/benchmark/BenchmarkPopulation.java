package org.smallarea.nodes.benchmark;

import static org.smallarea.nodes.benchmark.BenchmarkOptions.COUNT;
import static org.smallarea.nodes.benchmark.BenchmarkOptions.ESTIMATES;
import static org.smallarea.nodes.benchmark.BenchmarkOptions.GROUP;
import static org.smallarea.nodes.benchmark.BenchmarkOptions.SPLIT_BY;
import static org.smallarea.nodes.spec.Phrases.few;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.areas.AreaSizes;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.Geography;
import org.smallarea.nodes.areas.Geography.Cut;
import org.smallarea.nodes.areas.PopulationColumns;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.areas.ReportedUnits;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.GivenRow;
import org.smallarea.nodes.estimates.Pairing;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.NumericColumn;

/** The population's units, which are its areas or their subgroups, with their sizes and groups. */
final class BenchmarkPopulation {
  /** A unit of the population beside its row of the estimates, if it has one. */
  record Member(int unit, double size, int group, Optional<GivenRow> given) {
    double estimate() {
      return given.map(GivenRow::estimate).orElse(Double.NaN);
    }
  }

  /** Weights that differ by less than this factor move a mean by too little to matter. */
  private static final double LIKE_WEIGHTS = 1.01;

  private final NodeRun run;
  private final PopulationScan scan;
  private final Labels areaLabels;
  private final Optional<Cut> groups;
  private final Optional<Cut> subgroups;
  private final Geography units;
  private final double[] sizes;
  private final double[] rows;
  private final int[] areaOfUnit;
  private final int[] groupOfUnit;

  BenchmarkPopulation(NodeRun run) {
    this.run = run;
    List<String> keys =
        Stream.concat(run.get(GROUP).stream(), run.get(SPLIT_BY).stream()).distinct().toList();
    scan = PopulationScan.of(run, PopulationColumns.chosen(run).cutBy(keys));
    areaLabels = scan.areaLabels().orElseThrow();
    groups = run.get(GROUP).map(column -> Cut.of(scan, column));
    groups.ifPresent(cut -> cut.labels().warnOfLookalikes(run));
    subgroups = run.get(SPLIT_BY).map(column -> Cut.of(scan, column));
    int[] areaOfPiece = scan.areaOfPiece();
    units =
        new Geography(
            Areas.of(run, areaLabels).lacking(scan),
            areaOfPiece,
            Optional.empty(),
            subgroups,
            Optional.empty());
    sizes = units.sumByUnit(scan.pieceSizes());
    rows = units.sumByUnit(scan.pieceRows());
    areaOfUnit = new int[units.reported()];
    groupOfUnit = new int[units.reported()];
    Arrays.fill(groupOfUnit, groups.isPresent() ? -1 : 0);
    for (int piece = 0; piece < areaOfPiece.length; piece++) {
      areaOfUnit[units.partition().unitOfPiece()[piece]] = areaOfPiece[piece];
    }
    groups.ifPresent(this::assignGroups);
  }

  private void assignGroups(Cut cut) {
    for (int piece = 0; piece < cut.levelOfPiece().length; piece++) {
      int unit = units.partition().unitOfPiece()[piece];
      int group = cut.levelOfPiece()[piece];
      if (groupOfUnit[unit] >= 0 && groupOfUnit[unit] != group) {
        List<String> names = cut.labels().levels();
        throw new InputException(
            """
            The area %s lies in both %s according to %s. Each area must lie in one group: correct \
            its rows, or choose another group column.\
            """
                .formatted(
                    quoted(units.name(unit)),
                    few(List.of(names.get(groupOfUnit[unit]), names.get(group))),
                    cut.labels().phrase()));
      }
      groupOfUnit[unit] = group;
    }
  }

  ReportedUnits units() {
    return units;
  }

  Optional<Labels> groups() {
    return groups.map(Cut::labels);
  }

  /** The units of the part's subgroup that have rows, in the population's order. */
  List<Member> members(GivenEstimates part) {
    int level = part.subgroup().map(own -> own.levelIn(subgroups.orElseThrow().labels())).orElse(0);
    int[] rowOfArea =
        new Pairing(part.areas(), areaLabels, "area", part.subgroup()).firstOfSecond();
    List<GivenRow> given = GivenRow.of(part);
    List<Member> members = new ArrayList<>();
    BitSet placed = new BitSet();
    for (int unit = 0; unit < sizes.length; unit++) {
      if (units.partition().wholeOfUnit()[unit] == level && rows[unit] > 0) {
        Optional<Integer> row = Optional.of(rowOfArea[areaOfUnit[unit]]).filter(i -> i >= 0);
        row.ifPresent(placed::set);
        members.add(new Member(unit, sizes[unit], groupOfUnit[unit], row.map(given::get)));
      }
    }
    GivenRow.warnOf(
        run,
        "Values in %s that are not in %s have no size, so they are left out"
            .formatted(part.areas().phrase(), areaLabels.phrase()),
        given.stream().filter(row -> !placed.get(row.area())));
    return members;
  }

  /** A poverty map's means are over people, whose households the population's rows may count. */
  private void checkPeople(List<Member> members) {
    if (!(run.table(ESTIMATES).find("people").orElse(null) instanceof NumericColumn people)) {
      return;
    }
    DoubleSummaryStatistics perUnit =
        members.stream()
            .filter(member -> !Double.isNaN(member.estimate()))
            .mapToDouble(
                member -> people.number(member.given().orElseThrow().tableRow()) / member.size())
            .filter(Double::isFinite)
            .summaryStatistics();
    if (perUnit.getCount() > 1 && perUnit.getMax() > LIKE_WEIGHTS * perUnit.getMin()) {
      run.warn(
          """
          The areas are weighted by the population's counts, which are not in proportion to \
          the column "people" of the estimates. If the target is for people, choose a column \
          that counts people for %s.\
          """
              .formatted(COUNT.about().phrase()));
    }
  }

  /** Warns of counts that would weight the areas wrongly. */
  void checkCounts(List<Member> members) {
    checkPeople(members);
    double[] sampled = Vectors.filled(sizes.length, Double.NaN);
    members.forEach(
        member -> sampled[member.unit()] = member.given().map(GivenRow::n).orElse(Double.NaN));
    new AreaSizes(sizes, sampled, units::name, units::lostPopulationRows).checkCounts(run);
    if (run.get(COUNT).isEmpty() && Arrays.stream(rows).allMatch(count -> count <= 1)) {
      run.warn(
          """
          The population has one row per area and no counts, so all areas weigh the same. If they \
          differ in size, set %s.\
          """
              .formatted(COUNT.about().phrase()));
    }
  }
}
