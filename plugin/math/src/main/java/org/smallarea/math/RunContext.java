package org.smallarea.math;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * How a long computation reports progress, learns of a cancel, and how many threads it may use.
 * Results never depend on the number of threads. Immutable, and safe to share between threads.
 */
public final class RunContext {
  private final int threads;
  private final BooleanSupplier cancelled;
  private final DoubleConsumer listener;

  private RunContext(int threads, BooleanSupplier cancelled, DoubleConsumer listener) {
    this.threads = threads;
    this.cancelled = cancelled;
    this.listener = listener;
  }

  /** Uses every core, reports to no one and is never cancelled. */
  public static RunContext standard() {
    return new RunContext(Runtime.getRuntime().availableProcessors(), () -> false, fraction -> {});
  }

  /** This context with at most {@code count} threads, from 1. */
  public RunContext withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + count);
    }
    return new RunContext(count, cancelled, listener);
  }

  /** The computation polls {@code isCancelled}, from any of its threads. */
  public RunContext withCancellation(BooleanSupplier isCancelled) {
    return new RunContext(threads, isCancelled, listener);
  }

  /** The computation passes fractions from 0 to 1 to {@code progress}, from any of its threads. */
  public RunContext withProgress(DoubleConsumer progress) {
    return new RunContext(threads, cancelled, progress);
  }

  /** The context of a step that spans {@code from} to {@code to} of this one's progress. */
  public RunContext part(double from, double to) {
    return withProgress(fraction -> listener.accept(from + fraction * (to - from)));
  }

  /** The context of a repeated inner step, which can be cancelled but reports nothing. */
  public RunContext silent() {
    return withProgress(fraction -> {});
  }

  /** The most threads that a computation may use. */
  public int threads() {
    return threads;
  }

  /** Throws {@link CancellationException} once the run has been cancelled. */
  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** Checks for a cancel, then reports the fraction of the work that is done. */
  public void progress(double fraction) {
    checkCancelled();
    listener.accept(Math.max(0, Math.min(1, fraction)));
  }
}
