package org.smallarea.nodes.output;

import java.util.List;
import java.util.stream.Stream;
import org.smallarea.math.area.Interval;

/**
 * One row of an {@code estimates} table, as a node fills it in. NaN is a missing value, and it has
 * no interval until it is given one.
 */
public final class AreaEstimate {
  /** Sums of equal values leave an error of about this share of them, where it should be zero. */
  private static final double ROUNDING_NOISE = 1e-14;

  private final Estimates table;
  private final int unit;
  private final String quantity;
  private final double estimate;
  private double se;
  private long n;
  private double lower = Double.NaN;
  private double upper = Double.NaN;
  private Aggregation aggregation = Aggregation.MEAN;
  private boolean exact;
  private List<Note> notes = List.of();

  AreaEstimate(Estimates table, int unit, String quantity, double estimate, double se) {
    this.table = table;
    this.unit = unit;
    this.quantity = quantity;
    this.estimate = estimate;
    boolean zero = Double.isFinite(estimate) && se <= ROUNDING_NOISE * Math.abs(estimate);
    this.se = zero || Double.isNaN(estimate) ? Double.NaN : se;
    n = table.units().sampleSize(unit);
    notes = zero ? List.of(Note.ZERO_ERROR) : List.of();
  }

  /** The interval from the error, at the node's {@code confidence}. */
  public AreaEstimate interval(Scale scale) {
    Interval interval = scale.interval(estimate, table.criticalValue() * se);
    return interval(interval.lower(), interval.upper());
  }

  /** A given interval, such as posterior quantiles, if the row has an error. */
  public AreaEstimate interval(double from, double to) {
    return Double.isNaN(se) ? this : intervalWithoutError(from, to);
  }

  /** An interval that needs no error, such as Wilson's. Any is widened to hold the estimate. */
  public AreaEstimate intervalWithoutError(double from, double to) {
    if (from >= estimate && to <= estimate) {
      return note(Note.NO_WIDTH);
    }
    lower = Math.min(from, estimate);
    upper = Math.max(to, estimate);
    return this;
  }

  /** A sample size other than the number of rows; negative if it is unknown. */
  public AreaEstimate sampleSize(long size) {
    n = size;
    return this;
  }

  /** For a quantity other than a mean. */
  public AreaEstimate aggregation(Aggregation how) {
    aggregation = how;
    return this;
  }

  /** Says that every unit was counted, so that the row has no error and no interval. */
  public AreaEstimate exactIf(boolean countedInFull) {
    if (!countedInFull) {
      return this;
    }
    exact = true;
    se = Double.NaN;
    lower = Double.NaN;
    upper = Double.NaN;
    notes =
        notes.stream()
            .filter(note -> !List.of(Note.ZERO_ERROR, Note.NO_WIDTH).contains(note))
            .toList();
    return note(Note.CENSUS);
  }

  public AreaEstimate note(Note note) {
    notes = Stream.concat(notes.stream(), Stream.of(note)).distinct().toList();
    return this;
  }

  public AreaEstimate noteIf(boolean applies, Note note) {
    return applies ? note(note) : this;
  }

  /** Says that the area has no units, unless it has lost them to skipping. */
  public AreaEstimate noteIfEmpty(boolean empty) {
    return noteIf(empty && !table.units().lostPopulationRows(unit), Note.EMPTY_POPULATION);
  }

  public int unit() {
    return unit;
  }

  public String quantity() {
    return quantity;
  }

  public double estimate() {
    return estimate;
  }

  public double se() {
    return se;
  }

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  public long n() {
    return n;
  }

  public boolean isExact() {
    return exact;
  }

  Aggregation aggregation() {
    return aggregation;
  }

  List<Note> notes() {
    return notes;
  }

  public double cv() {
    double cv = se / Math.abs(estimate);
    return Double.isFinite(cv) ? cv : Double.NaN;
  }
}
