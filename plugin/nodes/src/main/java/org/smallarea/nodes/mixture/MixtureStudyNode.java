package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.input.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.input.SharedOptions.IF_NOT_CONVERGED;
import static org.smallarea.nodes.input.SharedOptions.MISSING;
import static org.smallarea.nodes.input.SharedOptions.POSITIVE;
import static org.smallarea.nodes.input.SharedOptions.SEED;
import static org.smallarea.nodes.input.SharedPorts.POPULATION;
import static org.smallarea.nodes.mixture.MixtureSettings.AREA;
import static org.smallarea.nodes.mixture.MixtureSettings.AUXILIARIES;
import static org.smallarea.nodes.mixture.MixtureSettings.ID;
import static org.smallarea.nodes.mixture.MixtureSettings.INCLUSION;
import static org.smallarea.nodes.mixture.MixtureSettings.MAX_ITERATIONS;
import static org.smallarea.nodes.mixture.MixtureSettings.M_STEP;
import static org.smallarea.nodes.mixture.MixtureSettings.POOL_SMALL;
import static org.smallarea.nodes.mixture.MixtureSettings.RESPONSE;
import static org.smallarea.nodes.mixture.MixtureSettings.WEIGHTING;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.grouped;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.mixture.EfficiencyStudy;
import org.smallarea.math.mixture.Estimator;
import org.smallarea.math.mixture.MixtureEstimates;
import org.smallarea.math.mixture.StandardErrors;
import org.smallarea.math.mixture.StudyResult;
import org.smallarea.math.mixture.UnusableSampleException;
import org.smallarea.nodes.input.IfNotConverged;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.mixture.MixtureChoices.EstimatorChoice;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.IntegersOption;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Section;

/** The Mixture Efficiency Study. */
public final class MixtureStudyNode implements Node {
  /** Above this share of redrawn samples, the results no longer describe the design as a whole. */
  private static final double MANY_REDRAWN = 0.1;

  private static final IntegersOption SAMPLE_SIZES =
      new IntegersOption(
          About.of(
              Section.SIMULATION,
              "sample-sizes",
              "Sample sizes",
              "The sizes to try, with commas between them. Each must allow two units per area, and"
                  + " be below the population's size."),
          List.of(20, 40, 80),
          4);

  private static final IntegerOption REPLICATES =
      new IntegerOption(
          About.of(
              Section.SIMULATION,
              "replicates",
              "Samples per size",
              "Four times as many samples halve the Monte Carlo error."),
          10_000,
          2,
          10_000_000);

  private static final FlagOption STANDARD_ERRORS =
      new FlagOption(
          About.of(
              Section.SIMULATION,
              "standard-errors",
              "Check the standard errors",
              "Runs the jackknife in every sample, to fill the coverage column. That multiplies the"
                  + " time by the sample size, up to "
                  + StandardErrors.MOST_REPLICATES
                  + ", so use a few hundred samples."),
          false);

  private static final ChoiceOption<EstimatorChoice> FEATURED =
      MixtureSettings.estimator(
          "The estimator that the view's summary reports. The table has them all.");

