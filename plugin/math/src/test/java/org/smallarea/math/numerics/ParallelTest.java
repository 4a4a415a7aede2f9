package org.smallarea.math.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.smallarea.math.RunContext;

class ParallelTest {
  private final RunContext fourThreads = RunContext.standard().withThreads(4);

  @Test
  void returnsResultsInTaskOrder() {
    assertThat(Parallel.map(6, fourThreads, i -> i * i)).containsExactly(0, 1, 4, 9, 16, 25);
  }

  @Test
  void rethrowsATasksFailure() {
    assertThatThrownBy(() -> Parallel.map(100, fourThreads, i -> 1 / (i - 50)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void startsNoTaskAfterACancel() {
    AtomicInteger started = new AtomicInteger();
    RunContext context = fourThreads.withCancellation(() -> started.get() >= 10);

    assertThatThrownBy(() -> Parallel.forEach(1000, context, i -> started.incrementAndGet()))
        .isInstanceOf(CancellationException.class);
    assertThat(started.get()).isBetween(10, 13);
  }
}
