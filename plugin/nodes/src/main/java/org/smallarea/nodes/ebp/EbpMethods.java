package org.smallarea.nodes.ebp;

import static org.smallarea.nodes.ebp.EbpOptions.BOOTSTRAP;
import static org.smallarea.nodes.ebp.EbpOptions.LINE;
import static org.smallarea.nodes.ebp.EbpOptions.LINE_SHARE;
import static org.smallarea.nodes.ebp.EbpOptions.REPLICATES;
import static org.smallarea.nodes.ebp.EbpOptions.RESPONSE;
import static org.smallarea.nodes.ebp.EbpOptions.SHIFT;
import static org.smallarea.nodes.ebp.EbpOptions.SIZE;
import static org.smallarea.nodes.ebp.EbpOptions.TRANSFORMATION;
import static org.smallarea.nodes.ebp.EbpOptions.WEIGHT;

import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;

/** The sentences that describe a run in a publication. */
final class EbpMethods {
  private EbpMethods() {}

  static String[] of(NodeRun run, double line) {
    return new String[] {
      """
      Poverty and inequality were estimated by the empirical best predictor (Molina and Rao 2010) \
      in its census form (Corral et al. 2021), for %s.\
      """
          .formatted(run.get(SIZE).isPresent() ? "people" : "units"),
      "A nested error model of %s was fitted by restricted maximum likelihood, %s."
          .formatted(Phrases.quoted(run.column(RESPONSE)), transformation(run)),
      run.get(WEIGHT).isPresent()
          ? "The coefficients and the area effects used the survey weights (You and Rao 2002)."
          : "",
      run.get(LINE).isPresent()
          ? "The poverty line was " + Phrases.exact(line) + "."
          : """
          The poverty line was %s, or %s times the sample's median, and was taken as known.\
          """
              .formatted(Phrases.rounded(line), Phrases.exact(run.get(LINE_SHARE))),
      run.get(REPLICATES) == 0
          ? ""
          : """
          Errors and intervals are from %s of a %s bootstrap, which did not allow for clusters \
          within areas.\
          """
              .formatted(
                  Phrases.counted(run.get(REPLICATES), "replicate"), run.get(BOOTSTRAP).key())
    };
  }

  private static String transformation(NodeRun run) {
    String shifted = run.get(SHIFT) == 0 ? "" : " after adding " + Phrases.exact(run.get(SHIFT));
    return switch (run.get(TRANSFORMATION)) {
      case LOG_SHIFT -> "to its logarithm with an estimated shift (Rojas-Perilla et al. 2020)";
      case BOX_COX ->
          "to an estimated Box-Cox power%s (Rojas-Perilla et al. 2020)".formatted(shifted);
      case LOG -> "to its logarithm" + shifted;
      case NONE -> "with no transformation";
    };
  }
}
