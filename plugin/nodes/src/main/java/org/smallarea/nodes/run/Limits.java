package org.smallarea.nodes.run;

import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** Refuses a job that is too large before its work starts. */
public final class Limits {
  public static final int MOST_TERMS = 2_000;

  /** A collector needs room to work in, and cannot give a large array all that is free. */
  private static final double USABLE_SHARE = 0.75;

  /**
   * KNIME fills the heap with cached tables, which it gives up on demand: small work always fits.
   */
  private static final double SMALL_SHARE = 0.01;

  private static final double MEGABYTE = 1 << 20;

  private static volatile Runnable release = () -> {};

  private Limits() {}

  /** For a host with caches: how to make it give them up before a job is refused. */
  public static void releaseMemoryWith(Runnable host) {
    release = host;
  }

  /**
   * Refuses work that would not fit in the free memory.
   *
   * @param bytes the most that the work will hold at once, beyond what is held already
   * @param job the subject of a sentence: {@code A model of 900 terms}
   * @param advice a sentence without its full stop: {@code Choose fewer covariates}
   */
  public static void requireMemory(double bytes, String job, String advice) {
    if (bytes <= Math.max(usableBytes(), SMALL_SHARE * Runtime.getRuntime().maxMemory())) {
      return;
    }
    // Garbage counts as used until it is collected, and must not cause a refusal.
    release.run();
    System.gc();
    if (bytes > usableBytes()) {
      throw new InputException(
          job
              + " needs about "
              + Phrases.grouped((long) Math.ceil(bytes / MEGABYTE))
              + " MB of memory, but only "
              + Phrases.grouped((long) Math.max(0, usableBytes() / MEGABYTE))
              + " MB can be spared within Java's limit of "
              + Phrases.grouped((long) (Runtime.getRuntime().maxMemory() / MEGABYTE))
              + " MB. "
              + advice
              + ", or give Java more memory (-Xmx in knime.ini, or in JAVA_OPTS for the command"
              + " line).");
    }
  }

  private static double usableBytes() {
    Runtime runtime = Runtime.getRuntime();
    return USABLE_SHARE * runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
  }
}
