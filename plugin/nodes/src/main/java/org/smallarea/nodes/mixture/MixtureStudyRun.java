package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.mixture.MixtureOptions.AREA;
import static org.smallarea.nodes.mixture.MixtureOptions.AUXILIARIES;
import static org.smallarea.nodes.mixture.MixtureOptions.INCLUSION;
import static org.smallarea.nodes.mixture.MixtureOptions.MAX_ITERATIONS;
import static org.smallarea.nodes.mixture.MixtureOptions.RESPONSE;
import static org.smallarea.nodes.mixture.MixtureStudyOptions.FEATURED;
import static org.smallarea.nodes.mixture.MixtureStudyOptions.REPLICATES;
import static org.smallarea.nodes.mixture.MixtureStudyOptions.SAMPLE_SIZES;
import static org.smallarea.nodes.mixture.MixtureStudyOptions.STANDARD_ERRORS;
import static org.smallarea.nodes.options.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.options.SharedOptions.SEED;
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
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.options.IfNotConverged;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** One execution of the efficiency study node. */
final class MixtureStudyRun {
  /** Above this share of redrawn samples, the results no longer describe the design as a whole. */
  private static final double MANY_REDRAWN = 0.1;

  private final NodeRun run;
  private final MixtureInput units;

  MixtureStudyRun(NodeRun run) {
    this.run = run;
    units = read(run);
  }

  NodeOutput output() {
    requireMemory();
    EfficiencyStudy study = study();
    List<Integer> sizes = run.get(SAMPLE_SIZES).stream().distinct().sorted().toList();
    sizes.forEach(size -> requireFeasible(size, study));
    EfficiencyTable table = new EfficiencyTable(units.areas);
    List<StudyResult> results = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i++) {
      RunContext context = run.context().part((double) i / sizes.size(), (i + 1.0) / sizes.size());
      results.add(runSize(study, sizes.get(i), context));
      table.add(sizes.get(i), results.get(i));
    }
    int last = sizes.size() - 1;
    return new NodeOutput(
            List.of(table.table(run)),
            summary(sizes.get(last), results.get(last)),
            EfficiencyCharts.of(table.rows()))
        .withMethods(MixtureMethods.ofStudy(run));
  }

  private static MixtureInput read(NodeRun run) {
    List<String> needed = new ArrayList<>(List.of(run.column(AREA), run.column(RESPONSE)));
    needed.addAll(run.columns(AUXILIARIES));
    run.get(INCLUSION).ifPresent(needed::add);
    MixtureInput units = new MixtureInput(run, MixtureInput.allRows(run).completeIn(run, needed));
    if (units.rows.skipped() > 0) {
      run.warn(
          "The study takes the %s as the whole population."
              .formatted(counted(units.count(), "complete row")));
    }
    if (!units.singleUnitAreas().isEmpty()) {
      throw new InputException(
          """
          Every sample needs two units of each area, but the population has only one of %s. Merge \
          such areas with others, or remove their rows.\
          """
              .formatted(Phrases.few(units.singleUnitAreas())));
    }
    if (IntStream.range(0, units.areas.count())
        .mapToObj(units.areas::name)
        .anyMatch(EfficiencyTable.ALL::equals)) {
      throw new InputException(
          """
          An area in %s is named %s, which the output uses for the whole population. Rename it.\
          """
              .formatted(quoted(run.column(AREA)), quoted(EfficiencyTable.ALL)));
    }
    return units;
  }

  private void requireMemory() {
    double perComponent = units.bytesPerComponent();
    int components = run.get(STANDARD_ERRORS) ? 16 + StandardErrors.MOST_REPLICATES : 16;
    double perThread =
        24.0 * units.count() + units.areas.count() * (4096 + components * perComponent);
    double perArea = 70_000 + 2_000.0 * run.get(SAMPLE_SIZES).size();
    units.requireMemory(
        32.0 * units.count() + run.context().threads() * perThread + units.areas.count() * perArea,
        "Use fewer rows, areas or auxiliaries");
  }

  private EfficiencyStudy study() {
    EfficiencyStudy simple = EfficiencyStudy.of(units.data(), MixtureChoices.ofFit(run));
    EfficiencyStudy study =
        run.get(INCLUSION)
            .map(name -> simple.proportionalTo(units.rows.numbers(name, Values.POSITIVE)))
            .orElse(simple);
    return run.get(STANDARD_ERRORS) ? study.withCoverage(run.get(CONFIDENCE)) : study;
  }

  private void requireFeasible(int size, EfficiencyStudy study) {
    if (size < study.smallestSampleSize() || size >= units.count()) {
      throw new InputException(
          """
          %s has %s, but with %s and %s a sample needs at least %s units, and fewer than the \
          population's %s%s\
          """
              .formatted(
                  SAMPLE_SIZES.about().phrase(),
                  grouped(size),
                  counted(units.areas.count(), "area"),
                  counted(units.auxiliaries.size(), "auxiliary", "auxiliaries"),
                  grouped(study.smallestSampleSize()),
                  grouped(units.count()),
                  study.smallestSampleSize() < units.count()
                      ? ". Choose sizes in that range."
                      : ". Merge areas, or use a larger population."));
    }
  }

  private StudyResult runSize(EfficiencyStudy study, int size, RunContext context) {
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
          """
          Hardly any sample of %s has two units of every area and auxiliaries that vary within the \
          areas. The smallest area, %s, has %s. Raise %s, merge small areas, or choose other \
          auxiliaries.\
          """
              .formatted(
                  grouped(size),
                  quoted(units.areas.name(smallest)),
                  counted(units.areas.sampleSize(smallest), "unit"),
                  SAMPLE_SIZES.about().phrase()),
          e);
    }
    double redrawn = (double) result.redrawn() / (result.redrawn() + replicates);
    if (redrawn > MANY_REDRAWN) {
      run.warn(
          """
          Of the samples of %s, %s%% were drawn again because an area had too few or too similar \
          units. The results hold for the usable samples only.\
          """
              .formatted(grouped(size), Math.round(100 * redrawn)));
    }
    if (result.unconverged() > 0) {
      IfNotConverged.report(
          run,
          """
          In %s of size %s the mixture had not settled, so the results include unfinished \
          estimates. Raise %s.\
          """
              .formatted(
                  counted(result.unconverged(), "sample"),
                  grouped(size),
                  MAX_ITERATIONS.about().phrase()));
    }
    return result;
  }

  private String summary(int size, StudyResult result) {
    return """
    %s samples of each size from %s in %s. For the population mean of %s from %s units, \
    %s\
    """
        .formatted(
            grouped(run.get(REPLICATES)),
            counted(units.count(), "unit"),
            counted(units.areas.count(), "area"),
            quoted(run.column(RESPONSE)),
            grouped(size),
            comparison(result.efficiency()));
  }

  private String comparison(MixtureEstimates efficiency) {
    double featured = efficiency.populationMean(run.get(FEATURED).estimator());
    double ordinary = efficiency.populationMean(Estimator.ORDINARY_REGRESSION);
    if (!Double.isFinite(featured + ordinary)) {
      return "the estimators cannot be compared, as when the direct one is exact in every sample.";
    }
    return """
    the mixture's %s estimator has %s%% of the direct estimator's mean squared error, \
    and the ordinary regression estimator %s%%.\
    """
        .formatted(run.get(FEATURED).key(), Phrases.rounded(featured), Phrases.rounded(ordinary));
  }
}
