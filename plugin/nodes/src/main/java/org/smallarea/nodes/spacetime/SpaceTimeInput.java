package org.smallarea.nodes.spacetime;

import static org.smallarea.nodes.spacetime.SpaceTimeOptions.BASELINE;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.METHOD;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.NEIGHBOURS;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.PERIOD;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.SAMPLING_CORRELATION;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.SPATIAL;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.TEMPORAL;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.TREND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.sparse.SparseRows;
import org.smallarea.math.spacetime.AreaPanel;
import org.smallarea.math.spacetime.NeighbourGraph;
import org.smallarea.math.spacetime.Structure;
import org.smallarea.nodes.arealevel.AreaLevelInput;
import org.smallarea.nodes.arealevel.AreaLevelPhrases;
import org.smallarea.nodes.arealevel.Covariate;
import org.smallarea.nodes.arealevel.Domains;
import org.smallarea.nodes.arealevel.ModelTerms;
import org.smallarea.nodes.arealevel.Periods;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spacetime.SpaceTimeOptions.Baseline;
import org.smallarea.nodes.spacetime.SpaceTimeOptions.Method;
import org.smallarea.nodes.spacetime.SpaceTimeOptions.Spatial;
import org.smallarea.nodes.spacetime.SpaceTimeOptions.Temporal;
import org.smallarea.nodes.spacetime.SpaceTimeOptions.Trend;

/** Lays out the node's domains as the model's panel: a row for each that can be predicted. */
final class SpaceTimeInput {
  private final AreaLevelInput tables;
  private final Domains domains;
  private final NeighbourGraph graph;
  private final int[] fitted;
  private final BitSet periodsWithData = new BitSet();
  private final BitSet sampledAreas = new BitSet();
  private final BitSet sampledComponents = new BitSet();

  /** Each domain's row in the panel, or -1. */
  private final int[] rowOfDomain;

  private final ModelTerms terms;
  private final AreaPanel panel;
  private final Structure structure;

  SpaceTimeInput(NodeRun run) {
    tables = new AreaLevelInput(run, run.get(PERIOD), run.get(METHOD) == Method.BAYES);
    domains = tables.domains();
    graph =
        run.has(NEIGHBOURS)
            ? NeighbourTable.read(run, tables)
            : NeighbourGraph.unlinked(domains.areas().count());
    fitted = domains.where(tables::isFitted);
    for (int domain : fitted) {
      periodsWithData.set(domains.period(domain));
      sampledAreas.set(domains.area(domain));
      sampledComponents.set(graph.component(domains.area(domain)));
    }
    AreaLevelPhrases.requireSeveralAreas(sampledAreas.cardinality());
    SpaceTimeMessages.warnOfUnreported(run, domains);
    tables.sizes().ifPresent(sizes -> sizes.checkCounts(run));

    boolean needsData = run.get(TREND) == Trend.PERIODS;
    int[] rows =
        domains.where(
            d ->
                tables.isFitted(d)
                    || (domains.isReported(d)
                        && tables.hasCovariates(d)
                        && (!needsData || periodsWithData.get(domains.period(d)))));
    rowOfDomain = new int[domains.count()];
    Arrays.fill(rowOfDomain, -1);
    for (int row = 0; row < rows.length; row++) {
      rowOfDomain[rows[row]] = row;
    }
    int[] period = Arrays.stream(rows).map(domains::period).toArray();
    boolean several = Arrays.stream(period).anyMatch(other -> other != period[0]);
    List<Covariate> covariates = new ArrayList<>(tables.covariates());
    if (several && run.get(TREND) != Trend.NONE) {
      covariates.add(
          needsData ? levels(run.column(PERIOD), domains) : line(run.column(PERIOD), domains));
    }
    terms = ModelTerms.of(run, covariates, domains.count(), fitted, rows);
    AreaLevelPhrases.requireMoreThanTerms(fitted.length, "direct estimate", terms.names().size());
    panel =
        new AreaPanel(
            starts(rows, domains, graph.areas()),
            period,
            domains.periods().times(),
            tables.modelValues(rows),
            tables.modelVariances(rows),
            baselines(rows, domains, run.get(BASELINE)),
            terms.design().take(rows));
    structure = structure(run, several);
  }

