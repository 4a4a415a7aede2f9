package org.smallarea.testworkflows.knime;

import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.knime.core.node.NodeLogger;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.Failure;

/** KNIME only logs many faults of a node, such as outputs that differ from those it announced. */
final class ErrorLog {
  /**
   * Sets these faults apart from a node's refusal, which is an error too and a check's to judge.
   */
  private static final Pattern FAULT =
      Pattern.compile("CODING PROBLEM|Configure failed|Exception|Error (loading|saving)|DataSpec");

  private ErrorLog() {}

  /** The same check, but it also fails if KNIME logs a fault while it runs. */
  static Check watching(Check check) {
    return new Check(
        check.name(),
        folder -> {
          StringWriter log = new StringWriter();
          NodeLogger.addKNIMEConsoleWriter(log, NodeLogger.LEVEL.ERROR, NodeLogger.LEVEL.FATAL);
          try {
            check.body().run(folder);
          } finally {
            NodeLogger.removeWriter(log);
          }

          List<String> errors = log.toString().lines().filter(FAULT.asPredicate()).toList();
          Failure.unless(errors.isEmpty(), "KNIME logged " + String.join("\n", errors));
        });
  }
}
