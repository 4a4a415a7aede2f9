package org.smallarea.testworkflows;

import java.nio.file.Path;

/** One line of the runner's report. */
public record Check(String name, Body body) {
  /** Passes by returning. */
  public interface Body {
    /** Runs with an empty folder of its own. */
    void run(Path folder) throws Exception;
  }
}
