package org.smallarea.knime;

import java.util.concurrent.CancellationException;
import org.knime.core.data.util.memory.MemoryAlertSystem;
import org.knime.core.node.KNIMEConstants;

/** The memory and the threads that a node shares with the rest of KNIME. */
final class Resources {
  private static final int MILLIS_PER_ROUND = 200;
  private static final int MOST_ROUNDS = 10;

  /** A round that frees less of the heap than this is the last. */
  private static final double WORTHWHILE_SHARE = 0.01;

  private Resources() {}

  /** At most as many as the user lets KNIME's nodes have, in its preferences. */
  static int threads() {
    int allowed = KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads();
    return Math.max(1, Math.min(allowed, Runtime.getRuntime().availableProcessors()));
  }

  /**
   * Makes KNIME give up its cached tables, which count as used memory. It does so on threads of its
   * own and does not say when it has finished, so this waits while the used memory is falling.
   */
  static void releaseTableCache() {
    Runtime runtime = Runtime.getRuntime();
    long before = Long.MAX_VALUE;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      MemoryAlertSystem.getInstanceUncollected().sendMemoryAlert();
      try {
        Thread.sleep(MILLIS_PER_ROUND);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
      System.gc();
      long used = runtime.totalMemory() - runtime.freeMemory();
      if (before - used < WORTHWHILE_SHARE * runtime.maxMemory()) {
        return;
      }
      before = used;
    }
  }
}
