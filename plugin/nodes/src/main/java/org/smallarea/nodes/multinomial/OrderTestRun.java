package org.smallarea.nodes.multinomial;

import static org.smallarea.nodes.multinomial.OrderTestNode.DRAWS;
import static org.smallarea.nodes.options.SharedOptions.SEED;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.smallarea.math.multinomial.Evidence;
import org.smallarea.math.multinomial.OrderComparison;
import org.smallarea.nodes.multinomial.ModelsTable.Row;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.view.Headline;

/** One execution of the order test. */
final class OrderTestRun {
  /** An error in a log marginal likelihood that moves a probability by about a tenth of itself. */
  private static final double MOST_ERROR = 0.1;

  /** A peak this many logs below the best has no bearing on the conclusion. */
  private static final double IRRELEVANT = 10;

  private OrderTestRun() {}

  static NodeOutput output(NodeRun run) {
    CountsInput counts = new CountsInput(run, true);
    OrderComparison comparison =
        OrderComparison.of(counts.model(), run.get(DRAWS), run.get(SEED), run.context());
    List<Row> modes =
        IntStream.range(0, counts.categories().size())
            .mapToObj(
                j ->
                    new Row(
                        counts.categories().get(j),
                        comparison.modes().get(j),
                        comparison.logBayesFactor(j),
                        comparison.probability(j)))
            .toList();
    List<Row> rows = new ArrayList<>(modes);
    rows.add(0, new Row("unrestricted", comparison.unrestricted(), 0, Double.NaN));
    Row best = modes.get(comparison.likeliestMode());
    String evidence = BayesFactors.phrase(best.evidence(), comparison.unrestricted());
    if (BayesFactors.contradicts(best.evidence(), comparison.unrestricted())) {
      run.warn(
          """
          The data contradict every common peak. Even for the best, %s, %s. Impose no order, \
          whatever the probabilities say.\
          """
              .formatted(Phrases.quoted(best.model()), evidence));
    }
    warnOfImprecision(run, rows, best);
    return new NodeOutput(
            List.of(ModelsTable.of(rows)),
            summary(counts, best, evidence),
            OrderTestCharts.of(modes))
        .withHeadline(headline(best, comparison.unrestricted()))
        .withMethods(MultinomialMethods.ofTest(counts));
  }

  private static Headline headline(Row best, Evidence unrestricted) {
    String peak = Phrases.quoted(best.model());
    if (BayesFactors.contradicts(best.evidence(), unrestricted)) {
      return Headline.fail("The data contradict every common peak.");
    }
    return best.logBayesFactor() < BayesFactors.STRONG
        ? Headline.caution(
            "The data do not strongly support a common peak. The likeliest is %s.".formatted(peak))
        : Headline.pass("The data support a common peak, most likely at %s.".formatted(peak));
  }

  private static void warnOfImprecision(NodeRun run, List<Row> rows, Row best) {
    List<String> imprecise =
        rows.stream()
            .filter(row -> Math.abs(row.logBayesFactor() - best.logBayesFactor()) < IRRELEVANT)
            .filter(row -> row.evidence().standardError() > MOST_ERROR)
            .map(Row::model)
            .toList();
    if (!imprecise.isEmpty()) {
      run.warn(
          """
          The simulation error is over %s for %s, so the Bayes factors and probabilities are \
          rough. Raise %s.\
          """
              .formatted(
                  Phrases.exact(MOST_ERROR), Phrases.few(imprecise), DRAWS.about().phrase()));
    }
  }

  private static String summary(CountsInput counts, Row best, String evidence) {
    String verdict =
        Math.abs(best.logBayesFactor()) < BayesFactors.STRONG
            ? "is not strong evidence either way"
            : "is strong evidence " + (best.logBayesFactor() > 0 ? "for it" : "against it");
    return String.format(
        Locale.ROOT,
        """
        Compared the models for %s. If the areas have a common peak, it is most likely %s \
        (probability %.3f). For that peak %s, which %s.\
        """,
        counts.phrase(),
        Phrases.quoted(best.model()),
        best.probability(),
        evidence,
        verdict);
  }
}
