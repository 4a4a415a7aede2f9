package org.smallarea.math.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.smallarea.math.RunContext;
import org.smallarea.math.mixture.MixtureOptions.Weighting;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** The reference files and simulated populations, as the estimators take them. */
final class MixtureCases {
  static final RunContext CONTEXT = RunContext.standard();

  private MixtureCases() {}

  static Csv input(String name) {
    return Set.of("mu281_srs", "mu281_complete").contains(name)
        ? Reference.example(name + ".csv")
        : file(name, name);
  }

  /** The employees' rows may not be redistributed. */
  static Csv file(String name, String forCase) {
    String path = "mixture/" + name + ".csv";
    return forCase.startsWith("employees") ? Reference.restricted(path) : Reference.shipped(path);
  }

  static List<String> domains(Csv input) {
    return input.levels("domain").stream().filter(name -> !name.isEmpty()).sorted().toList();
  }

  static MixtureData data(Csv input) {
    List<double[]> auxiliaries =
        input.header().stream().filter(name -> name.startsWith("x")).map(input::numbers).toList();
    int[] domain = input.texts("domain").stream().mapToInt(domains(input)::indexOf).toArray();
    return MixtureData.of(auxiliaries, input.numbers("y"), domain);
  }

  static MixtureOptions setting(String name) {
    return switch (name) {
      case "source" -> MixtureOptions.PUBLISHED;
      case "default" -> MixtureOptions.DEFAULT;
      case "unit" -> MixtureOptions.DEFAULT.withWeighting(Weighting.UNIT);
      default -> throw new IllegalArgumentException(name);
    };
  }

  static Estimator estimator(String name) {
    return switch (name) {
      case "direct" -> Estimator.DIRECT;
      case "regression" -> Estimator.REGRESSION;
      case "regression_mixvar" -> Estimator.REGRESSION_MIXTURE_VARIANCE;
      case "ratio" -> Estimator.RATIO;
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Three overlapping domains, of which the first {@code sampled} units are observed. */
  static final class Simulated {
    final List<double[]> auxiliaries = new ArrayList<>();
    final double[] response;
    final int[] domain;

    Simulated(int units, int sampled, int dimension, long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      response = new double[units];
      domain = new int[units];
      for (int j = 0; j < dimension; j++) {
        auxiliaries.add(new double[units]);
      }
      for (int unit = 0; unit < units; unit++) {
        int h = unit < 6 ? unit % 3 : random.nextInt(3);
        double y = h + random.nextGaussian();
        for (double[] column : auxiliaries) {
          column[unit] = 20 + 3 * h + (1 + 0.2 * h) * random.nextGaussian();
          y += 0.5 * column[unit];
        }
        response[unit] = unit < sampled ? y : Double.NaN;
        domain[unit] = unit < sampled ? h : MixtureData.UNSAMPLED;
      }
    }

    MixtureData data() {
      return MixtureData.of(auxiliaries, response, domain);
    }
  }

  static double[] cells(MixtureEstimates estimates, int domains) {
    double[] cells = new double[MixtureEstimates.cellCount(domains)];
    Arrays.setAll(cells, estimates::at);
    return cells;
  }
}
