package org.smallarea.nodes.spacetime;

import static org.smallarea.nodes.spacetime.SpaceTimeOptions.METHOD;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.NEIGHBOURS;
import static org.smallarea.nodes.spec.Phrases.counted;

import java.util.List;
import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.arealevel.AreaDesign;
import org.smallarea.math.numerics.sparse.TooMuchFillException;
import org.smallarea.math.spacetime.ExactFitException;
import org.smallarea.math.spacetime.MoranTest;
import org.smallarea.math.spacetime.SpaceTimeFit;
import org.smallarea.math.spacetime.SpaceTimeModel;
import org.smallarea.nodes.arealevel.AreaLevelInput;
import org.smallarea.nodes.arealevel.AreaLevelPhrases;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spacetime.SpaceTimeOptions.Method;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Table;

/** One execution of the Spatial and Temporal Estimator. */
final class SpaceTimeRun {
  /** For one factorisation, and the dense blocks of its inverse. */
  private static final double BYTES_PER_ENTRY = 24;

  /** The share of the heap that one such fit may take, beside the graph's order and the tables. */
  private static final double HEAP_SHARE = 1 / 3.0;

  private final NodeRun run;
  private final SpaceTimeInput input;

  SpaceTimeRun(NodeRun run) {
    this.run = run;
    input = new SpaceTimeInput(run);
  }

  NodeOutput output() {
    SpaceTimeFit fit;
    Optional<MoranTest> moran;
    try {
      SpaceTimeModel model = model();
      RunContext fitting =
          run.context().withThreads(threads(model)).part(AreaLevelInput.READING, 0.9);
      fit = run.get(METHOD) == Method.BAYES ? model.bayes(fitting) : model.reml(fitting);
      moran =
          run.has(NEIGHBOURS)
              ? Optional.of(model.moran(input.graph(), run.context().part(0.9, 0.97)))
              : Optional.empty();
    } catch (ExactFitException e) {
      throw new InputException(SpaceTimeMessages.EXACT_FIT, e);
    } catch (TooMuchFillException e) {
      throw new InputException(SpaceTimeMessages.tooManyLinks(run), e);
    } catch (ArithmeticException e) {
      throw AreaLevelPhrases.notComputable(e);
    }
    SpaceTimeMessages.warnOfFit(run, input, fit);

    SpaceTimeTables tables = new SpaceTimeTables(run, input, fit);
    Table estimates = tables.estimates();
    Table parameters = tables.parameters();
    return new NodeOutput(
            List.of(
                estimates,
                parameters,
                tables.fit(parameters.rows(), moran),
                ChangesTable.of(run, input, fit.unknowns(), tables.reported())),
            SpaceTimeMethods.summary(run, input, moran),
            SpaceTimeCharts.of(run, input, fit.unknowns().values(), estimates))
        .withMethods(SpaceTimeMethods.paragraph(run, input));
  }

  private SpaceTimeModel model() {
    return SpaceTimeModel.of(
        input.panel(), input.graph(), input.structure(), mostEntries(), run.context().silent());
  }

  private static long mostEntries() {
    return (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY);
  }

  /** Each thread holds a fit of its own. The results do not depend on their number. */
  private int threads(SpaceTimeModel model) {
    AreaDesign design = input.panel().design();
    double bytes =
        BYTES_PER_ENTRY * model.factorEntries()
            + Double.BYTES
                * (4.0 * design.terms() * design.terms()
                    + (2.0 * design.dense().size() + 30)
                        * Math.max(design.rows(), input.graph().areas()));
    Limits.requireMemory(
        bytes,
        "A model of "
            + counted(input.graph().areas(), "area")
            + (run.has(NEIGHBOURS) ? " and their neighbours" : ""),
        "Fit it to fewer areas at a time");
    double room = HEAP_SHARE * Runtime.getRuntime().maxMemory();
    return (int) Math.max(1, Math.min(run.context().threads(), room / bytes));
  }
}
