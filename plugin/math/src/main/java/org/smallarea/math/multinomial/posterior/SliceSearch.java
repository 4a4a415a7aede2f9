package org.smallarea.math.multinomial.posterior;

import static org.smallarea.math.multinomial.posterior.Density.LOG_TAU_LIMIT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import org.smallarea.math.RunContext;
import org.smallarea.math.multinomial.cone.Precision;
import org.smallarea.math.numerics.Vectors;

/**
 * Places slices along log τ: a coarse scan, which finds every peak, and then more where the mass
 * is, until straight lines join them well.
 */
final class SliceSearch {
  private static final double SCAN_STEP = 2;

  /** Slices this many logs below the best hold no mass worth describing. */
  private static final double NEGLIGIBLE = 12;

  private static final int MOST_SLICES = 80;

  /** The posterior's tails in log τ fall at a rate of 1 or more; a proposal's must be heavier. */
  private static final double TAIL_RATE = 0.7;

  /** Where log τ is this far above the log of the total count, the areas are as good as equal. */
  private static final double POOLED = 6;

  /** A slice's log mass is uncertain by about this much for each coordinate. */
  private static final double NOISE = 0.02;

  private record Interval(Slice lower, Slice upper) {
    double height() {
      return Math.max(lower.logMass(), upper.logMass());
    }
  }

  private final SliceFitter fitter;
  private final double logTotal;

  /** A rough search takes short cuts. A full one does not, so that a seed keeps its draws. */
  private final boolean rough;

  /** Well under the posterior's deviation of log τ. Only noise could make it look bent here. */
  private final double narrowest;

  private final NavigableMap<Double, Slice> slices = new TreeMap<>();

  /** Scans outwards from a guess; upwards, at least until τ exceeds the total count. */
  SliceSearch(Model model, Slice guess, RunContext context) {
    fitter = new SliceFitter(model, context);
    CountTable table = model.table();
    rough = model.precision() == Precision.ROUGH;
    logTotal = Math.log(table.totals().sum() + 1);
    narrowest = 0.5 / Math.sqrt((double) table.totals().occurrences() * table.categories());
    Slice first = add(guess);
    scan(first, SCAN_STEP, logTotal);
    scan(first, -SCAN_STEP, 0);
  }

  Slice best() {
    return Collections.max(slices.values(), Comparator.comparingDouble(Slice::logMass));
  }

  /** The slices so far, in order. */
  List<Slice> slices() {
    return List.copyOf(slices.values());
  }

  /** Slices in order, from one limit of log τ to the other. */
  List<Slice> refine() {
    Queue<Interval> open =
        new PriorityQueue<>(Comparator.comparingDouble(Interval::height).reversed());
    List<Slice> scanned = slices();
    for (int i = 1; i < scanned.size(); i++) {
      open.add(new Interval(scanned.get(i - 1), scanned.get(i)));
    }
    while (!open.isEmpty() && slices.size() < MOST_SLICES) {
      Interval interval = open.remove();
      double depth = best().logMass() - interval.height();
      if (depth > NEGLIGIBLE) {
        break;
      }
      double middle = (interval.lower.logTau() + interval.upper.logTau()) / 2;
      Slice expected = interval.lower.towards(interval.upper, middle);
      Slice found = add(expected);
      double[] shift = expected.standardised(found.centre());
      double error = Math.abs(found.logMass() - expected.logMass()) + Vectors.dot(shift, shift) / 2;
      if (error > 0.2 + 0.2 * depth + (rough ? NOISE * shift.length : 0)
          && middle - interval.lower.logTau() > narrowest) {
        open.add(new Interval(interval.lower, found));
        open.add(new Interval(found, interval.upper));
      }
    }
    List<Slice> all = new ArrayList<>(slices.values());
    if (slices.firstKey() > -LOG_TAU_LIMIT) {
      all.add(0, extended(all.get(0), -LOG_TAU_LIMIT));
    }
    if (slices.lastKey() < LOG_TAU_LIMIT) {
      all.add(extended(all.get(all.size() - 1), LOG_TAU_LIMIT));
    }
    return all;
  }

  private void scan(Slice first, double step, double atLeastTo) {
    Slice slice = first;
    while (slice.logTau() != Math.copySign(LOG_TAU_LIMIT, step)
        && (slice.logMass() > best().logMass() - NEGLIGIBLE
            || (atLeastTo - slice.logTau()) * step > 0)) {
      double next = Math.max(-LOG_TAU_LIMIT, Math.min(LOG_TAU_LIMIT, slice.logTau() + step));
      Slice before = slice;
      slice = add(slice.at(next, Double.NaN));
      // From there on only the prior of τ falls, which the tail describes.
      if (rough
          && step > 0
          && next > logTotal + POOLED
          && slice.logMass() < before.logMass() - TAIL_RATE * step) {
        return;
      }
    }
  }

  private Slice add(Slice guess) {
    Slice slice = fitter.fit(guess);
    if (!Double.isFinite(slice.logMass()) && !slices.isEmpty()) {
      // The guess had shares too small to hold. The proposal must still be defined here.
      slice = guess.at(guess.logTau(), best().logMass() - 2 * NEGLIGIBLE);
    }
    slices.put(slice.logTau(), slice);
    return slice;
  }

  private static Slice extended(Slice last, double limit) {
    return last.at(limit, last.logMass() - TAIL_RATE * Math.abs(limit - last.logTau()));
  }
}
