package org.smallarea.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.testing.Reference;

/** Files in the forms that people bring, each against R's value or with the cause named. */
class BroughtFilesTest {
  private static final Path FOLDER = Reference.root().resolve("test-support/reference/inputs");
  private static final String HOURS = "direct --area area --response hours --sample ";
  private static final String THEN_FAY_HERRIOT =
      " | fay-herriot --sample - --area area --response estimate --se se";
  private static final String COUNTY = "0500000US99001";

  private static Typed run(String command) {
    return Typed.in(FOLDER, command);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --chain chain"})
  void drawsNumberedWithinEachChain(String chain) {
    run("poststratify --population chain-draws.csv --area area --prediction p --count N --draw draw"
            + chain)
        .estimates("Ash", 0.44729)
        .gives("Ash", "se", 0.05101124)
        .gives("Ash", "lower", 0.3349)
        .gives("Ash", "upper", 0.539025);
  }

  @Test
  void aMissingCodeWithDecimals() {
    run(HOURS + "missing-code.csv --na -99")
        .estimates("Ash", 38.5)
        .gives("Ash", "se", 1.259882)
        .estimates("Beech", 32.5)
        .gives("Beech", "se", 4.542568);
    run(HOURS + "missing-code.csv").says("holds -99", "\"hours\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nested-error --response score",
        "hglm --response poor",
        "gp-binomial --response poor"
      })
  void aCovariateInOtherUnits(String model) {
    run(model
            + " --sample units-sample.csv --population units-population.csv --area area --numeric"
            + " renting --count N")
        .says("\"renting\"", "28", "51", "0.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --burn-in 50"})
  void stansWarmUp(String burnIn) {
    run("ess --draws stan-1.csv" + burnIn)
        .hasRows("lp__", "mu")
        .gives("mu", "mean", 2.04701)
        .gives("mu", "sd", 0.5173317)
        .gives("mu", "ess_bulk", 105.92);
    run("rhat --draws stan-1.csv" + burnIn).gives("mu", "rhat", 1.00357);
  }

  @Test
  void rowsOfWeightZero() {
    String direct = "direct --sample zero-weights.csv --area area --response level --weight weight";
    assertThat(run(direct).table().numbers("n")).containsExactly(2, 3, 10, 10, 9, 8);
    run(direct + THEN_FAY_HERRIOT + " --smoothing pooled")
        .estimates("Ash", 58.534008)
        .estimates("Beech", 45.671480);
  }

  @Test
  void naBesideAnotherCode() {
    run(HOURS + "missing-label.csv --na -99")
        .hasRows("Ash", "Beech")
        .estimates("Ash", 38.33333)
        .estimates("Beech", 32.33333);
  }

  @Test
  void theCensusBureausCodeInACovariate() {
    run("fay-herriot --sample census-sentinel.csv --area tract --response rate --se se --numeric"
            + " income")
        .says("-666666666", "\"income\"")
        .estimates("101", 28.554167);
  }

  @Test
  void pointsBetweenThousands() {
    String command =
        "poststratify --population dotted-counts.csv --area area --prediction p --count people";
    run(command).says("\"12.340\"", "--thousands \"people\"", "--decimal");
    run(command + " --thousands people").estimates("Ash", 0.2428894).isSilent();
    run(command + " --decimal point").isSilent();
  }

  @Test
  void statasAndSpssCodes() {
    run(HOURS + "stata-missing.csv")
        .hasRows("Ash", "Beech")
        .estimates("Ash", 38.33333)
        .estimates("Beech", 32.33333);
    run("direct --sample stata-missing.csv --area area --response insured")
        .estimates("Ash", 0.5)
        .estimates("Beech", 0.6666667);
  }

  @Test
  void anAreaCountedInFull() {
    String direct =
        "direct --sample full-count.csv --area area --response staff --stratum area --fpc firms";
    for (Typed step : new Typed[] {run(direct), run(direct + THEN_FAY_HERRIOT)}) {
      assertThat(step.estimates("Ash", 93.75).row("Ash").text("exact")).isEqualTo("true");
      assertThat(step.row("Ash").text("note")).containsAnyOf("Every unit was sampled", "in full");
    }
  }

  @Test
  void drawsInLongForm() {
    Typed rhat =
        run("rhat --draws draws-long.csv").gives("a", "rhat", 1.49862).gives("b", "rhat", 1.557083);
    assertThat(rhat.table().texts("ok")).containsExactly("false", "false");
  }

  @Test
  void codesForOneColumn() {
    String command =
        "direct --sample answer-codes.csv --area county --response smokes --positive 1 --na ";
    assertThat(run(command + "smokes=7,9").table().numbers("estimate"))
        .containsExactly(0.5, 0.25, 0.6, 0.25);
    run(command + "7,9").says("The area \"7\"", "meant for one column");
  }

  @Test
  void totalsFromOnesOwnTable() {
    Typed scaled =
        run(
            "fay-herriot --sample area-totals.csv --area area --response jobless --se se --numeric"
                + " people --quantity total | benchmark --estimates - --population area-totals.csv"
                + " --area area --count people --target 10000");
    assertThat(Arrays.stream(scaled.estimates("Ash", 823.1267).table().numbers("estimate")).sum())
        .isCloseTo(10_000, within(1e-6));
  }

  @Test
  void anAreaCodeWithAnExponent() {
    run("direct --sample exponent-sample.csv --population exponent-population.csv --area province"
            + " --response y")
        .estimates("500000", 33)
        .gives("500000", "se", 0.9847319);
  }

  @Test
  void aCounterNamedDraw() {
    run("rhat --draws draws-counter.csv").hasRows("mu").gives("mu", "rhat", 1.008186);
  }

  @Test
  void aRowOfDescriptionsAndMarginsOfError() {
    String command =
        "fay-herriot --sample census-table.csv --area GEO_ID --response T01_001E --na"
            + " '-,**,***,250,000+' ";
    run(command + "--se T01_001M").estimates(COUNTY, 55036.96).says("line 2", "second header");
    assertThat(run(command + "--margin T01_001M").row(COUNTY).number("estimate"))
        .as("the expected value divides by 1.645, to four digits")
        .isCloseTo(53325.53, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"250,000+", "\"250,000+\"", "250\\,000+"})
  void aCommaInAnItemOfAList(String code) {
    String command =
        "fay-herriot --sample census-table.csv --area Geography --response 'Median income' --se"
            + " 'Margin of error' --na '-,**,***,"
            + code
            + "'";
    run(command).estimates(COUNTY, 55036.96);
    assertThat(run(command + " --numeric 'Share under $10,000'").row(COUNTY).number("estimate"))
        .isNotCloseTo(55036.96, within(100.0));
  }

  @Test
  void aFilePerChain() throws IOException {
    Path first = FOLDER.resolve("stan-1.csv");
    Path second = FOLDER.resolve("stan-2.csv");
    run("rhat --draws stan-1.csv stan-2.csv").gives("mu", "rhat", 1.001362);
    run("rhat --draws stan-1.csv --draws stan-2.csv").gives("mu", "rhat", 1.001362);
    run("rhat --draws '" + first + "," + second + "'").gives("mu", "rhat", 1.001362);
    Outcome joined =
        Outcome.withInput(Files.readString(first) + Files.readString(second), "rhat --draws -");
    new Typed(joined, joined.err()).gives("mu", "rhat", 1.001362);
  }

  @ParameterizedTest
  @ValueSource(strings = {"coda-chain1.txt", "coda-index.txt coda-chain1.txt"})
  void codaFiles(String files) {
    run("ess --draws " + files).hasRows("a", "b").gives("a", "ess_bulk", 106.6891);
  }

  @Test
  void notesAndFlags() {
    run("fay-herriot --sample footnotes.csv --area district --response rate --se se")
        .estimates("Ash", 71.47219)
        .says("line 12", "notes");
    run("fay-herriot --sample flags.tsv --area geo --response rate --se se --na :")
        .estimates("XX1", 71.47219)
        .says("\"76.8 e\"", "flag");
  }

  @Test
  void aNegativeWeight() {
    run(HOURS + "negative-weight.csv --weight weight")
        .estimates("Ash", 37.23077)
        .gives("Ash", "se", 0.8366645)
        .says("negative");
  }

  @Test
  void otherFormats() {
    run(HOURS + "spaces.txt").estimates("Ash", 38.66667);
    run(HOURS + "old-stata.dta").isRefused("Stata", "CSV");
  }

  @Test
  void sharesWithTheirTrials() {
    String model = "hglm --area area --response share --trials asked --sample ";
    String counts =
        "area,share,asked\nAsh,5,20\nBeech,15,25\nCedar,3,30\nElm,9,20\nFir,12,16\nHazel,12,40\n";
    Typed fit = run(model + "shares-and-trials.csv").says("holds shares", "\"asked\"");
    assertThat(fit.outcome().out())
        .contains("Ash")
        .isEqualTo(Outcome.withInput(counts, model + "-").out());
  }

  @Test
  void aFileCutOffInsideAQuotedCell() {
    run(HOURS + "cut-off.csv").isRefused("line 6", "quotation mark", "not closed");
  }

  @Test
  void aLineBreakInACell() {
    run(HOURS + "two-lines.csv").estimates("Ash", 39.5).estimates("Beech", 32.5).isSilent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--na=--", "--na --"})
  void lettersForYesAndNoAndACodeOfDashes(String codes) {
    run("direct --sample letters.csv --area area --response insured " + codes)
        .estimates("Ash", 0.75)
        .estimates("Beech", 0.3333333);
  }

  @Test
  void anAreaWhereNoOneSaidYes() {
    double[] estimates =
        run("direct --sample none-poor.csv --area area --response poor"
                + THEN_FAY_HERRIOT
                + " --method bayes")
            .table()
            .numbers("estimate");
    assertThat(estimates[0])
        .isEqualTo(Arrays.stream(estimates).min().orElseThrow())
        .isBetween(0.0, 0.15);
  }
}
