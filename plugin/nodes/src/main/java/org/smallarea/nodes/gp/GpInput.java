package org.smallarea.nodes.gp;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.gp.Answers;
import org.smallarea.math.gp.Features;
import org.smallarea.math.gp.Population;
import org.smallarea.math.gp.profile.CellTally;
import org.smallarea.math.gp.profile.PieceCells;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.areas.ModelInput;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Phrases;

/** The sample's features and the population's distinct cells, for either model. */
final class GpInput {
  /** The share of a run that is done when the population has been gathered. */
  static final double GATHERED = PopulationScan.FIRST_PASS + 0.05;

  /** With more, the covariance matrix's largest and smallest scales no longer fit in a double. */
  private static final double MOST_TRIALS = 1e11;

  /** A row's entry, and its two numbers in the cells output. */
  private static final double BYTES_PER_ROW = Integer.BYTES + 2 * Double.BYTES;

  private final ModelInput tables;
  private final GpCovariates covariates;
  private final Features sample;
  private final CellTally tally;

  /** Makes the population's second pass. Every row of the sample must have a trial. */
  GpInput(NodeRun run, ModelInput tables, List<Answers> answers) {
    this.tables = tables;
    covariates = GpCovariates.of(run, tables.coding());
    sample = covariates.features(tables.coding().sample(), tables.areas().ofSample());
    InputPort source =
        run.has(SharedPorts.POPULATION) ? SharedPorts.POPULATION : GpNodeOptions.SAMPLE;
    long rows = run.rows(source);
    Limits.requireMemory(
        BYTES_PER_ROW * rows,
        "The cells output, with a prediction for each of the %s of %s,"
            .formatted(Phrases.counted(rows, "row"), source.phrase()),
        "Group equal rows, with a column that counts them");

    tally =
        new CellTally(
            Math.toIntExact(rows),
            covariates::features,
            entries ->
                Limits.requireMemory(
                    bytesPerProfile(run) * entries,
                    "Gathering the distinct combinations of area and covariates in "
                        + source.phrase(),
                    "Round the numeric covariates or choose fewer, so that more rows are alike"),
            run.context());
    tables.addUp(
        tally, trialsByRow(answers), run.context().part(PopulationScan.FIRST_PASS, GATHERED));
  }

  /** Makes the population's first pass, unless the sample's rows are too many to code. */
  static ModelInput readTables(NodeRun run, UsedRows sample) {
    Limits.requireMemory(
        bytesPerProfile(run) * sample.size(),
        "A model on %s of %s"
            .formatted(Phrases.counted(sample.size(), "row"), sample.port().phrase()),
        "Group equal rows, with a column that counts them");
    return ModelInput.read(run, sample);
  }

  private static double bytesPerProfile(NodeRun run) {
    return 60.0 + 24 * GpNodeOptions.profileColumns(run.configuration()).size();
  }

  private double[] trialsByRow(List<Answers> answers) {
    double[] trials = new double[sample.rows()];
    for (Answers item : answers) {
      for (int i = 0; i < item.rows().length; i++) {
        trials[item.rows()[i]] += item.trials()[i];
      }
    }
    if (Arrays.stream(trials).sum() > MOST_TRIALS) {
      throw new InputException(
          "The trials add up to more than the limit of %s. Check that %s counts respondents."
              .formatted(
                  Phrases.grouped((long) MOST_TRIALS), SharedOptions.TRIALS.about().phrase()));
    }
    return trials;
  }

  ModelInput tables() {
    return tables;
  }

  GpCovariates covariates() {
    return covariates;
  }

  Features sample() {
    return sample;
  }

  /** The distinct profiles of each piece; the sample's own without a population. */
  PieceCells cells() {
    return tally.entries();
  }

  /** The same, by area. */
  Population population() {
    return new Population(cells().cells(), cells().counts(), tables.areas().count());
  }

  /** For each row of the table that the cells came from, its position among them or -1. */
  int[] cellOfRow() {
    return tally.entryOfRow();
  }

  /** Each area's sum of a value that each of some answers has. */
  double[] sumByArea(Answers answers, double[] values) {
    return Vectors.sumByGroup(
        values, Vectors.take(sample.area(), answers.rows()), tables.areas().count());
  }
}
