package org.smallarea.nodes.gp;

import org.smallarea.nodes.spec.Choice;

/** How the binomial model treats the variance between areas. */
enum BinomialMethod implements Choice {
  @Shown(
      title = "Empirical Bayes",
      description =
          """
          Fits the variance between areas and takes it as known. Intervals are often too narrow, \
          most of all for small areas.\
          """)
  EMPIRICAL_BAYES,
  @Shown(
      title = "Bayes",
      description =
          """
          Averages over the variance between areas, without random draws, so that intervals hold \
          the true value as often as they claim. It takes weights, clusters, subgroups and regions.\
          """)
  BAYES
}
