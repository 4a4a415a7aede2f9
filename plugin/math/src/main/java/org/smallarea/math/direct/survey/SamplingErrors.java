package org.smallarea.math.direct.survey;

import java.util.List;
import org.smallarea.math.RunContext;

/** A way to the standard errors of a sample's statistics. */
public sealed interface SamplingErrors permits Linearisation, Replication {
  DomainSample sample();

  DomainPsus psus();

  /** The values and errors of each statistic, which must be of this {@link #sample}. */
  List<DomainEstimates> estimate(List<? extends Statistic> statistics, RunContext context);

  default DomainEstimates estimate(Statistic statistic, RunContext context) {
    return estimate(List.of(statistic), context).get(0);
  }
}
