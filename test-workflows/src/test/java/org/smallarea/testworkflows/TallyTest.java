package org.smallarea.testworkflows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TallyTest {
  @Test
  void aFailureOrACrashIsCountedAndTheRestStillRun(@TempDir Path directory) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    List<Check> checks =
        List.of(
            new Check("wrong", folder -> Failure.unless(false, "off by one")),
            new Check("crash", folder -> Files.delete(folder.resolve("absent"))),
            new Check("right", folder -> {}));

    Tally tally = Tally.run(checks, directory, new PrintStream(printed, true, UTF_8));

    assertThat(tally.closingLine()).isEqualTo("1 passed, 2 failed");
    assertThat(tally.succeeded()).isFalse();
    assertThat(printed.toString(UTF_8))
        .contains("FAIL  wrong: off by one", "FAIL  crash", "pass  right");
  }

  @Test
  void successTakesAtLeastOneCheck() {
    assertThat(new Tally(0, 0).succeeded()).isFalse();
    assertThat(new Tally(1, 0).succeeded()).isTrue();
  }
}
