package org.smallarea.nodes.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.smallarea.nodes.cases.Outcomes.ONE_THREAD;
import static org.smallarea.nodes.cases.Outcomes.assertIdentical;
import static org.smallarea.nodes.cases.Outcomes.main;
import static org.smallarea.nodes.cases.Outcomes.run;
import static org.smallarea.nodes.cases.Outcomes.sorted;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.spec.InputPort;

/** The rules on how a valid call runs. */
final class RunRules {
  private RunRules() {}

  static Stream<Trial> repeatable(NodeCall call) {
    return Trial.of(() -> assertIdentical(run(call), run(call)));
  }

  static Stream<Trial> anyThreadCount(NodeCall call) {
    return Trial.of(() -> assertIdentical(call.run(ONE_THREAD.withThreads(5)), run(call)));
  }

  static Stream<Trial> anyRowOrder(NodeCall call) {
    return Trial.of(
        () ->
            Outcomes.assertSameNumbers(
                sorted(main(Edits.inEveryTable(call, table -> Tables.shuffled(table, 3)))),
                sorted(main(call))));
  }

  /** A model's subgroups are the population's, so they go with it. */
  static Stream<Trial> unconnectedPort(NodeCall given) {
    NodeCall call = Declared.isModel(given) ? Edits.ifOffered(given, "split-by", "") : given;
    return Edits.ports(call).stream()
        .filter(InputPort::optional)
        .map(
            port ->
                new Trial(
                    port.name(),
                    () -> assertThat(main(Edits.without(call, port)).rows()).isPositive()));
  }

  static Stream<Trial> progress(NodeCall call) {
    return Trial.of(
        () -> {
          List<Double> reported = new ArrayList<>();
          call.run(ONE_THREAD.withProgress(reported::add));
          assertThat(reported).startsWith(0.0).endsWith(1.0).isSorted();
        });
  }

  /** Wherever it falls, a cancel must come out as one, and not be taken for a failed fit. */
  static Stream<Trial> cancel(NodeCall call) {
    return Trial.of(
        () -> {
          AtomicInteger polls = new AtomicInteger();
          call.run(ONE_THREAD.withCancellation(() -> polls.incrementAndGet() < 0));
          assertThat(polls).as("polls, with the runner's own two").hasValueGreaterThan(2);
          for (int fifth = 1; fifth < 5; fifth++) {
            AtomicInteger left = new AtomicInteger(polls.get() * fifth / 5);
            // True only once, so that a cancel that is swallowed lets the run finish.
            RunContext context = ONE_THREAD.withCancellation(() -> left.getAndDecrement() == 0);
            assertThatThrownBy(() -> call.run(context)).isInstanceOf(CancellationException.class);
          }
        });
  }
}
