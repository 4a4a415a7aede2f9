package org.smallarea.math.evaluation.comparison;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Sorting;

/**
 * Ranks from 1, with intervals from independent draws of every area. Equal values share the best of
 * their ranks. An interval always holds the rank itself.
 */
public record Ranking(int[] ranks, int[] lower, int[] upper) {
  public static final int DRAWS = 4_000;

  /** Draws that are ranked side by side before they are tallied. */
  private static final int WAVE = 40;

  private static final int AREAS_PER_TASK = 2_048;

  private static final Comparator<SplitNormal> ASCENDING =
      Comparator.comparingDouble(SplitNormal::median)
          .thenComparingDouble(SplitNormal::lowerSpread)
          .thenComparingDouble(SplitNormal::upperSpread);

  /** The best and the worst rank that each value could be given, which differ only for ties. */
  private record Places(int[] best, int[] worst) {}

  /** The memory that {@link #of} needs. */
  public static double bytes(int areas, double confidence) {
    return 8.0 * areas * (drawsInTail(confidence) + WAVE + 16);
  }

  public static Ranking of(
      List<SplitNormal> laws,
      boolean highestFirst,
      double confidence,
      long seed,
      RunContext context) {
    int count = laws.size();
    double sign = highestFirst ? -1 : 1;
    // Drawing in the laws' own order keeps the results free of the order of the rows.
    int[] order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparing(laws::get, ASCENDING))
            .mapToInt(Integer::intValue)
            .toArray();
    SplitNormal[] sorted = Arrays.stream(order).mapToObj(laws::get).toArray(SplitNormal[]::new);
    SmallestValues best = new SmallestValues(count, drawsInTail(confidence));
    SmallestValues worstNegated = new SmallestValues(count, drawsInTail(confidence));
    SplittableRandom source = new SplittableRandom(seed);
    for (int done = 0; done < DRAWS; done += WAVE) {
      context.progress((double) done / DRAWS);
      List<SplittableRandom> streams = Stream.generate(source::split).limit(WAVE).toList();
      List<Places> wave = Parallel.map(WAVE, context, k -> draw(sorted, sign, streams.get(k)));
      Parallel.forEach(
          (count + AREAS_PER_TASK - 1) / AREAS_PER_TASK,
          context,
          task -> {
            int end = Math.min(count, (task + 1) * AREAS_PER_TASK);
            for (int area = task * AREAS_PER_TASK; area < end; area++) {
              for (Places places : wave) {
                best.offer(area, places.best()[area]);
                worstNegated.offer(area, -places.worst()[area]);
              }
            }
          });
    }
    int[] own =
        places(Arrays.stream(sorted).mapToDouble(law -> sign * law.median()).toArray()).best();
    Ranking ranking = new Ranking(new int[count], new int[count], new int[count]);
    for (int k = 0; k < count; k++) {
      ranking.ranks[order[k]] = own[k];
      ranking.lower[order[k]] = Math.min(own[k], best.largestKept(k));
      ranking.upper[order[k]] = Math.max(own[k], -worstNegated.largestKept(k));
    }
    return ranking;
  }

  private static int drawsInTail(double confidence) {
    return (int) Math.max(1, Math.round(DRAWS * (1 - confidence) / 2));
  }

  private static Places draw(SplitNormal[] laws, double sign, SplittableRandom random) {
    double[] values = new double[laws.length];
    for (int area = 0; area < values.length; area++) {
      values[area] = sign * laws[area].valueAt(random.nextGaussian());
    }
    return places(values);
  }

  private static Places places(double[] values) {
    int[] ascending = Sorting.ascending(values);
    Places places = new Places(new int[values.length], new int[values.length]);
    int end;
    for (int start = 0; start < values.length; start = end) {
      end = start + 1;
      while (end < values.length && values[ascending[end]] == values[ascending[start]]) {
        end++;
      }
      for (int k = start; k < end; k++) {
        places.best[ascending[k]] = start + 1;
        places.worst[ascending[k]] = end;
      }
    }
    return places;
  }
}
