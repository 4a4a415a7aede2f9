package org.smallarea.nodes.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.cases.NodeCases;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;

/** Each node lists what its methods paragraph cites. */
class EveryMethodsParagraphTest {
  private static final Pattern CITED_YEAR = Pattern.compile("\\b(19|20)\\d\\d(?=[;,)])");

  @TestFactory
  Stream<DynamicTest> citesOnlyWhatItLists() {
    return DynamicTest.stream(
        Catalog.nodes().stream(), node -> node.spec().id(), EveryMethodsParagraphTest::check);
  }

  private static void check(Node node) {
    for (NodeCall call : NodeCases.allOf(node)) {
      Provenance made = call.run().report().provenance().orElseThrow();
      List<String> years =
          CITED_YEAR.matcher(made.methods()).results().map(MatchResult::group).toList();
      assertThat(years)
          .as(made.methods())
          .allMatch(year -> made.references().stream().anyMatch(listed -> listed.contains(year)));
    }
  }
}
