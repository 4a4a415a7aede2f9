package org.smallarea.nodes.multinomial;

import static org.smallarea.nodes.options.SharedOptions.MISSING;
import static org.smallarea.nodes.options.SharedOptions.SEED;
import static org.smallarea.nodes.spec.OutputColumn.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.smallarea.math.multinomial.Evidence;
import org.smallarea.math.multinomial.OrderComparison;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Guide;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** The Order Restriction Test. */
public final class OrderTestNode implements Node {
  private static final IntegerOption DRAWS =
      new IntegerOption(
          About.of(
              Section.SIMULATION,
              "draws",
              "Draws per model",
              "How many draws estimate each model's likelihood. Four times as many halve the"
                  + " simulation error. A peak that is hopeless after 2,000 gets no more."),
          20_000,
          100,
          10_000_000);

  private static final OutputPort MODELS =
      OutputPort.of(
          "models",
          "Models",
          "A row for the model with no order, then one for each category as the peak.",
          List.of(
              OutputColumn.text("model", "unrestricted, or the count column that is the peak."),
              number("log_marginal", "The natural logarithm of the counts' probability."),
              number("log_marginal_se", "Its simulation error."),
              number(
                  "log_bayes_factor",
                  "log_marginal less that of the unrestricted model. Above 3 is strong evidence for"
                      + " the order, and below -3 strong evidence against it."),
              number(
                  "probability",
                  "The probability that this is the peak, if the areas have a common one. Missing"
                      + " for the unrestricted model.")));

  private static final NodeSpec SPEC =
      NodeSpec.builder("order-test", "Order Restriction Test", NodeSpec.Role.FINISHING)
          .summary(
              "Tests whether all areas' shares rise to one category and fall, and finds which.")
          .description(
              "Run it before imposing an order in the Multinomial-Dirichlet Estimator. It compares"
                  + " that node's model with no order against the same model with each category in"
                  + " turn as the peak (the mode), by how probable each makes the counts.",
              "Read the Bayes factors first: they say whether the data support a common peak at"
                  + " all. The probabilities take one for granted and only say where it is, so one"
                  + " of them can be near 1 although every order fits badly.",
              "The order must hold in every area, not just on average. Two categories that are"
                  + " about equal, and change places from area to area, count against it.",
              "The time grows with the number of areas and steeply with that of the categories,"
                  + " since each is a model of its own. For hundreds of areas, start with 2,000"
                  + " draws.")
          .references(Counts.REFERENCE)
          .keywords("SAE", "Bayes factor", "unimodal", "mode", "multinomial", "model comparison")
          .inputs(Counts.SAMPLE)
          .options(Counts.AREA, Counts.COLUMNS, DRAWS, SEED, MISSING)
          .distinct(Counts.AREA, Counts.COLUMNS)
          .outputs(MODELS)
          .view("The probability of each peak, and the evidence for it against no order.")
          .build();

  /** An error in a log marginal likelihood that moves a probability by about a tenth of itself. */
  private static final double MOST_ERROR = 0.1;

  /** A peak this many logs below the best has no bearing on the conclusion. */
  private static final double IRRELEVANT = 10;

  private record Row(String model, Evidence evidence, double logBayesFactor, double probability) {}

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    Counts.check(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    Counts counts = new Counts(run);
    counts.warnIfListedInAnotherOrder(run);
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
    String evidence = BayesFactors.phrase(best.evidence, comparison.unrestricted());
    if (BayesFactors.contradicts(best.evidence, comparison.unrestricted())) {
      run.warn(
          "The data contradict every common peak. Even for the best, "
              + Phrases.quoted(best.model)
              + ", "
              + evidence
              + ". Impose no order, whatever the probabilities say.");
    }
    warnOfImprecision(run, rows, best);
    Table table =
        Table.from(rows)
            .text("model", Row::model)
            .number("log_marginal", row -> row.evidence.log())
            .number("log_marginal_se", row -> row.evidence.standardError())
            .number("log_bayes_factor", Row::logBayesFactor)
            .number("probability", Row::probability)
            .build();
    return new NodeOutput(List.of(table), summary(counts, best, evidence), charts(modes));
  }

  private static void warnOfImprecision(NodeRun run, List<Row> rows, Row best) {
    List<String> imprecise =
        rows.stream()
            .filter(row -> Math.abs(row.logBayesFactor - best.logBayesFactor) < IRRELEVANT)
            .filter(row -> row.evidence.standardError() > MOST_ERROR)
            .map(Row::model)
            .toList();
    if (!imprecise.isEmpty()) {
      run.warn(
          "The simulation error is over "
              + Phrases.exact(MOST_ERROR)
              + " for "
              + Phrases.few(imprecise)
              + ", so the Bayes factors and probabilities are rough. Raise "
              + DRAWS.about().phrase()
              + ".");
    }
  }

  private static String summary(Counts counts, Row best, String evidence) {
    String verdict =
        Math.abs(best.logBayesFactor) < BayesFactors.STRONG
            ? "is not strong evidence either way"
            : "is strong evidence " + (best.logBayesFactor > 0 ? "for it" : "against it");
    return String.format(
        Locale.ROOT,
        "Compared the models for %s. If the areas have a common peak, it is most likely %s"
            + " (probability %.3f). For that peak %s, which %s.",
        counts.phrase(),
        Phrases.quoted(best.model),
        best.probability,
        evidence,
        verdict);
  }

  private static List<Chart> charts(List<Row> modes) {
    List<String> names = modes.stream().map(Row::model).toList();
    double[] positions = Series.positions(modes.size());
    double[] probabilities = modes.stream().mapToDouble(Row::probability).toArray();
    // Hopeless peaks reach minus thousands, which would flatten the ones that matter.
    double[] logFactors =
        modes.stream().mapToDouble(row -> Math.max(row.logBayesFactor, -30)).toArray();
    return List.of(
        Chart.of(
            "Probability of each peak",
            "Where the peak is, if all areas have the same one.",
            Axis.linear("Category"),
            Axis.linear("Probability"),
            Panel.of("Peaks", Series.of("Probability", Series.Mark.BARS, positions, probabilities))
                .withCategories(names)),
        Chart.of(
            "Evidence for each peak against no order",
            "Above 0 the data favour the order, and below 0 no order; beyond the dashed lines,"
                + " strongly. Bars are cut off at -30.",
            Axis.linear("Category"),
            Axis.linear("Log Bayes factor"),
            Panel.of(
                    "Peaks", Series.of("Log Bayes factor", Series.Mark.BARS, positions, logFactors))
                .withCategories(names)
                .withGuides(
                    Guide.horizontal(BayesFactors.STRONG, "3"),
                    Guide.horizontal(-BayesFactors.STRONG, "-3"))));
  }
}
