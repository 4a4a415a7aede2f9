package org.smallarea.nodes.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.run.NodeRunner;
import org.smallarea.nodes.run.Origin;
import org.smallarea.nodes.run.RunFacts;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Provenance.Fact;
import org.smallarea.testing.Reference;

/** What the runner adds to any node's report. */
class FiledReportTest {
  private static final InputPort SAMPLE = InputPort.of("sample", "Sample", "The survey.");

  private static final ChoiceOption<Method> METHOD =
      new ChoiceOption<>(About.of(Section.MODEL, "method", "Method", "How."), Method.OLD)
          .recommending(Method.NEW);

  private static final NodeCall CALL =
      NodeCall.of(new Example())
          .input("sample", Table.of(Tables.numbers("y", 1, 2, 3), Tables.numbers("other", 0, 0, 0)))
          .option("response", "y")
          .option("confidence", "0.9");

  /** Two ways to fit. */
  public enum Method implements Choice {
    @Shown(title = "As released", description = "Old.")
    OLD,
    @Shown(title = "Better", description = "New.")
    NEW
  }

  private static final class Example implements Node {
    private final NodeSpec spec =
        NodeSpec.builder("example", "Example", NodeSpec.Role.ESTIMATOR)
            .references("Old, A. and Older, B. (1979). First.", "Old, A. (2015). Second.")
            .inputs(SAMPLE)
            .options(
                SharedOptions.RESPONSE.from(ColumnSource.in(SAMPLE)),
                METHOD,
                new IntegerOption(
                    About.of(Section.MODEL, "nodes", "Nodes", "How many.")
                        .when(METHOD.is(Method.NEW)),
                    7,
                    1,
                    9),
                SharedOptions.CONFIDENCE)
            .outputs(Parameters.PORT)
            .build();

    @Override
    public NodeSpec spec() {
      return spec;
    }

    @Override
    public NodeOutput run(NodeRun run) {
      boolean old = run.get(METHOD) == Method.OLD;
      return new NodeOutput(
              List.of(new Parameters().coefficient("slope", 2, 1).table()), "Fitted.", List.of())
          .withMethods(
              old ? "It was fitted (Old and Older 1979)." : "", old ? "" : "Old (2015) was used.");
    }
  }

  @Test
  void recordsTheVersionTheOptionsInEffectAndTheInputs() {
    Report report =
        NodeRunner.run(
                CALL.node(),
                CALL.configure(),
                CALL.tables(),
                Map.of(SAMPLE, List.of(new Origin("survey.csv", "00ff"))),
                RunContext.standard())
            .report();
    Provenance made = report.provenance().orElseThrow();
    assertThat(made.facts())
        .extracting(Fact::value)
        .containsExactly(
            "Small Area Estimation for KNIME " + RunFacts.VERSION, "Example (example)", "90%");
    assertThat(made.options())
        .extracting(Fact::value)
        .containsExactly("y", "As released (old)", "0.9", "(not set)");
    assertThat(made.inputs())
        .containsExactly(
            new Fact(
                "Sample (sample)",
                "File: survey.csv\nSHA-256: 00ff\nRows read: 3\nColumns used: y"));
    assertThat(report.tables()).extracting(ReportTable::title).containsExactly("Parameters");
  }

  @Test
  void theVersionIsTheBuilds() throws Exception {
    assertThat(Files.readString(Reference.root().resolve("plugin/nodes/pom.xml")))
        .containsPattern("<version>" + Pattern.quote(RunFacts.VERSION) + "(-SNAPSHOT)?</version>");
  }

  @Test
  void theMethodsAndTheAdviceFollowTheOptions() {
    Report old = CALL.run().report();
    assertThat(old.advice())
        .containsExactly(
            "This run has \"Method\" (method) set to old. The recommended value is new.");
    assertThat(old.provenance().orElseThrow().methods())
        .startsWith("It was fitted (Old and Older 1979). The results were computed with");
    assertThat(old.provenance().orElseThrow().references())
        .containsExactly("Old, A. and Older, B. (1979). First.");

    Report recommended = CALL.option("method", "new").run().report();
    assertThat(recommended.advice()).isEmpty();
    assertThat(recommended.provenance().orElseThrow().references())
        .containsExactly("Old, A. (2015). Second.");
    assertThat(recommended.provenance().orElseThrow().options())
        .contains(new Fact("Nodes (nodes)", "7"));
  }
}
