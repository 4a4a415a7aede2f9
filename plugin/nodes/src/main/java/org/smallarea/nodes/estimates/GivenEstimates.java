package org.smallarea.nodes.estimates;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.options.Missing;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.Aggregation;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Column;

/**
 * The rows of an {@code estimates} table for one quantity and subgroup: one per area, so row i is
 * area i. In its arrays, NaN is a value that the area lacks.
 */
public final class GivenEstimates {
  private final QuantityRows source;
  private final UsedRows rows;
  private final Optional<Subgroup> subgroup;
  private final Labels areas;

  GivenEstimates(QuantityRows source, Optional<Subgroup> subgroup) {
    this.source = source;
    this.rows = source.rows();
    this.subgroup = subgroup;
    areas = Labels.of(rows, "area");
    for (int row = 0; row < rows.size(); row++) {
      if (areas.codes()[row] != row) {
        throw repeated(row);
      }
    }
  }

  private InputException repeated(int row) {
    InputException plain = rows.repeated("area", name(areas.codes()[row]), row);
    return subgroup.isPresent()
        ? plain
        : new InputException(
            "%s If they are for subgroups, name that column in %s."
                .formatted(plain.getMessage(), EstimatesInput.SPLIT_BY.about().phrase()));
  }

  public UsedRows rows() {
    return rows;
  }

  public int size() {
    return rows.size();
  }

  public String quantity() {
    return source.quantity();
  }

  public Optional<Subgroup> subgroup() {
    return subgroup;
  }

  /** For a chart's panel: the subgroup, or else the quantity. */
  public String title() {
    return subgroup.map(Subgroup::name).orElse(quantity());
  }

  public Labels areas() {
    return areas;
  }

  /** For messages: {@code Kern}, or with a subgroup {@code Kern, women}. */
  public String name(int area) {
    return areas.levels().get(area) + subgroup.map(level -> ", " + level.name()).orElse("");
  }

  public double[] estimates() {
    return numbers("estimate", Values.ANY);
  }

  /** An error of zero counts as missing, as everywhere. */
  public double[] errors() {
    return Arrays.stream(numbers("se", Values.NOT_NEGATIVE))
        .map(se -> se > 0 ? se : Double.NaN)
        .toArray();
  }

  public double[] lower() {
    return numbers("lower", Values.ANY);
  }

  public double[] upper() {
    return numbers("upper", Values.ANY);
  }

  public double[] sampleSizes() {
    return numbers("n", Values.SAMPLE_SIZE);
  }

  /** Stops at a missing estimate, if the node's {@code missing} option says to. */
  public void failOnMissingEstimates(NodeRun run) {
    if (run.get(SharedOptions.MISSING) == Missing.FAIL) {
      rows.completeIn(run, List.of("estimate"));
    }
  }

  /** The areas that were counted in full. */
  public BitSet exact() {
    return source.exact(errors());
  }

  /** How the quantity combines over areas. */
  public Aggregation aggregation() {
    return source.aggregation(estimates());
  }

  /** All NaN if the table lacks the column. */
  public double[] numbers(String column, Values allowed) {
    return rows.has(column) ? rows.numbers(column, allowed) : Vectors.filled(size(), Double.NaN);
  }

  public Column notes() {
    return source.texts("note");
  }
}
