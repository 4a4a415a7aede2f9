package org.smallarea.site.linkage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** An OSGi bundle on disk, packed or not. */
public record BundleFile(Path path, Manifest manifest) {

  /** Empty if {@code path} is not a bundle. */
  public static Optional<BundleFile> at(Path path) {
    return manifestOf(path)
        .map(manifest -> new BundleFile(path, manifest))
        .filter(bundle -> !bundle.header(Constants.BUNDLE_SYMBOLICNAME).isEmpty());
  }

  public String name() {
    return values(Constants.BUNDLE_SYMBOLICNAME).get(0);
  }

  public Version version() {
    return Version.parseVersion(manifest.getMainAttributes().getValue(Constants.BUNDLE_VERSION));
  }

  public List<ManifestElement> header(String name) {
    try {
      ManifestElement[] clauses =
          ManifestElement.parseHeader(name, manifest.getMainAttributes().getValue(name));
      return clauses == null ? List.of() : List.of(clauses);
    } catch (BundleException e) {
      throw new IllegalStateException(path + " has a malformed " + name, e);
    }
  }

  /** A header's names, without their attributes and directives. */
  public List<String> values(String header) {
    return header(header).stream()
        .flatMap(clause -> Arrays.stream(clause.getValueComponents()))
        .toList();
  }

  /** The bundle's own classes and those of the jars embedded in it. */
  public List<Archive> classPath() {
    Archive root = Archive.read(path);
    List<String> entries = values(Constants.BUNDLE_CLASSPATH);
    return entries.isEmpty()
        ? List.of(root)
        : entries.stream().map(entry -> entry.equals(".") ? root : root.nested(entry)).toList();
  }

  private static Optional<Manifest> manifestOf(Path path) {
    try {
      Path unpacked = path.resolve(JarFile.MANIFEST_NAME);
      if (Files.isRegularFile(unpacked)) {
        try (InputStream in = Files.newInputStream(unpacked)) {
          return Optional.of(new Manifest(in));
        }
      }
      if (Files.isRegularFile(path) && path.toString().endsWith(".jar")) {
        try (JarFile jar = new JarFile(path.toFile(), false)) {
          return Optional.ofNullable(jar.getManifest());
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(path.toString(), e);
    }
  }
}
