package org.smallarea.nodes.multinomial;

import static org.smallarea.nodes.multinomial.MultinomialOptions.AREA_DRAWS;
import static org.smallarea.nodes.multinomial.MultinomialOptions.ORDER;
import static org.smallarea.nodes.options.SharedOptions.IF_NOT_CONVERGED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.multinomial.Evidence;
import org.smallarea.math.multinomial.MultinomialFit;
import org.smallarea.math.multinomial.MultinomialModel;
import org.smallarea.math.multinomial.Sampling;
import org.smallarea.math.multinomial.Summary;
import org.smallarea.nodes.options.IfNotConverged;
import org.smallarea.nodes.output.AreaEstimate;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;

/** One execution of the multinomial node. */
final class MultinomialRun {
  /** Enough to tell strong evidence against an order from weak. */
  private static final int COMPARISON_DRAWS = 5_000;

  private final NodeRun run;
  private final CountsInput counts;

  MultinomialRun(NodeRun run) {
    this.run = run;
    counts = new CountsInput(run, MultinomialOptions.isOrdered(run.configuration()));
  }

  NodeOutput output() {
    Sampling sampling = MultinomialOptions.sampling(run);
    requireMemory(sampling, run.context());
    MultinomialModel free = counts.model();
    Optional<String> mode = MultinomialOptions.mode(run.configuration(), counts.categories());
    MultinomialFit fit =
        mode.map(column -> free.withMode(counts.categories().indexOf(column)))
            .orElse(free)
            .sample(sampling, run.context().part(0, 0.97));
    RunContext finishing = run.context().silent();

    String summary = "Multinomial-Dirichlet model of " + counts.phrase() + ".";
    List<Note> notes = new ArrayList<>();
    if (mode.isPresent()) {
      Evidence unrestricted = free.evidence(COMPARISON_DRAWS, sampling.seed(), finishing);
      String comparison = BayesFactors.phrase(fit.evidence(), unrestricted);
      summary += " The shares peak at " + Phrases.quoted(mode.get()) + "; " + comparison + ".";
      if (BayesFactors.contradicts(fit.evidence(), unrestricted)) {
        notes.add(contradiction(mode.get(), comparison));
      }
    }
    PosteriorParameters parameters = new PosteriorParameters(fit, counts.categories(), finishing);
    parameters.poorMixing().ifPresent(message -> notes.add(poorMixing(message)));
    Table estimates = estimates(fit, notes);
    return new NodeOutput(
            List.of(estimates, parameters.table(), DrawsTable.of(fit, counts, sampling, finishing)),
            summary,
            MultinomialCharts.of(run, counts, estimates))
        .withMethods(MultinomialMethods.ofEstimator(counts, mode, sampling));
  }

  private void requireMemory(Sampling sampling, RunContext context) {
    double categories = counts.categories().size();
    double shares = categories * counts.areas().count();
    long draws = (long) sampling.chains() * sampling.draws();
    // What is kept is there twice, in the fit and in the table. A thread has one area or parameter.
    double kept = 2 * (categories + 2 + (sampling.keepAreaDraws() ? shares : 0));
    double working = context.threads() * Math.max(categories + 2, 12);
    Limits.requireMemory(
        Double.BYTES * (kept + working) * draws + 350 * shares,
        "Taking "
            + Phrases.counted(draws, "draw")
            + " for "
            + Phrases.counted(counts.areas().count(), "area"),
        sampling.keepAreaDraws()
            ? "Turn off " + AREA_DRAWS.about().phrase() + ", keep fewer draws"
            : "Keep fewer draws, use fewer areas");
  }

  private static Note contradiction(String mode, String comparison) {
    return new Note(
        "The data contradict the imposed order.",
        """
        The data contradict a peak at %s: %s. Set %s to none, or find the peak with the Order \
        Restriction Test. As it is, the estimates are biased and their intervals too narrow\
        """
            .formatted(Phrases.quoted(mode), comparison, ORDER.about().phrase()));
  }

  private Note poorMixing(String message) {
    if (run.get(IF_NOT_CONVERGED) == IfNotConverged.FAIL) {
      throw new InputException(message + ".");
    }
    return new Note("The chains have not mixed well.", message);
  }

  private Table estimates(MultinomialFit fit, List<Note> everywhere) {
    List<String> unseen = counts.unseenCategories();
    Note neverSeen =
        new Note(
            "No area has a count in this category.",
            """
            No area has a count in %s, so the small shares estimated there depend on the model's \
            prior\
            """
                .formatted(Phrases.few(unseen)));
    Estimates estimates = new Estimates(run, counts.areas());
    for (int area = 0; area < counts.areas().count(); area++) {
      run.context().checkCancelled();
      long total = counts.total(area);
      for (int j = 0; j < counts.categories().size(); j++) {
        String category = counts.categories().get(j);
        Summary share = fit.probability(area, j);
        AreaEstimate row =
            estimates
                .add(area, category, share.mean(), share.sd())
                .interval(share.lower(), share.upper())
                .sampleSize(total)
                .noteIf(total == 0, Note.MODEL_ONLY)
                .noteIf(unseen.contains(category), neverSeen);
        everywhere.forEach(row::note);
      }
    }
    return estimates.table();
  }
}
