package org.smallarea.nodes.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.gp.GpBinomialNode;
import org.smallarea.nodes.hglm.HglmNode;
import org.smallarea.nodes.nestederror.NestedErrorNode;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.table.Schema;

class GuessesTest {
  private final Settings fresh = Settings.defaults(new DirectNode().spec());

  private static Map<InputPort, Schema> sample(String header, String row) {
    return Map.of(SharedPorts.SAMPLE, Tables.parse(header, row).schema());
  }

  @Test
  void tellingNamesComeBeforeTypes() {
    Guesses guesses =
        Guesses.propose(
            fresh, sample("sex,home_county,income,SampleWeight", "f,Kern,1.5,2.5"), Set.of());
    assertThat(guesses.warning())
        .hasValueSatisfying(
            warning ->
                assertThat(warning)
                    .contains(
                        "Area column: \"home_county\"",
                        "Response column: \"income\"",
                        "Weight column: \"SampleWeight\""));
  }

  @Test
  void aYesNoModelProposesOnlyAYesNoColumn() {
    Map<InputPort, Schema> schemas = sample("county,smokes,age", "Kern,yes,44");
    for (NodeSpec node : List.of(new HglmNode().spec(), new GpBinomialNode().spec())) {
      Settings defaults = Settings.defaults(node);
      assertThat(
              Guesses.propose(defaults, schemas, Set.of("smokes"))
                  .settings()
                  .get(SharedOptions.RESPONSE))
          .hasValue("smokes");
      assertThat(
              Guesses.propose(defaults, schemas, Set.of()).settings().get(SharedOptions.RESPONSE))
          .isEmpty();
    }
  }

  @Test
  void neitherAWeightNorACovariateIsProposedAsTheResponse() {
    Map<InputPort, Schema> schemas =
        Map.of(
            SharedPorts.SAMPLE,
                Tables.parse("county,income,age,weight", "Kern,1.5,44,2.5").schema(),
            SharedPorts.POPULATION, Tables.parse("county,age", "Kern,40").schema());
    Settings defaults = Settings.defaults(new NestedErrorNode().spec());
    assertThat(Guesses.propose(defaults, schemas, Set.of()).settings().get(SharedOptions.RESPONSE))
        .hasValue("income");
  }

  @Test
  void aSavedChoiceIsLeftAloneEvenIfItsColumnIsGone() {
    Settings saved = fresh.withText(SharedOptions.AREA, "district");
    Map<InputPort, Schema> schemas = sample("county,y", "Kern,1");
    Guesses guesses = Guesses.propose(saved, schemas, Set.of());
    assertThat(guesses.guessed()).isEmpty();
    assertThatThrownBy(
            () ->
                new Configuration(
                    guesses.settings().withText(SharedOptions.RESPONSE, "y"), schemas))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("\"district\"");
  }
}
