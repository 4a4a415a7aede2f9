package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.CATEGORICAL;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.NUMERIC;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.numerics.sparse.SparseRows;
import org.smallarea.nodes.areas.CovariateRange;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;

/**
 * Gives each domain its covariates: the population's average where that has the column and the
 * domain, else the sample's cell.
 */
final class DomainCovariates {
  private final NodeRun run;
  private final Domains domains;
  private final UsedRows sample;
  private final Optional<PopulationAverages> population;

  private DomainCovariates(
      NodeRun run, Domains domains, UsedRows sample, Optional<PopulationAverages> population) {
    this.run = run;
    this.domains = domains;
    this.sample = sample;
    this.population = population;
  }

  static List<String> columns(NodeRun run) {
    return Stream.of(NUMERIC, CATEGORICAL).flatMap(option -> run.columns(option).stream()).toList();
  }

  /** The numeric ones, then the categories, each in table order. */
  static List<Covariate> read(
      NodeRun run, Domains domains, UsedRows sample, Optional<PopulationAverages> population) {
    // For its warning or refusal: a domain that lacks a covariate is then simply not known.
    sample.completeIn(
        run,
        columns(run).stream()
            .filter(column -> population.filter(averages -> averages.has(column)).isEmpty())
            .toList());
    Limits.requireMemory(
        2.0 * Double.BYTES * domains.count() * columns(run).size(),
        "A model of %s on %s"
            .formatted(counted(columns(run).size(), "covariate"), counted(domains.count(), "area")),
        "Choose fewer covariates");
    DomainCovariates reader = new DomainCovariates(run, domains, sample, population);
    return Stream.<Covariate>concat(
            run.columns(NUMERIC).stream().map(reader::numeric),
            run.columns(CATEGORICAL).stream().map(reader::category))
        .toList();
  }

  private Covariate.Numeric numeric(String column) {
    double[] own = sample.has(column) ? sample.numbers(column, Values.ANY) : new double[0];
    double[] means = population.flatMap(averages -> averages.means(column)).orElse(new double[0]);
    double[] values = new double[domains.count()];
    for (int domain = 0; domain < values.length; domain++) {
      double mean = at(means, domains.piece(domain));
      values[domain] = Double.isNaN(mean) ? at(own, domains.sampleRow(domain)) : mean;
    }
    Covariate.Numeric covariate = new Covariate.Numeric(column, values);
    Optional<PopulationAverages> source = population.filter(averages -> averages.has(column));
    StrayValues.check(
        run, domains, covariate, source.map(averages -> averages.scan().extremes(column)));
    if (own.length > 0 && source.isPresent()) {
      source
          .get()
          .extremes(means)
          .ifPresent(listed -> CovariateRange.of(column, own).check(run, listed));
      warnIfPeriodsAreLost(column, own, source.get());
    }
    return covariate;
  }

  private void warnIfPeriodsAreLost(String column, double[] own, PopulationAverages averages) {
    int[] sampled = domains.where(domain -> !Double.isNaN(at(own, domains.sampleRow(domain))));
    boolean changes =
        IntStream.range(1, sampled.length)
            .filter(i -> domains.area(sampled[i]) == domains.area(sampled[i - 1]))
            .anyMatch(
                i -> own[domains.sampleRow(sampled[i])] != own[domains.sampleRow(sampled[i - 1])]);
    if (changes && averages.periods().isEmpty()) {
      run.warn(
          """
          The covariate %s changes over time in the sample, but it is read from the population, \
          which has no period column. Add that column there, or remove the covariate from it.\
          """
              .formatted(quoted(column)));
    }
  }

  private static double at(double[] values, int position) {
    return position == Domains.NONE || values.length == 0 ? Double.NaN : values[position];
  }

  private Covariate.Shares category(String column) {
    Optional<Labels> own =
        Optional.of(column).filter(sample::has).map(name -> Labels.of(sample, name));
    Optional<PopulationAverages.Levels> listed =
        population.flatMap(averages -> averages.levels(column));
    Labels spelling =
        listed
            .map(PopulationAverages.Levels::labels)
            .or(() -> own)
            .orElseThrow()
            .warnOfLookalikes(run);
    List<String> ownNames = own.map(labels -> labels.spelledAs(spelling)).orElse(List.of());
    List<String> levels =
        Stream.concat(spelling.levels().stream(), ownNames.stream())
            .distinct()
            .sorted(Labels.sortedOrder())
            .toList();
    Map<String, Integer> codeOf = new HashMap<>();
    levels.forEach(level -> codeOf.put(level, codeOf.size()));
    int[] ofListed = spelling.levels().stream().mapToInt(codeOf::get).toArray();
    int[] ofOwn = ownNames.stream().mapToInt(codeOf::get).toArray();

    SparseRows.Builder shares = new SparseRows.Builder(domains.count());
    for (int domain = 0; domain < domains.count(); domain++) {
      int piece = domains.piece(domain);
      int row = domains.sampleRow(domain);
      if (listed.isPresent() && piece != Domains.NONE && !listed.get().shares().isEmpty(piece)) {
        shares.addRow(listed.get().shares(), piece, ofListed);
      } else if (own.isPresent() && row != Domains.NONE && own.get().codes()[row] >= 0) {
        shares.add(ofOwn[own.get().codes()[row]], 1);
      }
      shares.endRow();
    }
    return new Covariate.Shares(column, levels, shares.build(levels.size()));
  }
}
