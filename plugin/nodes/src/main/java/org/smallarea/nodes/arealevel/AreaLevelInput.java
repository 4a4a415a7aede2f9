package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.POPULATION;
import static org.smallarea.nodes.spec.Phrases.countedFew;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.smallarea.nodes.areas.AreaSizes;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.TargetRule;
import org.smallarea.nodes.estimates.QuantityRows;
import org.smallarea.nodes.input.LabelMatch;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.run.NodeRun;

/** A node's two tables, checked and laid out by domain. */
public final class AreaLevelInput {
  /** The share of a run's progress that this takes. */
  public static final double READING = 0.2;

  private final Domains domains;
  private final DirectEstimates direct;
  private final ModelledValues modelled;
  private final List<Covariate> covariates;
  private final Optional<PopulationAverages> population;
  private final Labels sampled;
  private final BitSet unknown = new BitSet();

  /**
   * Reads both tables.
   *
   * @param bayes whether the model averages over its variances
   */
  public AreaLevelInput(NodeRun run, Optional<String> period, boolean bayes) {
    String area = SampleColumns.area(run.configuration());
    QuantityRows labelled = DirectEstimates.rowsOf(run, period);
    population =
        run.has(POPULATION) ? Optional.of(new PopulationAverages(run, period)) : Optional.empty();
    Optional<Labels> known = population.map(PopulationAverages::labels);
    boolean selfContained = DomainCovariates.columns(run).stream().allMatch(labelled.rows()::has);
    QuantityRows sample =
        selfContained ? labelled : withinPopulation(run, labelled, area, known.orElseThrow());
    sampled = Labels.of(sample.rows(), area);
    Areas areas =
        known.isPresent()
            ? Areas.matched(run, sampled, known.get()).lacking(population.orElseThrow().scan())
            : Areas.of(run, sampled);
    domains = new Domains(run, sample.rows(), period, areas, population);
    direct = DirectEstimates.read(run, sample);

    covariates = DomainCovariates.read(run, domains, sample.rows(), population);
    for (Covariate covariate : covariates) {
      IntStream.range(0, domains.count()).filter(d -> !covariate.isKnown(d)).forEach(unknown::set);
    }
    BitSet leftOut = new BitSet();
    unknown.stream()
        .map(domains::sampleRow)
        .filter(row -> row != Domains.NONE)
        .forEach(leftOut::set);
    modelled = new ModelledValues(run, direct, leftOut, bayes);
  }

  /** An area cannot inform the fit if its covariates would have to come from the population. */
  private static QuantityRows withinPopulation(
      NodeRun run, QuantityRows sample, String column, Labels population) {
    Labels sampled = Labels.of(sample.rows(), column);
    int[] match = LabelMatch.of(sampled, population);
    List<String> strays =
        IntStream.range(0, match.length)
            .filter(level -> match[level] < 0)
            .mapToObj(sampled.levels()::get)
            .toList();
    // With no area in common, matching the tables gives the error.
    if (strays.isEmpty() || strays.size() == match.length) {
      return sample;
    }
    run.warn(
        "Sampled areas that are not in %s have no covariates, so they are left out (%s)."
            .formatted(population.phrase(), countedFew(strays, "area")));
    return sample.where(row -> match[sampled.codes()[row]] >= 0);
  }

  /** For each level of a third table's column, its area, or -1 if neither table has it. */
  public int[] areasOf(Labels other) {
    int[] areaOfSampled = new int[sampled.count()];
    for (int row = 0; row < sampled.codes().length; row++) {
      areaOfSampled[sampled.codes()[row]] = domains.areas().ofSample()[row];
    }
    int[] match = LabelMatch.of(other, sampled);
    Arrays.setAll(match, level -> match[level] < 0 ? -1 : areaOfSampled[match[level]]);
    population.ifPresent(
        averages -> {
          int[] listed = LabelMatch.of(other, averages.labels());
          Arrays.setAll(match, level -> listed[level] < 0 ? match[level] : listed[level]);
        });
    return match;
  }

  /** The sample's areas, for messages. */
  public Labels sampledLabels() {
    return sampled;
  }

  public Domains domains() {
    return domains;
  }

  public DirectEstimates direct() {
    return direct;
  }

  public ModelledValues modelled() {
    return modelled;
  }

  public List<Covariate> covariates() {
    return covariates;
  }

  public boolean hasCovariates(int domain) {
    return !unknown.get(domain);
  }

  /** Whether the domain has covariates, and a direct estimate that the model can use. */
  public boolean isFitted(int domain) {
    int row = domains.sampleRow(domain);
    return hasCovariates(domain) && row != Domains.NONE && modelled.isUsable(row);
  }

  public boolean isExact(int domain) {
    return domains.sampleRow(domain) != Domains.NONE
        && direct.exact().get(domains.sampleRow(domain));
  }

  /** The direct estimates as given; NaN where there is none. */
  public double[] givenValues(int[] some) {
    return bySampleRow(some, row -> direct.values()[row]);
  }

  /** The direct estimates on the model's scale; NaN where there is none to use. */
  public double[] modelValues(int[] some) {
    return bySampleRow(some, modelled::value);
  }

  public double[] modelVariances(int[] some) {
    return bySampleRow(some, modelled::variance);
  }

  private double[] bySampleRow(int[] some, IntToDoubleFunction value) {
    double[] values = new double[some.length];
    for (int i = 0; i < some.length; i++) {
      int row = domains.sampleRow(some[i]);
      values[i] = row == Domains.NONE ? Double.NaN : value.applyAsDouble(row);
    }
    return values;
  }

  /** 0 without a direct estimate, and NaN if the sample does not say. */
  public double respondents(int domain) {
    int row = domains.sampleRow(domain);
    if (row == Domains.NONE) {
      return 0;
    }
    boolean none = Double.isNaN(direct.respondents()[row]) && Double.isNaN(direct.values()[row]);
    return none ? 0 : direct.respondents()[row];
  }

  /** The population's total count; NaN for a domain that it lacks. */
  public double units(int domain) {
    int piece = domains.piece(domain);
    return piece == Domains.NONE ? Double.NaN : population.orElseThrow().sizes()[piece];
  }

  /** The reported domains' numbers of units and of respondents; empty without a population. */
  public Optional<AreaSizes> sizes() {
    int[] reported = domains.where(domains::isReported);
    return population.map(
        averages ->
            new AreaSizes(
                Arrays.stream(reported).mapToDouble(this::units).toArray(),
                Arrays.stream(reported).mapToDouble(this::respondents).toArray(),
                i -> domains.areaName(reported[i]),
                i -> domains.areas().lostPopulationRows(domains.area(reported[i]))));
  }

  /** There must be a population. */
  public TargetRule.Counts counts() {
    return TargetRule.Counts.of(population.orElseThrow().scan(), false);
  }
}
