package org.smallarea.cli;

import java.time.Duration;
import org.smallarea.math.RunContext;

/** A percentage on a terminal, which appears once work takes a while and is erased at its end. */
public final class ProgressLine implements AutoCloseable {
  private static final Duration DELAY = Duration.ofMillis(500);

  private final Terminal terminal;
  private final String label;
  private final long showFrom;
  private int percent = -1;
  private String shown = "";

  public ProgressLine(Terminal terminal, String label) {
    this(terminal, label, DELAY);
  }

  ProgressLine(Terminal terminal, String label, Duration delay) {
    this.terminal = terminal;
    this.label = label;
    this.showFrom = System.nanoTime() + delay.toNanos();
  }

  public RunContext context() {
    RunContext context = RunContext.standard();
    return terminal.interactive() ? context.withProgress(this::show) : context;
  }

  private synchronized void show(double fraction) {
    int now = (int) (100 * fraction);
    if (now > percent && System.nanoTime() - showFrom >= 0) {
      percent = now;
      shown = label + " " + percent + "%";
      terminal.err().append('\r').append(shown).flush();
    }
  }

  @Override
  public synchronized void close() {
    if (!shown.isEmpty()) {
      terminal.err().append('\r').append(" ".repeat(shown.length())).append('\r').flush();
    }
  }
}
