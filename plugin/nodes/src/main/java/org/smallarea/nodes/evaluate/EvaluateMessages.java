package org.smallarea.nodes.evaluate;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.few;
import static org.smallarea.nodes.spec.Phrases.rounded;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.smallarea.math.evaluation.Accuracy;
import org.smallarea.nodes.evaluate.DirectCheck.Verdict;
import org.smallarea.nodes.view.Headline;

/** The evaluation view's verdict, summary and account of its methods. */
final class EvaluateMessages {
  private static final String NO_CHOICE =
      """
      These tests cannot choose between models: one that copies the direct estimates has a \
      goodness-of-fit p-value near 1. Nor can the AICs of different nodes be compared.\
      """;

  private EvaluateMessages() {}

  static String ofChecks(List<DirectCheck> checks) {
    String figures =
        checks.size() == 1
            ? figures(checks.get(0))
            : "Each of %s was compared with its direct estimates. Among many, a few fail by chance."
                .formatted(counted(checks.size(), "subgroup"));
    return figures + " " + NO_CHOICE;
  }

  private static String figures(DirectCheck check) {
    return "Compared %s with their direct estimates."
            .formatted(counted(check.input().compared().count(), "area"))
        + figure("Bias regression: p = ", check.line().p(), "")
        + figure("Goodness of fit: p = ", check.fit().p(), "")
        + figure("Median CV of the estimates: ", 100 * check.model().medianCv(), "%")
        + figure("Median CV of the direct estimates: ", 100 * check.direct().medianCv(), "%");
  }

  static Headline verdict(List<DirectCheck> checks) {
    Map<Verdict, List<String>> subgroups = new EnumMap<>(Verdict.class);
    for (DirectCheck check : checks) {
      subgroups
          .computeIfAbsent(check.verdict(), unseen -> new ArrayList<>())
          .add(check.input().given().title());
    }
    String text =
        subgroups.entrySet().stream()
            .map(
                each ->
                    "Verdict%s: %s."
                        .formatted(
                            checks.size() == 1 ? "" : " for " + few(each.getValue()),
                            phrase(each.getKey())))
            .collect(Collectors.joining(" "));
    if (subgroups.containsKey(Verdict.BIASED)) {
      return Headline.fail(text);
    }
    return subgroups.containsKey(Verdict.TOO_FAR_APART) || subgroups.containsKey(Verdict.UNTESTED)
        ? Headline.caution(text)
        : Headline.pass(text);
  }

  private static String phrase(Verdict verdict) {
    return switch (verdict) {
      case PASSES -> "the estimates show no sign of bias";
      case NEGLIGIBLE_BIAS ->
          """
          the estimates show no bias that matters. The test finds a departure, but it is under a \
          quarter of their standard error\
          """;
      case BIASED ->
          """
          the estimates look biased, since they depart from the direct estimates in a systematic \
          way. Check the covariates, the weights and the population table\
          """;
      case TOO_FAR_APART ->
          """
          no systematic bias shows, but the estimates differ from the direct ones by more than \
          their errors allow. Either set of errors may be too small\
          """;
      case UNTESTED -> "there is too little to test for bias";
    };
  }

  static String ofAccuracies(List<EvaluateInput> inputs, List<Accuracy> accuracies) {
    long compared = inputs.stream().flatMap(EvaluateInput::compared).count();
    if (inputs.size() > 1) {
      return "Compared %s in %s with their true values. The summary table has each one's figures."
          .formatted(counted(compared, "estimate"), counted(inputs.size(), "subgroup"));
    }
    Accuracy accuracy = accuracies.get(0);
    return "Compared %s with their true values.".formatted(counted(compared, "area"))
        + figure("Root mean squared error: ", accuracy.rmse(), "")
        + figure("Mean error: ", accuracy.bias(), "")
        + figure("Intervals that hold the truth: ", 100 * accuracy.coverage(), "%");
  }

  static String methods(boolean independent) {
    return """
    The estimates were checked against direct estimates by a goodness-of-fit test and by the \
    regression of the direct estimates on them (Brown et al. 2001). That regression was tested \
    against %s.\
    """
        .formatted(
            independent
                ? "the line of equality, since the direct estimates came from another survey"
                : "the line that a correct model gives when it was fitted to the same survey");
  }

  private static String figure(String label, double value, String unit) {
    return Double.isNaN(value) ? "" : " " + label + rounded(value) + unit + ".";
  }
}
