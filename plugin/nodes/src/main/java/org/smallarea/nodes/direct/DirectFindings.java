package org.smallarea.nodes.direct;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.smallarea.math.direct.survey.DomainPsus;
import org.smallarea.math.direct.survey.DomainSample;

/**
 * All that a run found, by domain.
 *
 * @param psus empty for a register of events, which has no design
 * @param events for a rate, the unweighted sums of the rows' events; {@code exposure} likewise
 */
record DirectFindings(
    DomainSample sample,
    Optional<DomainPsus> psus,
    List<DirectResult> results,
    OptionalDouble line,
    Optional<double[]> events,
    Optional<double[]> exposure) {

  static DirectFindings of(SurveyQuantities survey, List<DirectResult> results) {
    return of(survey.sample(), Optional.of(survey.psus()), results);
  }

  static DirectFindings ofRegister(DomainSample sample, DirectResult rates) {
    return of(sample, Optional.empty(), List.of(rates));
  }

  private static DirectFindings of(
      DomainSample sample, Optional<DomainPsus> psus, List<DirectResult> results) {
    return new DirectFindings(
        sample, psus, results, OptionalDouble.empty(), Optional.empty(), Optional.empty());
  }

  DirectFindings at(double povertyLine) {
    return new DirectFindings(
        sample, psus, results, OptionalDouble.of(povertyLine), events, exposure);
  }

  DirectFindings with(EventCounts counts) {
    return new DirectFindings(
        sample,
        psus,
        results,
        line,
        Optional.of(sample.sums(sample.arranged(counts.events()))),
        Optional.of(sample.sums(sample.arranged(counts.exposure()))));
  }
}
