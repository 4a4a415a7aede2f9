package org.smallarea.nodes.direct;

import static org.smallarea.nodes.spec.OutputColumn.number;
import static org.smallarea.nodes.spec.OutputColumn.whole;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.direct.interval.Ends;
import org.smallarea.math.direct.survey.DomainEstimates;
import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.nodes.output.AreaEstimate;
import org.smallarea.nodes.output.EstimateColumns;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/** The Direct Estimator's output: a row per domain and quantity. */
final class DirectTables {
  private record Entry(int domain, DirectResult result, AreaEstimate row) {
    double designEffect() {
      return Double.isNaN(row.se()) ? Double.NaN : result.estimates().designEffect(domain);
    }
  }

  /** A column of this node's own, which it has under some options. */
  private record OwnColumn(
      OutputColumn declared,
      Predicate<Configuration> applies,
      ToDoubleBiFunction<DirectFindings, Entry> cell) {}

  private static final List<OwnColumn> OWN =
      List.of(
          new OwnColumn(
              whole(
                  "psus",
                  """
                  The number of primary sampling units in which the area has rows. Not with \
                  replicate weights, which hide them. It is missing for a rate with no sample design, \
                  whose rows were not drawn.\
                  """),
              configuration -> !ReplicateOptions.areChosen(configuration),
              (found, entry) ->
                  found.psus().map(psus -> (double) psus.count(entry.domain())).orElse(Double.NaN)),
          new OwnColumn(
              whole("df", "With Korn-Graubard intervals: the area's PSUs less its strata."),
              configuration ->
                  configuration.get(DirectOptions.INTERVAL)
                      == DirectOptions.IntervalMethod.KORN_GRAUBARD,
              (found, entry) -> found.psus().orElseThrow().degreesOfFreedom(entry.domain())),
          new OwnColumn(
              number(
                  "deff",
                  """
                  The design effect: the variance over that of a simple random sample of the same \
                  size.\
                  """),
              configuration -> true,
              (found, entry) -> entry.designEffect()),
          new OwnColumn(
              number("n_effective", "The size of an equally precise simple random sample: n/deff."),
              configuration -> true,
              (found, entry) -> (double) entry.row().n() / entry.designEffect()),
          new OwnColumn(
              number("line", "For a poverty measure: the poverty line."),
              configuration -> QuantityOptions.IS_POVERTY.holds(configuration.settings()),
              (found, entry) -> found.line().orElseThrow()),
          new OwnColumn(
              number("events", "For a rate: the events in the area's rows, unweighted."),
              DirectTables::isRate,
              (found, entry) -> found.events().orElseThrow()[entry.domain()]),
          new OwnColumn(
              number("exposure", "For a rate: the exposure of those rows, unweighted."),
              DirectTables::isRate,
              (found, entry) -> found.exposure().orElseThrow()[entry.domain()]));

  static final OutputPort ESTIMATES =
      EstimateColumns.port(
          OWN.stream().map(OwnColumn::declared).toList(),
          configuration -> own(configuration).map(OwnColumn::declared).toList());

  private final NodeRun run;
  private final SampleDomains domains;
  private final DirectFindings findings;
  private final Estimates writer;
  private final List<Entry> entries = new ArrayList<>();

  DirectTables(NodeRun run, DirectInput input, DirectFindings findings) {
    this.run = run;
    this.findings = findings;
    domains = input.domains();
    writer = new Estimates(run, domains);
    BitSet exact = input.fullyCounted();
    for (int domain = 0; domain < domains.reported(); domain++) {
      run.context().checkCancelled();
      for (DirectResult result : findings.results()) {
        entries.add(new Entry(domain, result, row(domain, result, exact.get(domain))));
      }
    }
  }

  private static boolean isRate(Configuration configuration) {
    return configuration.get(QuantityOptions.EXPOSURE).isPresent();
  }

  private static Stream<OwnColumn> own(Configuration configuration) {
    return OWN.stream().filter(column -> column.applies().test(configuration));
  }

  private AreaEstimate row(int domain, DirectResult result, boolean countedInFull) {
    DomainSample sample = findings.sample();
    DomainEstimates found = result.estimates();
    double value = found.values()[domain];
    AreaEstimate row =
        writer
            .add(domain, result.quantity(), value, found.errors()[domain])
            .sampleSize(sample.rows(domain))
            .aggregation(result.aggregation());
    if (sample.rows(domain) == 0) {
      return row.note(
          domains.sampleSize(domain) == 0 ? DirectNotes.NO_SAMPLE : DirectNotes.NO_WEIGHT);
    }
    if (countedInFull && !Double.isNaN(value)) {
      return row.exactIf(true);
    }
    Ends ends = Double.isNaN(value) ? Ends.NONE : result.ends().apply(domain);
    if (ends.exist()) {
      row.intervalWithoutError(ends.lower(), ends.upper());
    }
    boolean errorAlone = !ends.exist() && !Double.isNaN(row.se());
    result
        .notes()
        .apply(domain)
        .ifPresentOrElse(row::note, () -> row.noteIf(errorAlone, DirectNotes.NO_INTERVAL));
    return row.noteIf(sample.weight(domain) <= 0, DirectNotes.NEGATIVE_WEIGHT)
        .noteIf(found.lostReplicates().get(domain), DirectNotes.LOST_REPLICATES);
  }

  Table estimates() {
    return writer.table(own(run.configuration()).map(this::column).toArray(Column[]::new));
  }

  private Column column(OwnColumn own) {
    String name = own.declared().name();
    DoubleStream cells =
        entries.stream().mapToDouble(entry -> own.cell().applyAsDouble(findings, entry));
    return own.declared().type().apply(run.configuration()) == ColumnType.LONG
        ? WholeColumn.rounded(name, ColumnType.LONG, cells)
        : new NumberColumn(name, cells.toArray());
  }

  /** For each row, the value of all areas together; NaN where that is not their average. */
  double[] overall() {
    List<DirectResult> results = findings.results();
    double[] ofOneArea =
        IntStream.range(0, domains.levels())
            .mapToObj(domains::ofLevel)
            .flatMapToDouble(peers -> results.stream().mapToDouble(result -> result.overall(peers)))
            .toArray();
    return IntStream.range(0, entries.size())
        .mapToDouble(i -> ofOneArea[i % ofOneArea.length])
        .toArray();
  }

  double[] ofRows(double[] ofDomain) {
    return entries.stream().mapToDouble(entry -> ofDomain[entry.domain()]).toArray();
  }
}
