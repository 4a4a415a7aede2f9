package org.smallarea.nodes.gp;

import org.smallarea.math.gp.binomial.BinomialFit;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.run.RunFacts;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.survey.SurveyOptions;

/** The binomial node's paragraph on its methods, for a publication. */
final class BinomialParagraph {
  private BinomialParagraph() {}

  static String[] sentences(
      NodeRun run, GpCovariates covariates, BinomialFit model, boolean finite) {
    boolean bayes = GpBinomialNode.isBayes(run.configuration());
    return new String[] {
      """
      The log odds of a yes to %s were modelled as a Gaussian process (Dasanaike et al. 2021), with \
      the Laplace approximation moved from the mode to the mean (Rasmussen and Williams 2006).\
      """
          .formatted(Phrases.quoted(run.column(SharedOptions.RESPONSE))),
      GpMessages.onKernel(run, covariates, model.summary()),
      model.areaSpread().isPresent()
          ? """
          Results were then averaged over the variance between areas under a uniform shrinkage prior \
          (Daniels 1999), and the other hyperparameters were taken as known.\
          """
          : "The hyperparameters were taken as known.",
      run.get(SurveyOptions.WEIGHT).isPresent()
          ? """
          Survey weights were scaled to each area's effective sample size (Pfeffermann et al. \
          1998).\
          """
          : "",
      run.get(SurveyOptions.PSU).isPresent()
          ? "Each area's sample was deflated by its design effect for clustering (Kish 1965)."
          : "",
      GpMessages.onPoststratification(run),
      "The %s intervals are for the %s, and %s."
          .formatted(
              RunFacts.confidenceLevel(run.configuration()).orElseThrow(),
              finite
                  ? "share among the actual units, with the sampled ones known"
                  : "expected share",
              bayes
                  ? "come from a beta law with the posterior's mean and variance"
                  : "are symmetric in the logit")
    };
  }
}
