package org.smallarea.cli;

import java.io.InputStream;
import java.io.PrintWriter;

/**
 * The process's three streams.
 *
 * @param interactive whether a person watches standard error, so that progress is worth showing
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
  void warn(String sentences) {
    err.println("Warning: " + sentences);
  }

  /** Advice is for a person, and would only fill a scheduled job's log. */
  void advise(String sentences) {
    if (interactive) {
      err.println("Note: " + sentences);
    }
  }
}
