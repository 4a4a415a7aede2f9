package org.smallarea.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.osgi.framework.namespace.PackageNamespace.PACKAGE_NAMESPACE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.eclipse.osgi.launch.Equinox;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.BundleReference;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;

/** The site's own bundles, in the OSGi framework that KNIME runs on. */
class EquinoxTest {
  @TempDir private static Path storage;
  private static Equinox framework;
  private static Bundle math;
  private static Bundle nodes;

  @BeforeAll
  static void startWithTheSitesBundles() throws BundleException {
    framework = new Equinox(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
    framework.start();
    install("org.apache.commons.math3");
    math = install("org.smallarea.math");
    nodes = install("org.smallarea.nodes");
    nodes.start();
  }

  @AfterAll
  static void stop() throws BundleException, InterruptedException {
    framework.stop();
    framework.waitForStop(10_000);
  }

  @Test
  void fitsAModelWithTheImportsOfTheKnimeBundle() throws Exception {
    Bundle probe = framework.getBundleContext().installBundle("probe", probeBundle());
    probe.start();
    Object fit = probe.loadClass(FitProbe.class.getName()).getConstructor().newInstance();
    List<?> result = (List<?>) ((Supplier<?>) fit).get();

    // In a balanced layout REML shrinks by 1 - MS(within) / MS(between) = 47/48.
    double shift = 4 * 47.0 / 48;
    assertThat((double[]) result.get(0))
        .containsExactly(new double[] {6 - shift, 6, 6 + shift}, within(1e-6));
    assertThat((String) result.get(1)).contains("echarts", "county 2");
    assertThat(((BundleReference) result.get(2)).getBundle()).isEqualTo(nodes);
  }

  @Test
  void mathFindsItsEmbeddedLibrary() throws ClassNotFoundException {
    Class<?> ejml = math.loadClass("org.ejml.dense.row.CommonOps_DDRM");
    assertThat(((BundleReference) ejml.getClassLoader()).getBundle()).isEqualTo(math);
  }

  @Test
  void mathExportsAPackagePerMethodAndTheRestToTheNodesAlone() {
    List<String> exported =
        math.adapt(BundleWiring.class).getCapabilities(PACKAGE_NAMESPACE).stream()
            .filter(export -> !export.getDirectives().containsKey("x-friends"))
            .map(export -> (String) export.getAttributes().get(PACKAGE_NAMESPACE))
            .toList();
    assertThat(exported)
        .contains("org.smallarea.math", "org.smallarea.math.hglm")
        .doesNotContain("org.smallarea.math.numerics", "org.smallarea.math.area")
        .allMatch(name -> name.matches("org\\.smallarea\\.math(\\.\\w+)?"));
  }

  private static Bundle install(String name) throws BundleException {
    return framework
        .getBundleContext()
        .installBundle(BuiltSite.bundle(name).path().toUri().toString());
  }

  private static InputStream probeBundle() throws IOException {
    Attributes knime = BuiltSite.bundle("org.smallarea.knime").manifest().getMainAttributes();
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
    headers.putValue(Constants.BUNDLE_SYMBOLICNAME, "probe");
    headers.putValue(Constants.IMPORT_PACKAGE, knime.getValue(Constants.IMPORT_PACKAGE));

    String entry = FitProbe.class.getName().replace('.', '/') + ".class";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
        InputStream probe = FitProbe.class.getResourceAsStream("/" + entry)) {
      jar.putNextEntry(new JarEntry(entry));
      probe.transferTo(jar);
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }
}
