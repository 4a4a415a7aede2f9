package org.smallarea.math.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;

/**
 * Runs numbered tasks on a run's threads. To keep results independent of the thread count, cut the
 * work by the data alone, give each task its own output, and combine the outputs in task order.
 *
 * <p>Parallel streams would share one pool with the whole host and ignore the run's thread count.
 */
public final class Parallel {
  /** Idle workers end after a second, so a finished or cancelled run leaves no thread behind. */
  private static final Executor WORKERS =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Parallel::newWorker);

  private Parallel() {}

  /** Runs tasks 0 to {@code count - 1}. The first failure stops the rest and is rethrown. */
  public static void forEach(int count, RunContext context, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              context.checkCancelled();
              task.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
          }
        };
    List<CompletableFuture<Void>> workers = new ArrayList<>();
    for (int worker = 1; worker < Math.min(count, context.threads()); worker++) {
      workers.add(CompletableFuture.runAsync(work, WORKERS));
    }
    work.run();
    workers.forEach(CompletableFuture::join);
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
  }

  /** The results of tasks 0 to {@code count - 1}, in that order. */
  public static <T> List<T> map(int count, RunContext context, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEach(count, context, i -> results.set(i, task.apply(i)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  private static Thread newWorker(Runnable work) {
    Thread thread = new Thread(work, "smallarea-worker");
    thread.setDaemon(true);
    return thread;
  }
}
