package org.smallarea.nodes.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;

class OptionTest {
  @Test
  void listsKeepIndexedNamesWhole() {
    assertThat(SharedOptions.NUMERIC.parse("mu, theta[1,2],theta[2,2],"))
        .containsExactly("mu", "theta[1,2]", "theta[2,2]");
  }

  @Test
  void refusalsSayWhatIsAllowed() {
    assertThatThrownBy(() -> SharedOptions.CONFIDENCE.check(95.0))
        .hasMessage(
            "\"Confidence level\" (confidence) must be a number above 0 and below 1, not \"95\".");
    assertThatThrownBy(() -> SharedOptions.CONFIDENCE.parse("0,9"))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> SharedOptions.MISSING.parse("drop"))
        .hasMessageContaining("skip or fail");
  }

  @Test
  void anOptionThatDoesNotApplyHasItsDefaultButKeepsItsValue() {
    NodeSpec spec =
        NodeSpec.builder("test", "Test", NodeSpec.Role.ESTIMATOR)
            .inputs(SharedPorts.POPULATION)
            .options(SharedOptions.COUNT)
            .build();
    Settings settings = Settings.defaults(spec).withText(SharedOptions.COUNT, "N");
    assertThat(settings.get(SharedOptions.COUNT)).contains("N");
    assertThat(settings.connecting(Set.of()).get(SharedOptions.COUNT)).isEmpty();
    assertThat(settings.connecting(Set.of()).stored(SharedOptions.COUNT)).contains("N");
  }
}
