package org.smallarea.nodes.spacetime;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.SAMPLE;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.PERIOD;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.arealevel.Moments;
import org.smallarea.math.arealevel.Transformation;
import org.smallarea.math.spacetime.MoranTest;
import org.smallarea.math.spacetime.SpaceTimeFit;
import org.smallarea.math.spacetime.VarianceParameter;
import org.smallarea.nodes.arealevel.DomainEstimates;
import org.smallarea.nodes.arealevel.Domains;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/** The node's estimates, parameters and fit. */
final class SpaceTimeTables {
  private final NodeRun run;
  private final SpaceTimeInput input;
  private final SpaceTimeFit fit;
  private final DomainEstimates estimates;

  private final Moments reported;

  SpaceTimeTables(NodeRun run, SpaceTimeInput input, SpaceTimeFit fit) {
    this.run = run;
    this.input = input;
    this.fit = fit;
    estimates = new DomainEstimates(run, input.tables());
    reported = new Moments(new double[input.panel().rows()], new double[input.panel().rows()]);
    Domains domains = input.domains();
    List<String> quantities =
        IntStream.range(0, domains.periods().count())
            .mapToObj(
                period ->
                    run.get(PERIOD).isPresent()
                        ? domains.periods().name(period)
                        : input.tables().direct().quantity())
            .toList();
    for (int domain : domains.where(domains::isReported)) {
      run.context().checkCancelled();
      add(domain, quantities.get(domains.period(domain)));
    }
  }

  private void add(int domain, String quantity) {
    int row = input.rowOf(domain);
    if (row >= 0) {
      Moments values = fit.unknowns().values();
      double mse = values.variances()[row];
      Transformation.Restored value =
          estimates.add(domain, quantity, values.means()[row], mse, mse, input.basis(domain));
      reported.means()[row] = value.estimate();
      reported.variances()[row] = value.se() * value.se();
    } else if (input.tables().hasCovariates(domain)) {
      estimates.addWithoutPrediction(domain, quantity, SpaceTimeNotes.PERIOD_WITHOUT_DATA);
    } else {
      estimates.addWithoutCovariates(domain, quantity);
    }
  }

  /** The estimates and their squared errors on the original scale, by the panel's row. */
  Moments reported() {
    return reported;
  }

  Table estimates() {
    Domains domains = input.domains();
    int[] rows = domains.where(domains::isReported);
    BitSet missing = new BitSet();
    missing.set(0, rows.length, run.get(PERIOD).isEmpty());
    long[] periods =
        Arrays.stream(rows).map(domains::period).mapToLong(domains.periods()::value).toArray();
    return estimates.table(
        new WholeColumn("period", ColumnType.LONG, periods, missing),
        new NumberColumn("direct", input.tables().givenValues(rows)));
  }

  Table parameters() {
    Parameters table = input.terms().coefficients(fit.unknowns().coefficients());
    Moments values = fit.unknowns().parameters();
    List<VarianceParameter> parameters = input.structure().parameters();
    for (int j = 0; j < parameters.size(); j++) {
      table.untested(name(parameters.get(j)), values.means()[j], values.standardDeviation(j));
    }
    return table.table();
  }

  static String name(VarianceParameter parameter) {
    return switch (parameter) {
      case AREA_VARIANCE -> "area_variance";
      case SPATIAL_SHARE -> "spatial_share";
      case SPATIAL_CORRELATION -> "spatial_correlation";
      case PERIOD_VARIANCE -> "period_variance";
      case PERIOD_CORRELATION -> "period_correlation";
    };
  }

  Table fit(int parameters, Optional<MoranTest> moran) {
    NamedValues table =
        new NamedValues()
            .add("rows_used", input.usedRows())
            .add("rows_skipped", run.table(SAMPLE).rows() - input.usedRows())
            .add("areas", input.usedAreas())
            .add("periods", input.usedPeriods())
            .add("iterations", fit.evaluations())
            .add("converged", fit.converged())
            .add("log_likelihood", fit.logLikelihood())
            .add("aic", 2.0 * parameters - 2 * fit.logLikelihood());
    moran.ifPresent(
        test ->
            table
                .add("components", input.graph().components())
                .add("islands", input.graph().islands())
                .add("moran_i", test.statistic())
                .add("moran_p", test.p()));
    return table.table();
  }
}
