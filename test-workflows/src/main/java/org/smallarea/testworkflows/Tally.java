package org.smallarea.testworkflows;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How many checks passed and failed. */
public record Tally(int passed, int failed) {
  /** Runs the checks, each in a new folder of the directory, and prints a line for each. */
  public static Tally run(List<Check> checks, Path directory, PrintStream out) {
    int failed = 0;
    for (Check check : checks) {
      try {
        String folder = check.name().replaceAll("[^A-Za-z0-9]+", "-");
        check.body().run(Files.createDirectories(directory.resolve(folder)));
        out.println("pass  " + check.name());
      } catch (Failure e) {
        failed++;
        out.println("FAIL  " + check.name() + ": " + e.getMessage());
      } catch (Exception | AssertionError | LinkageError e) {
        failed++;
        out.println("FAIL  " + check.name());
        e.printStackTrace(out);
      }
    }
    return new Tally(checks.size() - failed, failed);
  }

  /** A run that checked nothing has not succeeded. */
  public boolean succeeded() {
    return failed == 0 && passed > 0;
  }

  public String closingLine() {
    return passed + " passed, " + failed + " failed";
  }
}
