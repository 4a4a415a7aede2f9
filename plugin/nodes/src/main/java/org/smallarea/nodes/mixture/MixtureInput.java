package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.mixture.MixtureOptions.AREA;
import static org.smallarea.nodes.mixture.MixtureOptions.AUXILIARIES;
import static org.smallarea.nodes.mixture.MixtureOptions.ESTIMATOR;
import static org.smallarea.nodes.mixture.MixtureOptions.ID;
import static org.smallarea.nodes.mixture.MixtureOptions.RESPONSE;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.design.CodedRows;
import org.smallarea.math.mixture.MixtureData;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.Coding;
import org.smallarea.nodes.areas.CovariateRange;
import org.smallarea.nodes.areas.RegressionTerms;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.mixture.MixtureChoices.EstimatorChoice;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;

/** The checked rows of the population table, one per unit. Those with an area are observed. */
final class MixtureInput {

  final UsedRows rows;
  final UsedRows observed;
  final Areas areas;

  /** The auxiliaries that were kept, and their values for every unit. */
  final List<String> auxiliaryNames;

  final List<double[]> auxiliaries;

  /** NaN for a unit that is not observed. */
  final double[] response;

  /** {@link MixtureData#UNSAMPLED} for a unit that is not observed. */
  final int[] domain;

  /** The rows must have every auxiliary. */
  MixtureInput(NodeRun run, UsedRows rows) {
    this.rows = rows;
    Column area = rows.column(run.column(AREA));
    UnitChecks.requireBothOrNeither(run, rows, area, rows.column(run.column(RESPONSE)));
    observed = rows.where(unit -> !area.isMissing(unit));
    if (observed.size() == 0) {
      throw new InputException(
          """
          No row of the population table has a value of %s and of %s, so there is no sample. Join \
          the sample's values onto the population's rows.\
          """
              .formatted(quoted(run.column(RESPONSE)), quoted(area.name())));
    }
    areas = Areas.of(run, Labels.of(observed, area.name()));
    areas.requireSeveralSampled();
    UnitChecks.requireRoom(run, areas);
    double[] values = UnitChecks.varyingResponse(run, observed);
    response = new double[rows.size()];
    domain = new int[rows.size()];
    for (int unit = 0, next = 0; unit < domain.length; unit++) {
      boolean seen = !area.isMissing(unit);
      response[unit] = seen ? values[next] : Double.NaN;
      domain[unit] = seen ? areas.ofSample()[next++] : MixtureData.UNSAMPLED;
    }
    UnitChecks.requireModerate(rows, run.column(RESPONSE), response);
    run.columns(AUXILIARIES)
        .forEach(name -> UnitChecks.requireModerate(rows, name, rows.numbers(name, Values.ANY)));
    auxiliaryNames = informativeAuxiliaries(run);
    auxiliaries = auxiliaryNames.stream().map(name -> rows.numbers(name, Values.ANY)).toList();
    if (run.get(ESTIMATOR) == EstimatorChoice.RATIO) {
      UnitChecks.requirePositiveAuxiliary(rows, auxiliaryNames.get(0), auxiliaries.get(0));
    }
    run.get(ID).ifPresent(id -> RepeatedIds.warn(run, rows.labels(id)));
  }

  int count() {
    return domain.length;
  }

  boolean isObserved(int unit) {
    return domain[unit] != MixtureData.UNSAMPLED;
  }

  MixtureData data() {
    return MixtureData.of(auxiliaries, response, domain);
  }

  /** The areas with exactly one observed unit. */
  List<String> singleUnitAreas() {
    return IntStream.range(0, areas.count())
        .filter(area -> areas.sampleSize(area) == 1)
        .mapToObj(areas::name)
        .toList();
  }

  /** Roughly what one area's fitted distribution takes. */
  double bytesPerComponent() {
    return 400 + 16 * Math.pow(auxiliaries.size() + 1, 2);
  }

  /** Refuses a job that cannot hold the model's input, and {@code bytes} more. */
  void requireMemory(double bytes, String advice) {
    Limits.requireMemory(
        bytes + 8.0 * count() * (auxiliaries.size() + 5),
        "A population of " + counted(count(), "unit") + " in " + counted(areas.count(), "area"),
        advice);
  }

  /** Every row of the table, once it is known that they can be checked in the memory there is. */
  static UsedRows allRows(NodeRun run) {
    int count = run.table(SharedPorts.POPULATION).rows();
    Limits.requireMemory(
        8.0 * count * (6 + 2 * run.columns(AUXILIARIES).size()),
        "A population of " + counted(count, "unit"),
        "Use fewer rows or auxiliaries");
    return UsedRows.all(run, SharedPorts.POPULATION);
  }

  private List<String> informativeAuxiliaries(NodeRun run) {
    List<String> chosen = run.columns(AUXILIARIES);
    List<double[]> values =
        chosen.stream().map(name -> observed.numbers(name, Values.ANY)).toList();
    List<CovariateRange> ranges =
        IntStream.range(0, chosen.size())
            .mapToObj(j -> CovariateRange.of(chosen.get(j), values.get(j)))
            .toList();
    CodedRows sampled = new CodedRows(observed.size(), values, List.of());
    List<String> kept =
        RegressionTerms.ofNumeric(run, new Coding(ranges, List.of(), sampled)).covariates();
    if (kept.isEmpty()) {
      throw new InputException(
          """
          No auxiliary varies among the units with a response (%s), so nothing tells the areas \
          apart. Choose another in %s.\
          """
              .formatted(Phrases.few(chosen), AUXILIARIES.about().phrase()));
    }
    return kept;
  }
}
