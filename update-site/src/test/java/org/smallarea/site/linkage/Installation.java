package org.smallarea.site.linkage;

import static java.util.Comparator.comparing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.Constants;
import org.osgi.framework.VersionRange;

/** The bundles of an Eclipse product, as a bundle that requires some of them would see them. */
final class Installation {
  private final List<BundleFile> bundles;

  private Installation(List<BundleFile> bundles) {
    this.bundles = bundles;
  }

  /** {@code home} holds {@code plugins}, or is a macOS application that does. */
  static Installation at(Path home) throws IOException {
    Path plugins =
        Stream.of("plugins", "Contents/Eclipse/plugins")
            .map(home::resolve)
            .filter(Files::isDirectory)
            .findFirst()
            .orElseThrow(() -> new IOException(home + " has no plugins folder."));
    try (Stream<Path> entries = Files.list(plugins)) {
      return new Installation(entries.map(BundleFile::at).flatMap(Optional::stream).toList());
    }
  }

  /** The {@code Require-Bundle} clauses of {@code client} that no bundle here satisfies. */
  List<String> unmetRequirements(BundleFile client) {
    return client.header(Constants.REQUIRE_BUNDLE).stream()
        .filter(clause -> provider(clause).isEmpty())
        .map(ManifestElement::toString)
        .toList();
  }

  /** The packages that {@code client} sees through the bundles it requires. */
  Set<String> visiblePackages(BundleFile client) {
    Set<String> packages = new HashSet<>();
    for (BundleFile bundle : required(client)) {
      packages.addAll(bundle.values(Constants.EXPORT_PACKAGE));
    }
    return packages;
  }

  /** The classes, exported or not, of the bundles that {@code client} sees. */
  List<Archive> classPath(BundleFile client) {
    return required(client).stream().flatMap(bundle -> bundle.classPath().stream()).toList();
  }

  /** Those that {@code client} names, and those that they re-export. */
  private List<BundleFile> required(BundleFile client) {
    List<BundleFile> found = new ArrayList<>();
    client.header(Constants.REQUIRE_BUNDLE).forEach(clause -> addProvider(clause, found));
    return found;
  }

  private void addProvider(ManifestElement clause, List<BundleFile> found) {
    Optional<BundleFile> provider = provider(clause).filter(bundle -> !found.contains(bundle));
    if (provider.isEmpty()) {
      return;
    }
    found.add(provider.get());
    for (ManifestElement next : provider.get().header(Constants.REQUIRE_BUNDLE)) {
      if (Constants.VISIBILITY_REEXPORT.equals(next.getDirective(Constants.VISIBILITY_DIRECTIVE))) {
        addProvider(next, found);
      }
    }
  }

  private Optional<BundleFile> provider(ManifestElement clause) {
    String range = clause.getAttribute(Constants.BUNDLE_VERSION_ATTRIBUTE);
    return bundles.stream()
        .filter(bundle -> bundle.name().equals(clause.getValue()))
        .filter(bundle -> range == null || new VersionRange(range).includes(bundle.version()))
        .max(comparing(BundleFile::version));
  }
}
