package org.smallarea.nodes.direct;

import static org.smallarea.nodes.direct.DirectOptions.WEIGHT;
import static org.smallarea.nodes.options.SharedPorts.SAMPLE;
import static org.smallarea.nodes.spec.Phrases.counted;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.math.direct.survey.Replication;
import org.smallarea.math.direct.survey.SamplingErrors;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;

/** The sample's rows, domains and design, whatever is to be estimated from them. */
final class DirectInput {
  private static final double BYTES_PER_ROW = 80;

  private final NodeRun run;
  private final SurveyRows rows;
  private final SampleDomains domains;
  private final int[] domainOfRow;
  private final Optional<DesignColumns> design;
  private final double[] weights;

  DirectInput(NodeRun run) {
    this.run = run;
    rows = SurveyRows.read(run);
    Limits.requireMemory(
        BYTES_PER_ROW * run.table(SAMPLE).rows(),
        "A sample of " + counted(rows.listed().size(), "row"),
        "Use fewer rows");
    domains = new SampleDomains(run, rows.listed());
    domainOfRow = rows.ofCounted(domains.ofListedRow());
    design =
        ReplicateOptions.areChosen(run.configuration()) || isRegister(run.configuration())
            ? Optional.empty()
            : Optional.of(new DesignColumns(run, rows.counted()));
    weights =
        run.get(WEIGHT).isPresent()
            ? rows.weights(run)
            : design
                .map(DesignColumns::impliedWeights)
                .orElseGet(() -> rows.counted().numbersOrOnes(Optional.empty(), Values.ANY));
  }

  /** Whether the rows hold all events, so that the only error is that of Poisson counts. */
  static boolean isRegister(Configuration configuration) {
    return configuration.get(QuantityOptions.EXPOSURE).isPresent()
        && !DirectOptions.hasDesign(configuration);
  }

  /** The rows that enter the estimates. */
  UsedRows rows() {
    return rows.counted();
  }

  SampleDomains domains() {
    return domains;
  }

  /** By row. Do not change the array. */
  double[] weights() {
    return weights;
  }

  DomainSample sample() {
    return DomainSample.of(domainOfRow, domains.count(), weights);
  }

  DomainSample sampleRankedBy(double[] response) {
    return DomainSample.ranked(domainOfRow, domains.count(), weights, response);
  }

  SamplingErrors errors(DomainSample sample) {
    return design.isPresent()
        ? design.get().errors(sample)
        : new Replication(sample, ReplicateColumns.read(run, rows(), weights));
  }

  /** The domains with rows whose area was counted in full. */
  BitSet fullyCounted() {
    BitSet inFull = design.map(columns -> columns.inFullCounts(weights)).orElseGet(BitSet::new);
    BitSet whole = new BitSet();
    // A line from the whole sample's median is exact only if everyone was counted.
    boolean relative =
        QuantityOptions.IS_POVERTY.holds(run.configuration().settings())
            && run.get(QuantityOptions.LINE).isEmpty();
    if (relative && inFull.cardinality() < domainOfRow.length) {
      return whole;
    }
    inFull.stream().forEach(i -> whole.set(domainOfRow[i]));
    for (int i = 0; !whole.isEmpty() && i < domainOfRow.length; i++) {
      if (!inFull.get(i)) {
        whole.clear(domainOfRow[i]);
      }
    }
    return whole;
  }

  /** The areas that lost a row of some weight to a missing cell. */
  IntPredicate areasWithSkippedRows() {
    Table table = run.table(SAMPLE);
    BitSet skipped = new BitSet();
    skipped.set(0, table.rows());
    IntStream.range(0, rows.listed().size()).map(rows.listed()::tableRow).forEach(skipped::clear);
    Optional<double[]> given = run.get(WEIGHT).map(table::numbers);
    Optional<Column> area = run.get(DirectOptions.AREA).map(table::column);
    Set<String> names =
        skipped.stream()
            .filter(row -> given.isEmpty() || given.get()[row] != 0)
            .mapToObj(row -> area.isPresent() ? area.get().text(row) : domains.areas().name(0))
            .map(Labels::looseForm)
            .collect(Collectors.toSet());
    return i -> !names.isEmpty() && names.contains(Labels.looseForm(domains.areas().name(i)));
  }
}
