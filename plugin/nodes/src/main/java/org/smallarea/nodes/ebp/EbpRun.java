package org.smallarea.nodes.ebp;

import static org.smallarea.nodes.ebp.EbpOptions.BOOTSTRAP;
import static org.smallarea.nodes.ebp.EbpOptions.PERCENTILES;
import static org.smallarea.nodes.ebp.EbpOptions.REPLICATES;
import static org.smallarea.nodes.ebp.EbpOptions.RESPONSE;
import static org.smallarea.nodes.ebp.EbpOptions.SHIFT;
import static org.smallarea.nodes.ebp.EbpOptions.TRANSFORMATION;
import static org.smallarea.nodes.spec.Phrases.counted;

import java.util.List;
import java.util.Locale;
import org.smallarea.math.RunContext;
import org.smallarea.math.poverty.Bootstrap;
import org.smallarea.math.poverty.Census;
import org.smallarea.math.poverty.PovertyMap;
import org.smallarea.math.poverty.Targets;
import org.smallarea.math.poverty.model.IncomeFit;
import org.smallarea.math.poverty.model.UnfitSampleException;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.ebp.EbpOptions.BootstrapChoice;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;

/** One execution of the Empirical Best Predictor. */
final class EbpRun {
  private final NodeRun run;
  private final EbpInput input;
  private final Targets targets;

  EbpRun(NodeRun run) {
    this.run = run;
    input = new EbpInput(run);
    targets =
        new Targets(
            input.line,
            run.get(PERCENTILES).stream().distinct().sorted().toList(),
            input.groups.ofArea,
            input.groups.reported() + 1);
  }

  NodeOutput output() {
    requireMemory();
    RunContext context = run.context();
    double counted = run.get(REPLICATES) > 0 ? 0.3 : 0.9;
    IncomeFit fit = fit(context.part(PopulationScan.FIRST_PASS, 0.15));
    Census census = input.census(fit, context.part(0.15, counted));
    Bootstrap bootstrap =
        new Bootstrap(
            run.get(REPLICATES),
            run.get(BOOTSTRAP) == BootstrapChoice.RESIDUAL,
            run.get(SharedOptions.SEED),
            input.sortedAreas(),
            run.get(SharedOptions.CONFIDENCE));
    PovertyMap map = PovertyMap.of(census, targets, bootstrap, context.part(counted, 0.98));
    ModelChecks checks = new ModelChecks(input, fit, census);
    checks.warn(run);
    EbpTables tables = new EbpTables(run, input, fit, targets);
    Table estimates = tables.estimates(census, map);
    return new NodeOutput(
            List.of(estimates, tables.groups(census, map), tables.parameters(), tables.fit(checks)),
            summary(map),
            new EbpCharts(run, input, fit, map).all(estimates, targets, checks))
        .withMethods(EbpMethods.of(run, input.line));
  }

  private void requireMemory() {
    double terms = input.terms.names().size();
    double threads = run.context().threads();
    double perArea = 3_000 + 32 * terms + targets.indicators() * (450 + 120 * threads);
    // Each ratio of the variances that is tried keeps a factor of the terms' cross-products.
    double factors = 60 * 4 * terms * terms;
    double perRow = 8.0 * input.terms.sample().numeric().size() + 150 + 60 * threads;
    Limits.requireMemory(
        perArea * input.areas.count() + factors + perRow * input.rows.size(),
        "A model of %s on %s of the sample table, for %s,"
            .formatted(
                counted((long) terms, "term"),
                counted(input.rows.size(), "row"),
                counted(input.areas.count(), "area")),
        "Choose fewer covariates or percentiles, merge levels, or estimate fewer areas at a time");
  }

  private IncomeFit fit(RunContext context) {
    try {
      return IncomeFit.of(input.sample, run.get(TRANSFORMATION).family, run.get(SHIFT), context);
    } catch (UnfitSampleException e) {
      throw new InputException(
          EbpMessages.unfit(e.reason(), input.areas.sampled().length, input.terms.names().size()),
          e);
    }
  }

  private String summary(PovertyMap map) {
    return """
    A model of %s with %s, fitted to %s in %s, gives estimates for %s. About %s%% of the \
    population is under the poverty line of %s.\
    """
        .formatted(
            Phrases.quoted(run.column(RESPONSE)),
            counted(input.terms.names().size(), "term"),
            counted(input.rows.size(), "row"),
            counted(input.areas.sampled().length, "area"),
            counted(input.areas.reported(), "area"),
            String.format(Locale.ROOT, "%.1f", 100 * map.shareBelow(input.line)),
            Phrases.rounded(input.line));
  }
}
