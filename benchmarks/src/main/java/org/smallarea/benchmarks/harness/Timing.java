package org.smallarea.benchmarks.harness;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * Our own work's result and cost once the JIT has compiled it.
 *
 * @param seconds the median wall time
 * @param peakMegabytes the sum of the heap pools' peaks, which includes uncollected garbage
 */
public record Timing<T>(T result, double seconds, double peakMegabytes) {
  private static final double WARM_UP_SECONDS = 3;
  private static final double MEASURED_SECONDS = 3;

  /** Work this long warms itself up: its first run is the measurement. */
  private static final double LONG_SECONDS = 15;

  public static <T> Timing<T> of(Supplier<T> work) {
    Timing<T> first = median(work, 0);
    if (first.seconds() > LONG_SECONDS) {
      return first;
    }
    if (first.seconds() < WARM_UP_SECONDS) {
      median(work, WARM_UP_SECONDS - first.seconds());
    }
    return median(work, MEASURED_SECONDS);
  }

  private static <T> Timing<T> median(Supplier<T> work, double budget) {
    List<MemoryPoolMXBean> pools =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    System.gc();
    pools.forEach(MemoryPoolMXBean::resetPeakUsage);
    List<Double> times = new ArrayList<>();
    double spent = 0;
    T result;
    do {
      long start = System.nanoTime();
      result = work.get();
      double seconds = (System.nanoTime() - start) / 1e9;
      times.add(seconds);
      spent += seconds;
    } while (spent < budget);
    Collections.sort(times);
    double peak = pools.stream().mapToDouble(pool -> (double) pool.getPeakUsage().getUsed()).sum();
    return new Timing<>(result, times.get(times.size() / 2), peak / (1 << 20));
  }
}
