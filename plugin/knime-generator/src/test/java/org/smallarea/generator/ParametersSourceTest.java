package org.smallarea.generator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.smallarea.nodes.options.Missing;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.spec.TextOption;

class ParametersSourceTest {
  private static final About ABOUT = About.of(Section.MODEL, "with-pooling", "Pool", "Pools.");
  private static final Condition CONNECTED = new Condition.Connected(SharedPorts.POPULATION);

  @Test
  void textIsEscapedForJavaAndDescriptionsForXhtmlToo() {
    About about = About.of(Section.DATA, "limit", "\"n\" < 5", "If n < 5 & \\ or 10%.");
    assertThat(ParametersSource.of(node(new TextOption(about))))
        .contains("title = \"\\\"n\\\" < 5\"", "description = \"If n &lt; 5 &amp; \\\\ or 10%.\"");
  }

  @Test
  void aHiddenOptionCountsAsItsDefault() {
    String connected = "dialog.getConstant(input -> isConnected(input, 1))";
    String ticked = "dialog.getBoolean(WithPoolingRef.class).isTrue()";
    FlagOption off = new FlagOption(ABOUT.when(CONNECTED), false);
    FlagOption on = new FlagOption(ABOUT.when(CONNECTED), true);

    assertThat(ConditionSource.of(node(off), off.isOn()))
        .isEqualTo(connected + ".and(" + ticked + ")");
    assertThat(ConditionSource.of(node(on), on.isOn()))
        .isEqualTo(connected + ".and(" + ticked + ".negate()).negate()");
  }

  @Test
  void aListGetsAHiddenFlagOnlyIfSomethingDependsOnIt() {
    TextOption dependent = new TextOption(ABOUT.when(SharedOptions.NUMERIC.isChosen().negated()));
    assertThat(
            ParametersSource.of(node(SharedOptions.NUMERIC, SharedOptions.CATEGORICAL, dependent)))
        .contains(
            "boolean m_numericChosen;", "getBoolean(NumericChosenRef.class).isTrue().negate()")
        .doesNotContain("m_categoricalChosen");
  }

  @Test
  void aListLeavesOutOnlyRivalsThatAreAlwaysShown() {
    NodeSpec node =
        NodeSpec.builder("test", "Test", NodeSpec.Role.ESTIMATOR)
            .options(SharedOptions.AREA, SharedOptions.RESPONSE, SharedOptions.COUNT)
            .options(SharedOptions.NUMERIC, SharedOptions.CATEGORICAL)
            .distinct(SharedOptions.RESPONSE, SharedOptions.COUNT, SharedOptions.NUMERIC)
            .build();
    assertThat(ParametersSource.of(node))
        .contains("\"numeric\", List.of(ResponseRef.class)", "\"categorical\", List.of()");
  }

  private static NodeSpec node(Option<?>... options) {
    return NodeSpec.builder("test", "Test", NodeSpec.Role.ESTIMATOR)
        .inputs(SharedPorts.SAMPLE, SharedPorts.POPULATION)
        .options(options)
        .build();
  }

  @Test
  void aNewNodeHasTheRecommendedValueAndASavedOneWithoutTheKeyTheDefault() {
    ChoiceOption<Missing> option = SharedOptions.MISSING.recommending(Missing.FAIL);
    assertThat(ParametersSource.of(node(option)))
        .contains(
            "m_missing = MissingValue.FAIL;",
            "return MissingValue.SKIP;",
            "@Migration(MissingIfAbsent.class)");
    assertThat(ParametersSource.of(node(SharedOptions.MISSING))).doesNotContain("@Migration");
  }

  @Test
  void aNumberGetsAMessageInPlaceOfBounds() {
    assertThat(ParametersSource.of(node(SharedOptions.CONFIDENCE)))
        .contains("@TextMessage(ConfidenceProblemMessage.class)")
        .doesNotContain("NumberInputWidget");
  }
}
