package org.smallarea.nodes.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;

/** Puts every node of the catalog through every input rule that applies to it. */
class InputRulesTest {
  private static final String DRAWS = "ess:parameters geweke:parameters rhat:parameters";
  private static final String ONE_BAD_PARAMETER =
      "the parameter fails with a note, so that the others are still checked";
  private static final String ID_IS_A_NAME = "an ID only names a row of the output";
  private static final String AREA_IS_UNSAMPLED =
      "direct estimates come with such gaps, which mean that an area has no usable sample";

  private static final List<Rule> RULES =
      List.of(
          Rule.of("a missing cell skips its row", CellRules::missingCellIsSkipped)
              .except("gp-irt:items", "an item may not have been asked, so the other answers count")
              .except(
                  "mixture:area mixture:response mixture:inclusion",
                  "skipping would shrink the population or its sample, so it is an error")
              .except("mixture:id", ID_IS_A_NAME)
              .except(
                  "fay-herriot:response fay-herriot:se space-time:response space-time:se"
                      + " evaluate:response evaluate:se",
                  AREA_IS_UNSAMPLED)
              .except(DRAWS, ONE_BAD_PARAMETER),
          Rule.of("a missing cell can fail the node", CellRules::missingCellCanFail)
              .except("mixture:id", ID_IS_A_NAME)
              .except(
                  "fay-herriot:response fay-herriot:se space-time:response space-time:se"
                      + " evaluate:se",
                  AREA_IS_UNSAMPLED),
          Rule.of("a missing cell is never silent", CellRules::missingCellIsNeverSilent)
              .except("mixture:id", ID_IS_A_NAME),
          Rule.of("a skipped row's PSU stays", CellRules::skippedRowKeepsItsPsu),
          Rule.of("yes and no in any spelling", CellRules::yesAndNoInAnySpelling),
          Rule.of("whole numbers in any type", CellRules::wholeNumberTypes),
          Rule.of("labels match across types", LabelRules::spellingsAreMatched),
          Rule.of("ambiguous labels are shown", LabelRules::ambiguousSpellings),
          Rule.of("a stray area is named", LabelRules::strayAreaIsNamed),
          Rule.of("a stray area informs the fit", LabelRules::strayAreaInformsTheFit)
              .except("fay-herriot space-time", "their covariates come from the population"),
          Rule.of("no area in common", LabelRules::noAreaInCommon),
          Rule.of("an unsampled area", LabelRules::unsampledArea),
          Rule.of("an unsampled level", LabelRules::unsampledLevel),
          Rule.of("a stray code in the population is named", PopulationRules::strayCode),
          Rule.of("a covariate in other units is named", PopulationRules::otherUnits),
          Rule.of("shares as counts give model means", PopulationRules::sharesAsCounts),
          Rule.of("a forgotten count is noticed", PopulationRules::forgottenCount),
          Rule.of("any size of batch", PopulationRules::anyBatches),
          Rule.of("redundant covariates are dropped", ModelRules::redundantCovariates),
          Rule.of("an area variance of zero warns", ModelRules::zeroAreaVariance)
              .except(
                  "gp-binomial gp-irt", "in a small sample their prior keeps it well above zero"),
          Rule.of("separation warns", ModelRules::separation)
              .except(
                  "gp-irt", "a group that answers all items alike is just at one end of the trait"),
          Rule.of("no convergence warns or fails", ModelRules::noConvergence)
              .except(
                  "hglm gp-binomial gp-irt space-time",
                  "no option cuts the search short; Soundness checks those that fail by"
                      + " themselves"),
          Rule.of("a constant response is refused", ModelRules::constantResponse),
          Rule.of("an empty table is refused", CellRules::emptyTable),
          Rule.of("one area is refused", ModelRules::oneArea),
          Rule.of("an error of zero is missing", ModelRules::zeroError),
          Rule.of("a negative count is refused", CellRules::negativeCount)
              .except("direct:weight", "calibration gives negative weights, so they get a warning"),
          Rule.of("successes above trials are refused", CellRules::successesAboveTrials),
          Rule.of("an infinite value is refused", CellRules::infiniteValue)
              .except(DRAWS, ONE_BAD_PARAMETER),
          Rule.of("a value too large to square is refused", CellRules::hugeValue)
              .except(DRAWS, "a sampler may leave such draws, and ranks can still be taken"),
          Rule.of("covariates on any scale", CellRules::covariateScales),
          Rule.of("amounts on any scale", CellRules::responseScales),
          Rule.of("too many terms", ModelRules::tooManyTerms),
          Rule.of("too many categories", ModelRules::tooManyCategories),
          Rule.of("a removed column stops configuring", CellRules::removedColumn),
          Rule.of("an optional port is optional", RunRules::unconnectedPort)
              .except(
                  "fay-herriot:population space-time:population",
                  "these cases have their covariates there")
              .except("benchmark:targets", "the target option must then be set instead"),
          Rule.of("the same seed gives the same output", RunRules::repeatable),
          Rule.of("any number of threads", RunRules::anyThreadCount),
          Rule.of("any order of rows", RunRules::anyRowOrder),
          Rule.of("progress rises from 0 to 1", RunRules::progress),
          Rule.of("a cancel stops the run", RunRules::cancel));

  @TestFactory
  Stream<DynamicNode> everyNodeFollowsEveryRule() {
    return RULES.stream().map(rule -> dynamicContainer(rule.name(), tests(rule)));
  }

  /** Ends with a check that the rule was tried at all, and that each exemption is needed. */
  private static List<DynamicNode> tests(Rule rule) {
    List<DynamicNode> tests = new ArrayList<>();
    List<String> broken = new ArrayList<>();
    for (Node node : NodeCases.nodesToTry()) {
      String id = node.spec().id();
      List<NodeCall> calls = NodeCases.allOf(node);
      for (int form = 0; form < calls.size(); form++) {
        for (Trial trial : rule.trials().apply(calls.get(form)).toList()) {
          String place = rule.exemptPlaces().contains(id) ? id : id + ":" + trial.subject();
          if (!rule.exemptPlaces().contains(place)) {
            tests.add(dynamicTest(place + " in form " + (form + 1), trial.check()::run));
          } else if (catchThrowable(trial.check()::run) != null) {
            broken.add(place);
          }
        }
      }
    }
    if (NodeCases.nodesToTry().size() == Catalog.nodes().size()) {
      assertThat(tests).as("trials of: %s", rule.name()).isNotEmpty();
      tests.add(
          dynamicTest("exemptions", () -> assertThat(rule.exemptPlaces()).isSubsetOf(broken)));
    }
    return tests;
  }
}