  private static Covariate levels(String column, Domains domains) {
    Periods periods = domains.periods();
    SparseRows.Builder indicators = new SparseRows.Builder(domains.count());
    for (int domain = 0; domain < domains.count(); domain++) {
      indicators.add(domains.period(domain), 1);
      indicators.endRow();
    }
    return new Covariate.Shares(
        column,
        IntStream.range(0, periods.count()).mapToObj(periods::name).toList(),
        indicators.build(periods.count()));
  }

  private static Covariate line(String column, Domains domains) {
    Periods periods = domains.periods();
    return new Covariate.Numeric(
        column,
        IntStream.range(0, domains.count())
            .mapToDouble(
                domain -> (double) (periods.value(domains.period(domain)) - periods.value(0)))
            .toArray());
  }

  private static int[] starts(int[] rows, Domains domains, int areas) {
    int[] starts = new int[areas + 1];
    Arrays.stream(rows).forEach(domain -> starts[domains.area(domain) + 1]++);
    for (int area = 0; area < areas; area++) {
      starts[area + 1] += starts[area];
    }
    return starts;
  }

  /** Among the reported rows. The baseline is the same period for every area. */
  private static int[] baselines(int[] rows, Domains domains, Baseline baseline) {

    int[] lastRowOfPeriod = new int[domains.periods().count()];
    Arrays.fill(lastRowOfPeriod, -1);
    int[] baselines = new int[rows.length];
    Arrays.fill(baselines, -1);
    for (int row = 0; row < rows.length; row++) {
      if (domains.isReported(rows[row])) {
        int period = domains.period(rows[row]);
        int from = baseline == Baseline.FIRST ? 0 : period - 1;
        int earlier = from < 0 ? -1 : lastRowOfPeriod[from];
        if (earlier >= 0 && domains.area(rows[earlier]) == domains.area(rows[row])) {
          baselines[row] = earlier;
        }
        lastRowOfPeriod[period] = row;
      }
    }
    return baselines;
  }

  private static Structure structure(NodeRun run, boolean severalPeriods) {
    Structure.Spatial spatial =
        switch (run.has(NEIGHBOURS) ? run.get(SPATIAL) : Spatial.NONE) {
          case BYM2 -> Structure.Spatial.BYM2;
          case SAR -> Structure.Spatial.SAR;
          case NONE -> Structure.Spatial.NONE;
        };
    Structure.Temporal temporal =
        run.get(TEMPORAL) == Temporal.AR1 ? Structure.Temporal.AR1 : Structure.Temporal.RANDOM_WALK;
    return new Structure(
        spatial,
        severalPeriods ? temporal : Structure.Temporal.NONE,
        run.get(SAMPLING_CORRELATION));
  }

  AreaLevelInput tables() {
    return tables;
  }

  Domains domains() {
    return domains;
  }

  NeighbourGraph graph() {
    return graph;
  }

  ModelTerms terms() {
    return terms;
  }

  AreaPanel panel() {
    return panel;
  }

  Structure structure() {
    return structure;
  }

  /** -1 for a domain that is not predicted. */
  int rowOf(int domain) {
    return rowOfDomain[domain];
  }

  /** The numbers of direct estimates, areas and periods in the fit. */
  int usedRows() {
    return fitted.length;
  }

  int usedAreas() {
    return sampledAreas.cardinality();
  }

  int usedPeriods() {
    return periodsWithData.cardinality();
  }

  /** What a domain's estimate rests on, should it have no direct estimate in the fit. */
  Note basis(int domain) {
    int area = domains.area(domain);
    boolean linked = structure.spatial() != Structure.Spatial.NONE && !graph.isIsland(area);
    if (sampledAreas.get(area)) {
      return linked ? SpaceTimeNotes.FROM_NEIGHBOURS_AND_PERIODS : SpaceTimeNotes.FROM_PERIODS;
    }
    if (!linked) {
      return Note.MODEL_ONLY;
    }
    return sampledComponents.get(graph.component(area))
        ? SpaceTimeNotes.FROM_NEIGHBOURS
        : SpaceTimeNotes.UNSAMPLED_COMPONENT;
  }
}
