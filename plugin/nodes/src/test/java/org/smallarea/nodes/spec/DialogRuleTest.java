package org.smallarea.nodes.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.smallarea.nodes.options.SharedOptions.AREA;
import static org.smallarea.nodes.options.SharedOptions.NUMERIC;
import static org.smallarea.nodes.options.SharedPorts.POPULATION;
import static org.smallarea.nodes.options.SharedPorts.SAMPLE;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;

class DialogRuleTest {
  private enum Kind implements Choice {
    @Shown(title = "Yes or no", description = "")
    YES_NO,
    @Shown(title = "Count", description = "")
    COUNT,
    @Shown(title = "Amount", description = "")
    AMOUNT
  }

  private static final ChoiceOption<Kind> KIND = new ChoiceOption<>(about("kind"), Kind.YES_NO);
  private static final ColumnOption RESPONSE = named("y");
  private static final ColumnOption TRIALS = named("trials").when(KIND.is(Kind.YES_NO));
  private static final ColumnOption EXPOSURE = named("exposure").when(KIND.is(Kind.COUNT));
  private static final ColumnOption STRATUM = named("stratum");
  private static final ColumnOption FPC = named("fpc");
  private static final ColumnOption SE = named("se");
  private static final ColumnOption VARIANCE = named("variance");
  private static final OrderOption ORDER = new OrderOption(about("order"), NUMERIC);

  private static final NodeSpec SPEC =
      NodeSpec.builder("test", "Test", NodeSpec.Role.ESTIMATOR)
          .inputs(SAMPLE, POPULATION)
          .options(RESPONSE, KIND, TRIALS, EXPOSURE, FPC, STRATUM, SE, VARIANCE, NUMERIC, ORDER)
          .dialog(
              new DialogRule.KindOfResponse<>(KIND, RESPONSE, Kind.YES_NO, Kind.COUNT, Kind.AMOUNT),
              new DialogRule.GuessedOnlyWith(FPC, STRATUM),
              new DialogRule.Alternatives("Precision", SE, VARIANCE))
          .build();

  @Test
  void theKindOfResponseFollowsFromTheColumns() {
    assertThat(guess("y").get(KIND)).isEqualTo(Kind.AMOUNT);
    assertThat(guess("y_deaths").get(KIND)).isEqualTo(Kind.COUNT);
    assertThat(guess("y", "trials").get(KIND)).isEqualTo(Kind.YES_NO);
    assertThat(guess("y", "exposure").get(KIND)).isEqualTo(Kind.COUNT);
    assertThat(Guesses.warning(guess("y")))
        .hasValueSatisfying(text -> assertThat(text).contains("kind: Amount"));
  }

  @Test
  void aColumnOfUnknownContentsLeavesTheKindAlone() {
    Guesses guesses =
        Guesses.propose(Settings.defaults(SPEC), Map.of(SAMPLE, numbers("y")), Set.of());
    assertThat(guesses.settings().get(KIND)).isEqualTo(Kind.YES_NO);
  }

  @Test
  void noSetIsGuessedThatWouldFail() {
    assertThat(guess("y", "fpc").get(FPC)).isEmpty();
    assertThat(guess("y", "fpc", "stratum").get(FPC)).contains("fpc");
    assertThat(guess("y", "se", "variance").get(SE)).contains("se");
    assertThat(guess("y", "se", "variance").get(VARIANCE)).isEmpty();
  }

  @Test
  void listsOfferOnlyWhatCanWork() {
    assertThat(
            OfferedColumns.of(
                NUMERIC, Map.of(SAMPLE, numbers("a", "b"), POPULATION, numbers("b", "c"))))
        .containsExactly("b");
    assertThat(
            OfferedColumns.of(
                NUMERIC, Map.of(SAMPLE, numbers("estimate", "se", "lower", "upper", "x"))))
        .containsExactly("x");
    assertThat(OfferedColumns.of(NUMERIC, Map.of(SAMPLE, numbers("lower", "x"))))
        .containsExactly("lower", "x");
    assertThat(OfferedColumns.of(AREA, Map.of(SAMPLE, numbers("a"), POPULATION, numbers("b"))))
        .containsExactly("a");
  }

  @Test
  void anOrderMustNameEveryCategory() {
    Function<String, Configuration> ordered =
        text ->
            new Configuration(
                Settings.defaults(SPEC).withText(ORDER, text), Map.of(SAMPLE, numbers("y")));
    List<String> found = List.of("high", "low");
    assertThat(ORDER.arrange(found, ordered.apply(""))).containsExactly("high", "low");
    assertThat(ORDER.arrange(found, ordered.apply("low, middle, high")))
        .containsExactly("low", "high");
    assertThatThrownBy(() -> ORDER.arrange(found, ordered.apply("low")))
        .hasMessageContaining("lacks \"high\"");
    assertThatThrownBy(() -> ordered.apply("low,low")).hasMessageContaining("each category once");
  }

  /** Every column is known to hold amounts. */
  private static Settings guess(String... columns) {
    KnownColumns known = new KnownColumns(Set.of(), Set.of(columns));
    return Guesses.propose(Settings.defaults(SPEC), Map.of(SAMPLE, numbers(columns)), known)
        .settings();
  }

  private static Schema numbers(String... names) {
    return new Schema(
        Stream.of(names).map(name -> new Schema.Field(name, ColumnType.INTEGER)).toList());
  }

  private static About about(String key) {
    return About.of(Section.DATA, key, key, "");
  }

  private static ColumnOption named(String key) {
    return ColumnOption.of(about(key), ColumnKind.NUMERIC, ColumnSource.in(SAMPLE))
        .asOptional()
        .guessing(ColumnOption.Fallback.NONE, key);
  }
}
