package org.smallarea.nodes.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.cases.LargeJobs.Job;

/** In a small heap a node runs, or refuses beforehand. It does not run out of memory. */
class MemoryLimitTest {
  /** What was foreseen. A run that has exhausted the memory says something else. */
  private static final String REFUSAL =
      ".* needs about [0-9,]+ MB .* MB\\. .+, or give Java more.*";

  @Test
  void everyNodeHasAJob() {
    assertThat(LargeJobs.JOBS.stream().map(Job::node))
        .containsAll(Catalog.nodes().stream().map(node -> node.spec().id()).toList());
  }

  @Test
  void jobsTooLargeFor256MegabytesAreRefused(@TempDir Path folder) throws Exception {
    assertThat(outcomes(folder, "-Xmx256m", "refuse"))
        .hasSameSizeAs(LargeJobs.JOBS)
        .allMatch(line -> line.matches(REFUSAL));
  }

  /** This shows an estimate that is too low. The smaller heap makes its largest jobs quick. */
  @Test
  void theLargestJobsThatAreAcceptedDoFit(@TempDir Path folder) throws Exception {
    List<String> lines = outcomes(folder, "-Xmx32m", "shrink");
    assertThat(lines).allMatch(line -> line.endsWith(": ran") || line.matches(REFUSAL));
    for (Job job : LargeJobs.JOBS) {
      if (job.over32() > 0) {
        assertThat(lines.stream().filter(line -> line.startsWith(job.name() + ":")))
            .as("%s is refused, then runs", job.name())
            .hasSizeGreaterThan(1)
            .endsWith(job.name() + ": ran");
      }
    }
  }

  private static List<String> outcomes(Path folder, String heap, String mode)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                LargeJobs.class.getName(),
                mode)
            .redirectOutput(output.toFile())
            .redirectError(folder.resolve("errors.txt").toFile())
            .start();
    try {
      assertThat(java.waitFor(5, TimeUnit.MINUTES)).as("ended in time").isTrue();
    } finally {
      java.destroyForcibly();
    }
    assertThat(java.exitValue()).as(Files.readString(folder.resolve("errors.txt"))).isZero();
    return Files.readAllLines(output);
  }
}
