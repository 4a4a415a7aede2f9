package org.smallarea.math.multinomial;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.smallarea.math.RunContext;
import org.smallarea.math.multinomial.posterior.CountTable;
import org.smallarea.math.numerics.Parallel;

/**
 * One area's θ, drawn once for each draw of μ and τ from Dirichlet(τμ + counts).
 *
 * @param kept the draws by category; empty unless they were asked for
 */
record AreaDraws(List<Summary> summaries, double[][] kept) {
  private static final int DRAWS_BETWEEN_CHECKS = 256;

  /** Draws a Dirichlet vector, under the model's order if it has one. Serves one thread. */
  interface Dirichlet {
    void draw(double[] shapes, SplittableRandom random, double[] shares);
  }

  /** Works through the areas one at a time, so that memory need not hold all their draws. */
  static List<AreaDraws> sample(
      CountTable table,
      CommonDraws common,
      Supplier<Dirichlet> dirichlet,
      Sampling sampling,
      SplittableRandom random,
      RunContext context) {
    double[] tau = Arrays.stream(common.logTau()).map(Math::exp).toArray();
    List<SplittableRandom> streams = Stream.generate(random::split).limit(table.areas()).toList();
    AreaDraws[] areas = new AreaDraws[table.areas()];
    Parallel.forEach(
        areas.length,
        context,
        rank -> {
          context.progress((double) rank / areas.length);
          int area = table.areaAt(rank);
          // Split here, so that threads do not write to neighbouring generators' cache lines.
          SplittableRandom own = streams.get(rank).split();
          double[][] draws =
              draw(table.counts(area), common.profile(), tau, dirichlet.get(), own, context);
          areas[area] =
              new AreaDraws(
                  Arrays.stream(draws).map(d -> Summary.of(d, sampling.confidence())).toList(),
                  sampling.keepAreaDraws() ? draws : new double[0][]);
        });
    return List.of(areas);
  }

  private static double[][] draw(
      double[] counts,
      double[][] profile,
      double[] tau,
      Dirichlet dirichlet,
      SplittableRandom random,
      RunContext context) {
    double[][] draws = new double[counts.length][tau.length];
    double[] shapes = new double[counts.length];
    double[] shares = new double[counts.length];
    for (int draw = 0; draw < tau.length; draw++) {
      if (draw % DRAWS_BETWEEN_CHECKS == 0) {
        context.checkCancelled();
      }
      for (int j = 0; j < counts.length; j++) {
        shapes[j] = tau[draw] * profile[j][draw] + counts[j];
      }
      dirichlet.draw(shapes, random, shares);
      for (int j = 0; j < counts.length; j++) {
        draws[j][draw] = shares[j];
      }
    }
    return draws;
  }
}