  private static final NodeSpec SPEC =
      NodeSpec.builder("mixture-study", "Mixture Efficiency Study", NodeSpec.Role.FINISHING)
          .summary(
              "Shows by repeated sampling how much the mixture estimators gain on a known"
                  + " population.")
          .description(
              "Draws many samples from a population whose response and areas are all known, such as"
                  + " an earlier census. In each it hides them outside the sample, runs the Mixture"
                  + " Domain Estimator, and compares the estimates with the truth. Use it to choose"
                  + " an estimator, a weighting and a sample size before a survey.",
              "Efficiency is an estimator's mean squared error as a percentage of the direct"
                  + " estimator's, so lower is better and 100 is no gain. For the population mean"
                  + " the table also has the ordinary regression estimator, which ignores the areas"
                  + " and often wins.",
              "A sample is drawn again if it has fewer than two units of some area, or if its"
                  + " auxiliaries do not vary within the areas.")
          .references(MixtureSettings.REFERENCE)
          .keywords(
              "SAE", "domain", "mixture", "simulation", "Monte Carlo", "efficiency", "sample size")
          .inputs(
              POPULATION
                  .asRequired()
                  .describedAs(
                      "A row for every unit of a population, with its area, response and"
                          + " auxiliaries."))
          .options(
              AREA,
              RESPONSE,
              POSITIVE,
              ID.describedAs(
                  "Names the units, so that the node can warn of any that is listed twice."),
              INCLUSION.describedAs(
                  "Draws units with probability proportional to this column, rescaled to each"
                      + " sample size, by systematic sampling in random order. Without it, samples"
                      + " are simple random."),
              AUXILIARIES,
              FEATURED,
              WEIGHTING,
              POOL_SMALL,
              SAMPLE_SIZES,
              REPLICATES,
              STANDARD_ERRORS,
              new NumberOption(
                  CONFIDENCE.about().when(STANDARD_ERRORS.isOn()),
                  CONFIDENCE.defaultValue(),
                  CONFIDENCE.range()),
              M_STEP,
              MAX_ITERATIONS,
              IF_NOT_CONVERGED,
              MISSING,
              SEED)
          .distinct(AREA, RESPONSE, AUXILIARIES)
          .outputs(EfficiencyTable.PORT)
          .view("Each estimator's efficiency and relative bias against the sample size.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    MixtureSettings.check(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    Units units = read(run);
    EfficiencyStudy study = study(run, units);
    List<Integer> sizes = run.get(SAMPLE_SIZES).stream().distinct().sorted().toList();
    sizes.forEach(size -> requireFeasible(size, study, units));
    EfficiencyTable table = new EfficiencyTable(units.areas);
    List<StudyResult> results = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i++) {
      RunContext context = run.context().part((double) i / sizes.size(), (i + 1.0) / sizes.size());
      results.add(runSize(run, units, study, sizes.get(i), context));
      table.add(sizes.get(i), results.get(i));
    }
    int last = sizes.size() - 1;
    return new NodeOutput(
        List.of(table.table(run)),
        summary(run, units, sizes.get(last), results.get(last)),
        table.charts());
  }

  private static Units read(NodeRun run) {
    List<String> needed = new ArrayList<>(List.of(run.column(AREA), run.column(RESPONSE)));
    needed.addAll(run.columns(AUXILIARIES));
    run.get(INCLUSION).ifPresent(needed::add);
    Units units = new Units(run, Units.allRows(run).completeIn(run, needed));
    if (units.rows.skipped() > 0) {
      run.warn(
          "The study takes the "
              + counted(units.count(), "complete row")
              + " as the whole population.");
    }
    if (!units.singleUnitAreas().isEmpty()) {
      throw new InputException(
          "Every sample needs two units of each area, but the population has only one of "
              + Phrases.few(units.singleUnitAreas())
              + ". Merge such areas with others, or remove their rows.");
    }
    if (IntStream.range(0, units.areas.count())
        .mapToObj(units.areas::name)
        .anyMatch(EfficiencyTable.ALL::equals)) {
      throw new InputException(
          "An area in "
              + quoted(run.column(AREA))
              + " is named "
              + quoted(EfficiencyTable.ALL)
              + ", which the output uses for the whole population. Rename it.");
    }
    double perComponent = 400 + 16 * Math.pow(units.auxiliaries.size() + 1, 2);
    int components = run.get(STANDARD_ERRORS) ? 16 + StandardErrors.MOST_REPLICATES : 16;
    double perThread =
        24.0 * units.count() + units.areas.count() * (4096 + components * perComponent);
    double perArea = 70_000 + 2_000.0 * run.get(SAMPLE_SIZES).size();
    units.requireMemory(
        32.0 * units.count() + run.context().threads() * perThread + units.areas.count() * perArea,
        "Use fewer rows, areas or auxiliaries");
    return units;
  }

  private static EfficiencyStudy study(NodeRun run, Units units) {
    EfficiencyStudy simple = EfficiencyStudy.of(units.data(), MixtureSettings.options(run));
    EfficiencyStudy study =
        run.get(INCLUSION)
            .map(name -> simple.proportionalTo(units.rows.numbers(name, Values.POSITIVE)))
            .orElse(simple);
    return run.get(STANDARD_ERRORS) ? study.withCoverage(run.get(CONFIDENCE)) : study;
  }

  private static void requireFeasible(int size, EfficiencyStudy study, Units units) {
    if (size < study.smallestSampleSize() || size >= units.count()) {
      throw new InputException(
          SAMPLE_SIZES.about().phrase()
              + " has "
              + grouped(size)
              + ", but with "
              + counted(units.areas.count(), "area")
              + " and "
              + counted(units.auxiliaries.size(), "auxiliary", "auxiliaries")
              + " a sample needs at least "
              + grouped(study.smallestSampleSize())
              + " units, and fewer than the population's "
              + grouped(units.count())
              + ". Choose sizes in that range.");
    }
  }

  private static StudyResult runSize(
      NodeRun run, Units units, EfficiencyStudy study, int size, RunContext context) {
    int replicates = run.get(REPLICATES);
    StudyResult result;
    try {
      result = study.run(size, replicates, run.get(SEED), context);
    } catch (UnusableSampleException e) {
      int smallest =
          IntStream.range(0, units.areas.count())
              .boxed()
              .min(Comparator.comparingInt(units.areas::sampleSize))
              .orElseThrow();
      throw new InputException(
          "Hardly any sample of "
              + grouped(size)
              + " has two units of every area and auxiliaries that vary within the areas. The"
              + " smallest area, "
              + quoted(units.areas.name(smallest))
              + ", has "
              + counted(units.areas.sampleSize(smallest), "unit")
              + ". Raise "
              + SAMPLE_SIZES.about().phrase()
              + ", merge small areas, or choose other auxiliaries.",
          e);
    }
    double redrawn = (double) result.redrawn() / (result.redrawn() + replicates);
    if (redrawn > MANY_REDRAWN) {
      run.warn(
          "Of the samples of "
              + grouped(size)
              + ", "
              + Math.round(100 * redrawn)
              + "% were drawn again because an area had too few or too similar units. The results"
              + " hold for the usable samples only.");
    }
    if (result.unconverged() > 0) {
      IfNotConverged.report(
          run,
          "In "
              + counted(result.unconverged(), "sample")
              + " of size "
              + grouped(size)
              + " the mixture had not settled, so the results include unfinished estimates. Raise "
              + MAX_ITERATIONS.about().phrase()
              + ".");
    }
    return result;
  }

  private static String summary(NodeRun run, Units units, int size, StudyResult result) {
    MixtureEstimates efficiency = result.efficiency();
    return grouped(run.get(REPLICATES))
        + " samples of each size from "
        + counted(units.count(), "unit")
        + " in "
        + counted(units.areas.count(), "area")
        + ". For the population mean of "
        + quoted(run.column(RESPONSE))
        + " from "
        + grouped(size)
        + " units, the mixture's "
        + run.get(FEATURED).key()
        + " estimator has "
        + Phrases.rounded(efficiency.populationMean(run.get(FEATURED).estimator()))
        + "% of the direct estimator's mean squared error, and the ordinary regression estimator "
        + Phrases.rounded(efficiency.populationMean(Estimator.ORDINARY_REGRESSION))
        + "%.";
  }
}
