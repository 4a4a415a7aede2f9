package org.smallarea.nodes.direct;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.smallarea.math.direct.interval.Ends;
import org.smallarea.math.direct.survey.DomainEstimates;
import org.smallarea.nodes.output.Aggregation;
import org.smallarea.nodes.output.Note;

/**
 * One quantity's results, by domain.
 *
 * @param estimates with errors of zero where the sample shows no variation
 * @param ends a domain's interval
 * @param notes what is special about a domain's estimate of this quantity
 * @param sizes if the quantity is an average over domains, each one's weight in it
 */
record DirectResult(
    String quantity,
    Aggregation aggregation,
    DomainEstimates estimates,
    IntFunction<Ends> ends,
    IntFunction<Optional<Note>> notes,
    Optional<IntToDoubleFunction> sizes) {

  static DirectResult of(
      String quantity, Aggregation aggregation, DomainEstimates estimates, IntFunction<Ends> ends) {
    return new DirectResult(
        quantity, aggregation, estimates, ends, domain -> Optional.empty(), Optional.empty());
  }

  DirectResult noting(IntPredicate applies, Note note) {
    return new DirectResult(
        quantity,
        aggregation,
        estimates,
        ends,
        domain -> applies.test(domain) ? Optional.of(note) : notes.apply(domain),
        sizes);
  }

  DirectResult averagedBy(IntToDoubleFunction size) {
    return new DirectResult(quantity, aggregation, estimates, ends, notes, Optional.of(size));
  }

  /** The value for these domains together; NaN unless the quantity is an average. */
  double overall(int[] domains) {
    double sum = 0;
    double total = 0;
    for (int domain : domains) {
      if (sizes.isPresent() && !Double.isNaN(estimates.values()[domain])) {
        sum += sizes.get().applyAsDouble(domain) * estimates.values()[domain];
        total += sizes.get().applyAsDouble(domain);
      }
    }
    return sum / total;
  }
}
