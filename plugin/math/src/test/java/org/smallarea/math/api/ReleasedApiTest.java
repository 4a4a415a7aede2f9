package org.smallarea.math.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.smallarea.math.Design;

/**
 * Holds the exported packages to the listing of each release in {@code plugin/math/api}. To
 * release, copy {@code target/api.txt} there under the version's name.
 */
class ReleasedApiTest {
  private static final Path MODULE = Path.of(System.getProperty("smallarea.root"), "plugin/math");

  @Test
  void keepsEverythingThatWasReleased() throws Exception {
    Path classes =
        Path.of(Design.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Set<String> current = ApiListing.ofBundle(MODULE.resolve("bnd.bnd"), classes);
    Files.write(Files.createDirectories(MODULE.resolve("target")).resolve("api.txt"), current);

    List<Path> releases;
    try (Stream<Path> files = Files.list(MODULE.resolve("api"))) {
      releases = files.toList();
    }
    assertThat(releases).isNotEmpty();
    for (Path release : releases) {
      assertThat(Files.readAllLines(release).stream().filter(fact -> !current.contains(fact)))
          .as("what %s promises and the API no longer has", release.getFileName())
          .isEmpty();
    }
  }
}
