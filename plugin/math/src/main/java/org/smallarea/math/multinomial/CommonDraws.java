package org.smallarea.math.multinomial;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.smallarea.math.RunContext;
import org.smallarea.math.multinomial.posterior.Chain;
import org.smallarea.math.multinomial.posterior.Posterior;
import org.smallarea.math.multinomial.posterior.Weights;
import org.smallarea.math.numerics.Parallel;

/** The draws of μ, by category, and of log τ, with one chain after another. */
record CommonDraws(double[][] profile, double[] logTau, Evidence evidence) {
  private static final int ITERATIONS_PER_REPORT = 16;

  static CommonDraws sample(
      Posterior posterior,
      int categories,
      Sampling sampling,
      SplittableRandom random,
      RunContext context) {
    int chains = sampling.chains();
    double[] logTau = new double[chains * sampling.draws()];
    double[][] profile = new double[categories][logTau.length];
    List<SplittableRandom> streams = Stream.generate(random::split).limit(chains).toList();
    long iterations = sampling.burnIn() + (long) sampling.draws() * sampling.thin();
    AtomicLong done = new AtomicLong();
    List<Weights> weights =
        Parallel.map(
            chains,
            context,
            c -> {
              Chain chain = posterior.chain(streams.get(c), context);
              int draw = c * sampling.draws();
              for (long i = 1; i <= iterations; i++) {
                if (i % ITERATIONS_PER_REPORT == 0) {
                  context.progress(
                      (double) done.addAndGet(ITERATIONS_PER_REPORT) / iterations / chains);
                }
                if (i <= sampling.burnIn()) {
                  chain.warmUp();
                  continue;
                }
                chain.advance();
                if ((i - sampling.burnIn()) % sampling.thin() == 0) {
                  for (int j = 0; j < categories; j++) {
                    profile[j][draw] = chain.profile(j);
                  }
                  logTau[draw++] = chain.logTau();
                }
              }
              return chain.weights();
            });
    Weights all = new Weights();
    weights.forEach(all::add);
    return new CommonDraws(profile, logTau, Evidence.of(all));
  }
}
