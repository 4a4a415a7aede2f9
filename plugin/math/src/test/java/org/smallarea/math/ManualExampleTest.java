package org.smallarea.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.smallarea.testing.Reference;

class ManualExampleTest {
  @Test
  void theProgramInTheManualRuns(@TempDir Path folder) throws Exception {
    String page = Files.readString(Reference.root().resolve("docs/java-api.md"));
    int start = page.indexOf("```java") + "```java".length();
    Path source =
        Files.writeString(
            folder.resolve("Example.java"), page.substring(start, page.indexOf("```", start)));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output.lines().filter(line -> line.startsWith("AreaMean[estimate=0."))).hasSize(2);
  }
}
