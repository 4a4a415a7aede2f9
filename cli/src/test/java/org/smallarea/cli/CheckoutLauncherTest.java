package org.smallarea.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.smallarea.testing.Reference;

/** The checkout's launcher, in a checkout whose build only notes that it was started. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherTest {
  @TempDir Path root;

  @Test
  void buildsOnceForSeveralRunsAlsoAfterOneWasKilled() throws IOException, InterruptedException {
    for (String module : List.of("cli", "plugin/math", "plugin/nodes")) {
      Files.createDirectories(root.resolve(module + "/src/main"));
      Files.createFile(root.resolve(module + "/pom.xml"));
    }
    Files.createFile(root.resolve("pom.xml"));
    Files.createDirectories(root.resolve("examples/data"));
    script("smallarea", Files.readString(Reference.root().resolve("smallarea")));
    script("build", "#!/bin/sh\necho build >>builds\nsleep 1\n");
    script("cli/src/dist/smallarea", "#!/bin/sh\necho \"$@\"\n");
    Path target = Files.createDirectory(root.resolve("cli/target"));
    Files.createSymbolicLink(target.resolve("command.building"), Path.of("999999999"));
    Path three = script("three", "#!/bin/sh\nfor run in a b c; do ./smallarea $run & done\nwait\n");

    Outcome outcome = Outcome.ofProcess(root, Map.of(), three);

    assertThat(outcome.out().lines()).as(outcome.err()).containsExactlyInAnyOrder("a", "b", "c");
    assertThat(root.resolve("builds")).hasContent("build");
    assertThat(target.toFile().list()).containsExactly("command");
  }

  private Path script(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    return file;
  }
}
