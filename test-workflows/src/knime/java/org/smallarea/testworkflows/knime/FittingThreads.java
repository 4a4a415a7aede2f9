package org.smallarea.testworkflows.knime;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.smallarea.testworkflows.Failure;

/** Tells from the threads' stacks what our nodes are doing. */
final class FittingThreads {
  private static final Duration TIME_TO_START = Duration.ofMinutes(2);

  /** A node stops within a second and an idle worker a second later, unless the machine is busy. */
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);

  private static final int POLL_MILLIS = 10;

  private FittingThreads() {}

  /** Executes the node, cancels it while it computes, and sees its threads go. */
  static void cancelInMidFit(OpenWorkflow workflow, OpenNode node) throws InterruptedException {
    workflow.manager().executeUpToHere(node.container().getID());
    awaitFits(workflow, 1);
    workflow.manager().cancelExecution(node.container());
    Failure.unless(
        await(() -> nodesIn("org.smallarea.") == 0 && !anyWorker(), TIME_TO_STOP),
        "threads are left " + TIME_TO_STOP.toSeconds() + " s after the cancel");
    workflow.awaitEnd();
    Failure.unless(node.isConfigured(), "after the cancel the node is not ready to run again");
    node.requireMessage("canceled");
  }

  /** Whether the node, in its first seconds of computing, has the help of another thread. */
  static boolean usesWorkers(OpenWorkflow workflow, OpenNode node) throws InterruptedException {
    Failure.unless(await(() -> !anyWorker(), TIME_TO_STOP), "an earlier run has left threads");
    workflow.manager().executeUpToHere(node.container().getID());
    awaitFits(workflow, 1);
    boolean used = await(FittingThreads::anyWorker, TIME_TO_STOP);
    workflow.manager().cancelExecution(node.container());
    workflow.awaitEnd();
    return used;
  }

  /** Returns as soon as that many nodes are computing at the same moment. */
  static void awaitFits(OpenWorkflow workflow, int count) throws InterruptedException {
    BooleanSupplier running =
        () -> workflow.manager().getNodeContainerState().isExecutionInProgress();
    boolean inTime =
        await(
            () -> nodesIn("org.smallarea.math.") >= count || !running.getAsBoolean(),
            TIME_TO_START);
    Failure.unless(
        inTime && running.getAsBoolean(),
        "never saw %d computing: %s"
            .formatted(count, workflow.ourNodes().stream().map(OpenNode::message).toList()));
  }

  /** How many of KNIME's threads are executing one of our nodes and are in that package. */
  private static long nodesIn(String prefix) {
    return Thread.getAllStackTraces().values().stream()
        .filter(calling("org.smallarea.nodes.run.NodeRunner").and(calling(prefix)))
        .count();
  }

  private static Predicate<StackTraceElement[]> calling(String prefix) {
    return stack -> Arrays.stream(stack).anyMatch(frame -> frame.getClassName().startsWith(prefix));
  }

  private static boolean anyWorker() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().startsWith("smallarea-"));
  }

  private static boolean await(BooleanSupplier condition, Duration limit)
      throws InterruptedException {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > limit.toNanos()) {
        return false;
      }
      Thread.sleep(POLL_MILLIS);
    }
    return true;
  }
}
