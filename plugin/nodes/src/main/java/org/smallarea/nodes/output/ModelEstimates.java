package org.smallarea.nodes.output;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.smallarea.math.area.UnitEstimate;
import org.smallarea.math.area.UnitEstimates;
import org.smallarea.nodes.areas.Geography;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** Writes a unit-level model's means, one row for each reported unit, with their comparisons. */
public final class ModelEstimates {
  /** The own columns that come last under {@code bayes}. */
  public static final List<OutputColumn> COMPARISON =
      List.of(
          OutputColumn.number(
              "vs_all",
              "Under bayes: the estimate less that of the whole population, in the same subgroup."),
          OutputColumn.number("vs_all_se", "Under bayes: the standard error of that difference."));

  private final Geography geography;
  private final UnitEstimates means;
  private final Estimates estimates;

  public ModelEstimates(NodeRun run, Geography geography, UnitEstimates means) {
    this.geography = geography;
    this.means = means;
    estimates = new Estimates(run, geography);
    BitSet unsampled = geography.unsampled();
    for (int unit = 0; unit < geography.reported(); unit++) {
      UnitEstimate mean = means.units().get(unit);
      AreaEstimate row =
          estimates.add(
              unit, Estimates.MEAN, finite(mean.estimate()), finite(mean.standardError()));
      if (mean.isEmpty()) {
        row.noteIfEmpty(true);
      } else {
        row.interval(finite(mean.lower()), finite(mean.upper()))
            .exactIf(mean.exact())
            .noteIf(unsampled.get(unit), Note.MODEL_ONLY)
            .noteIf(
                !Double.isFinite(mean.estimate() + mean.upper() + mean.standardError()),
                Note.UNBOUNDED);
      }
    }
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** A row for each unit, to which a node may add notes or another sample size. */
  public List<AreaEstimate> rows() {
    return estimates.rows();
  }

  /** The table, with a node's own columns and then the {@link #COMPARISON}. */
  public Table table(Column... own) {
    Stream<Column> comparison =
        Stream.of(
            column(0, UnitEstimate::versusWhole),
            column(1, mean -> mean.versusWholeError() > 0 ? mean.versusWholeError() : Double.NaN));
    return estimates.table(Stream.concat(Stream.of(own), comparison).toArray(Column[]::new));
  }

  /** The table of a method that makes no comparisons. */
  public Table plainTable(Column... own) {
    return estimates.table(own);
  }

  private Column column(int position, ToDoubleFunction<UnitEstimate> value) {
    return new NumberColumn(
        COMPARISON.get(position).name(),
        means.units().stream().mapToDouble(value).map(ModelEstimates::finite).toArray());
  }

  /** Adds the rows {@code overall} and {@code overall_se} to a {@code fit} table. */
  public NamedValues addOverall(NamedValues fit) {
    return fit.add("overall", finite(means.overall()))
        .add("overall_se", finite(means.overallError()));
  }

  /** For each row, the mean of the whole that it is compared with. */
  public double[] wholeOfRow() {
    return Arrays.stream(geography.partition().wholeOfUnit())
        .mapToDouble(whole -> finite(means.wholes()[whole]))
        .toArray();
  }
}
