package org.smallarea.math.gp.profile;

import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;

/** Cuts points into blocks: long enough for the vector loops, small enough to stay in cache. */
public final class Blocks {
  public static final int SIZE = 256;

  private Blocks() {}

  /** What is done with the points from {@code from} to {@code to - 1}, on one thread. */
  public interface Task {
    void run(int from, int to, RunContext oneThread);
  }

  public static int count(int points) {
    return (points + SIZE - 1) / SIZE;
  }

  /** Runs the task on each block, on the context's threads. */
  public static void forEach(int points, RunContext context, Task task) {
    RunContext oneThread = context.withThreads(1);
    Parallel.forEach(
        count(points),
        context,
        block -> task.run(block * SIZE, Math.min(points, (block + 1) * SIZE), oneThread));
  }
}
