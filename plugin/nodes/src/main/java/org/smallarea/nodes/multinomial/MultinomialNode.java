package org.smallarea.nodes.multinomial;

import static org.smallarea.nodes.input.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.input.SharedOptions.IF_NOT_CONVERGED;
import static org.smallarea.nodes.input.SharedOptions.MISSING;
import static org.smallarea.nodes.input.SharedOptions.SEED;
import static org.smallarea.nodes.multinomial.MultinomialOptions.AREA_DRAWS;
import static org.smallarea.nodes.multinomial.MultinomialOptions.BURN_IN;
import static org.smallarea.nodes.multinomial.MultinomialOptions.CHAINS;
import static org.smallarea.nodes.multinomial.MultinomialOptions.DRAWS;
import static org.smallarea.nodes.multinomial.MultinomialOptions.MODE;
import static org.smallarea.nodes.multinomial.MultinomialOptions.ORDER;
import static org.smallarea.nodes.multinomial.MultinomialOptions.THIN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.multinomial.Evidence;
import org.smallarea.math.multinomial.MultinomialFit;
import org.smallarea.math.multinomial.MultinomialModel;
import org.smallarea.math.multinomial.Sampling;
import org.smallarea.math.multinomial.Summary;
import org.smallarea.nodes.input.IfNotConverged;
import org.smallarea.nodes.input.Limits;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;

/** The Multinomial-Dirichlet Estimator. */
public final class MultinomialNode implements Node {
  private static final NodeSpec SPEC =
      NodeSpec.builder("multinomial", "Multinomial-Dirichlet Estimator", NodeSpec.Role.ESTIMATOR)
          .summary("Estimates each area's share of each category from a table of counts.")
          .description(
              "For an answer with several categories, such as levels of body mass or of income."
                  + " Each area's shares are pulled towards a profile that all areas have in"
                  + " common: far if its sample is small, and little if it is large. The model"
                  + " learns how alike the areas are. An area's estimates add up to 1, a count of"
                  + " zero still gets a share, and an area with no sample gets the common profile.",
              "If every area's shares are known to rise to one category and then fall, that order"
                  + " can be imposed. It narrows the intervals where it is true and misleads where"
                  + " it is not, so the node warns if the data contradict it. Run the Order"
                  + " Restriction Test first.",
              "Estimates are posterior means, and intervals are posterior quantiles. They come from"
                  + " simulation, so their last digits change with the seed. The node warns if its"
                  + " chains have not mixed. With an order, the time grows with the number of areas"
                  + " and of categories, and reaches minutes for thousands of areas.",
              "The counts are taken as a simple random sample of each area. For a weighted or"
                  + " clustered survey give effective counts: each weighted share times the area's"
                  + " effective sample size, rounded.")
          .references(Counts.REFERENCE)
          .keywords(
              "SAE",
              "Bayesian",
              "MCMC",
              "Dirichlet",
              "categories",
              "ordinal",
              "composition",
              "unimodal",
              "order restriction")
          .inputs(Counts.SAMPLE)
          .options(Counts.AREA, Counts.COLUMNS, ORDER, MODE, CHAINS, DRAWS, CONFIDENCE, AREA_DRAWS)
          .options(BURN_IN, THIN, SEED, IF_NOT_CONVERGED, MISSING)
          .distinct(Counts.AREA, Counts.COLUMNS)
          .outputs(
              Estimates.port()
                  .describedAs(
                      "A row per area and category, in the sample's order. The quantity is the"
                          + " count column's name, and the estimate is its share of the area."),
              PosteriorParameters.PORT,
              DrawsTable.PORT)
          .view(
              "Each area's profile of shares beside its own sample, and for each category the"
                  + " sorted estimates and their precision.")
          .build();

  /** Enough to tell strong evidence against an order from weak. */
  private static final int COMPARISON_DRAWS = 5_000;

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    Counts.check(configuration);
    List<String> categories = configuration.columns(Counts.COLUMNS);
    Optional<String> mode = configuration.get(MODE);
    if (mode.isPresent() && !categories.contains(mode.get())) {
      throw new InputException(
          MODE.about().phrase()
              + " is "
              + Phrases.quoted(mode.get())
              + ", which is not a count column. Choose among "
              + Phrases.few(categories)
              + ".");
    }
  }

  @Override
  public NodeOutput run(NodeRun run) {
    Counts counts = new Counts(run);
    Sampling sampling = MultinomialOptions.sampling(run);
    requireMemory(counts, sampling, run.context());
    MultinomialModel free = counts.model();
    Optional<String> mode = run.get(MODE);
    MultinomialFit fit =
        mode.map(column -> free.withMode(counts.categories().indexOf(column)))
            .orElse(free)
            .sample(sampling, run.context().part(0, 0.97));
    RunContext finishing = run.context().silent();

    String summary = "Multinomial-Dirichlet model of " + counts.phrase() + ".";
    List<Note> notes = new ArrayList<>();
    if (mode.isPresent()) {
      counts.warnIfListedInAnotherOrder(run);
      Evidence unrestricted = free.evidence(COMPARISON_DRAWS, sampling.seed(), finishing);
      String comparison = BayesFactors.phrase(fit.evidence(), unrestricted);
      summary += " The shares peak at " + Phrases.quoted(mode.get()) + "; " + comparison + ".";
      if (BayesFactors.contradicts(fit.evidence(), unrestricted)) {
        notes.add(contradiction(mode.get(), comparison));
      }
    }
    PosteriorParameters parameters = new PosteriorParameters(fit, counts.categories(), finishing);
    parameters.poorMixing().ifPresent(message -> notes.add(poorMixing(run, message)));
    Table estimates = estimates(run, counts, fit, notes);
    return new NodeOutput(
        List.of(estimates, parameters.table(), DrawsTable.of(fit, counts, sampling, finishing)),
        summary,
        ProfileCharts.of(counts, estimates));
  }

  private static void requireMemory(Counts counts, Sampling sampling, RunContext context) {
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
        "The data contradict a peak at "
            + Phrases.quoted(mode)
            + ": "
            + comparison
            + ". Set "
            + ORDER.about().phrase()
            + " to none, or find the peak with the Order Restriction Test. As it is, the estimates"
            + " are biased and their intervals too narrow");
  }

  private static Note poorMixing(NodeRun run, String message) {
    if (run.get(IF_NOT_CONVERGED) == IfNotConverged.FAIL) {
      throw new InputException(message + ".");
    }
    return new Note("The chains have not mixed well.", message);
  }

  private static Table estimates(
      NodeRun run, Counts counts, MultinomialFit fit, List<Note> everywhere) {
    List<String> unseen = counts.unseenCategories();
    Note neverSeen =
        new Note(
            "No area has a count in this category.",
            "No area has a count in "
                + Phrases.few(unseen)
                + ", so the small shares estimated there depend on the model's prior");
    Estimates estimates = new Estimates(run, counts.areas());
    for (int area = 0; area < counts.areas().count(); area++) {
      run.context().checkCancelled();
      long total = counts.total(area);
      for (int j = 0; j < counts.categories().size(); j++) {
        String category = counts.categories().get(j);
        Summary share = fit.probability(area, j);
        Estimates.Row row =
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
