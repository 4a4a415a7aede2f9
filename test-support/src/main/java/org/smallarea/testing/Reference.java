package org.smallarea.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the inputs and the independent expected values that tests compare against. */
public final class Reference {
  private Reference() {}

  /** The top folder of the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("smallarea.root"));
  }

  /** A file under {@code test-support/reference}, such as {@code hglm/cbpp.csv}. */
  public static Csv shipped(String path) {
    return Csv.read(root().resolve("test-support/reference").resolve(path));
  }

  /** A file under {@code examples/data}. */
  public static Csv example(String name) {
    return Csv.read(root().resolve("examples/data").resolve(name));
  }

  /** A file that we may not redistribute, under {@code ../shared/reference}. */
  public static Csv restricted(String path) {
    Path file = root().resolve("../shared/reference").resolve(path).normalize();
    require(Files.exists(file), file + " is absent");
    return Csv.read(file);
  }

  /** Skips the test when something it needs is absent, or fails it in a complete run. */
  public static void require(boolean present, String whatIsAbsent) {
    if (Boolean.getBoolean("smallarea.complete")) {
      assertTrue(present, whatIsAbsent);
    }
    assumeTrue(present, whatIsAbsent);
  }
}
