package org.smallarea.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Suite;

/** Runs each suite in a JVM of its own, so that its heap limit holds and no other has warmed it. */
public final class Main {
  private static final String IN_THIS_JVM = "--in-this-jvm";

  private Main() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> names = List.of(arguments);
    if (names.equals(List.of("list"))) {
      Suites.all()
          .forEach(suite -> System.out.printf("%-24s %s%n", suite.name(), suite.description()));
      return;
    }
    if (names.size() == 2 && names.get(0).equals(IN_THIS_JVM)) {
      System.exit(Bench.run(named(names.get(1))) ? 0 : 1);
    }
    List<Suite> suites =
        names.isEmpty()
            ? Suites.all().stream().filter(Suite::runsByDefault).toList()
            : names.stream().map(Main::named).toList();
    List<String> failed = new ArrayList<>();
    for (Suite suite : suites) {
      if (fork(suite) != 0) {
        failed.add(suite.name());
      }
    }
    System.out.println(
        failed.isEmpty()
            ? "All answers agree."
            : "Failed or disagreed: " + String.join(", ", failed));
    System.exit(failed.isEmpty() ? 0 : 1);
  }

  private static Suite named(String name) {
    return Suites.all().stream()
        .filter(suite -> suite.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no suite " + name + "; \"list\" names them."));
  }

  private static int fork(Suite suite) throws IOException, InterruptedException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx" + suite.heapMegabytes() + "m",
            "-Dsmallarea.root=" + Bench.root(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            IN_THIS_JVM,
            suite.name())
        .inheritIO()
        .start()
        .waitFor();
  }
}
