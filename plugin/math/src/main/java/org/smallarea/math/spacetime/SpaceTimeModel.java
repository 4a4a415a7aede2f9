package org.smallarea.math.spacetime;

import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.sparse.TooMuchFillException;

/** A panel with a structure, prepared for fitting. Immutable. */
public final class SpaceTimeModel {
  private final ScaledPanel data;
  private final Structure structure;
  private final Optional<SpatialField> field;
  private final double[][] samplingCorrelations;
  private final int longestSeries;

  private SpaceTimeModel(ScaledPanel data, Structure structure, Optional<SpatialField> field) {
    this.data = data;
    this.structure = structure;
    this.field = field;
    longestSeries = data.panel().longestSeries();
    double[] times = data.panel().times();
    samplingCorrelations = new double[times.length][times.length];
    for (int t = 0; t < times.length; t++) {
      for (int u = 0; u < times.length; u++) {
        samplingCorrelations[t][u] =
            Math.pow(structure.samplingCorrelation(), Math.abs(times[t] - times[u]));
      }
    }
  }

  /**
   * Scales the data, and orders the graph for its factorisations.
   *
   * @param graph over the panel's areas
   * @throws ExactFitException if the regression leaves no residual
   * @throws TooMuchFillException if a sparse factor would exceed {@code mostEntries}
   * @throws ArithmeticException here or in a fit, if the terms are collinear or the values extreme
   */
  public static SpaceTimeModel of(
      AreaPanel panel,
      NeighbourGraph graph,
      Structure structure,
      long mostEntries,
      RunContext context) {
    ScaledPanel data = new ScaledPanel(panel, context);
    Optional<SpatialField> field =
        switch (structure.spatial()) {
          case NONE -> Optional.empty();
          case BYM2 -> Optional.of(new IntrinsicField(graph, mostEntries, context));
          case SAR -> Optional.of(new SarField(graph, mostEntries, context));
        };
    return new SpaceTimeModel(data, structure, field);
  }

  /** Averages over the posterior of the variance parameters. */
  public SpaceTimeFit bayes(RunContext context) {
    return new PosteriorAverage(this, PosteriorMode.of(this, context.part(0, 0.3)))
        .fit(context.part(0.3, 1));
  }

  /** Takes the variance parameters as known, at their restricted maximum likelihood estimates. */
  public SpaceTimeFit reml(RunContext context) {
    BoxMaximum mode = PosteriorMode.of(this, context.part(0, 0.3));
    BoxMaximum best =
        restrictedMaximum(
            PosteriorMode.coordinates(structure, mode.point()),
            0.05,
            1e-7,
            context.part(0.3, 0.95));
    ConditionalFit fit = at(best.point(), context);
    return new SpaceTimeFit(
        Predictor.predict(fit, context),
        fit.logLikelihood(),
        mode.evaluations() + best.evaluations(),
        best.converged(),
        fit.vanishingVariances());
  }

  /** Whether neighbours resemble each other beyond what the model without space explains. */
  public MoranTest moran(NeighbourGraph graph, RunContext context) {
    SpaceTimeModel plain =
        new SpaceTimeModel(
            data,
            new Structure(
                Structure.Spatial.NONE, structure.temporal(), structure.samplingCorrelation()),
            Optional.empty());
    double[] start = Vectors.filled(plain.structure.parameters().size(), 0.5);
    BoxMaximum best = plain.restrictedMaximum(start, 0.2, 1e-4, context);
    return MoranTest.of(plain.at(best.point(), context).areaScores(), graph);
  }

  private BoxMaximum restrictedMaximum(
      double[] start, double firstStep, double lastStep, RunContext context) {
    BoxMaximum.Search search =
        new BoxMaximum.Search(
            start,
            structure.parameters().stream().mapToDouble(VarianceParameter::lowest).toArray(),
            structure.parameters().stream().mapToDouble(VarianceParameter::highest).toArray(),
            firstStep,
            lastStep);
    return BoxMaximum.of(point -> at(point, context).restrictedLogLikelihood(), search, context);
  }

  ConditionalFit at(double[] coordinates, RunContext context) {
    return new ConditionalFit(this, new Covariances(structure, coordinates), context.silent());
  }

  /** The size of the spatial field's factor, of which each thread holds one. */
  public long factorEntries() {
    return field.map(SpatialField::entries).orElse(0L);
  }

  ScaledPanel data() {
    return data;
  }

  Structure structure() {
    return structure;
  }

  Optional<SpatialField> field() {
    return field;
  }

  /** Between periods. Do not change the array. */
  double[][] samplingCorrelations() {
    return samplingCorrelations;
  }

  int longestSeries() {
    return longestSeries;
  }
}
