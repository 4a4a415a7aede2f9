package org.smallarea.site;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.smallarea.site.linkage.BundleFile;

/** The update site that this build has just made. */
public final class BuiltSite {
  static final Path FOLDER = Path.of(System.getProperty("smallarea.site"));

  private BuiltSite() {}

  static List<BundleFile> bundles() {
    try (Stream<Path> jars = Files.list(FOLDER.resolve("plugins"))) {
      return jars.sorted().map(jar -> BundleFile.at(jar).orElseThrow()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static BundleFile bundle(String name) {
    return bundles().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
  }
}
