package org.smallarea.site;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.smallarea.site.linkage.Archive;
import org.smallarea.site.linkage.BundleFile;

class SiteTest {
  private final Archive site = Archive.read(BuiltSite.FOLDER);

  @Test
  void holdsOurBundlesAndCommonsMath() {
    assertThat(BuiltSite.bundles())
        .extracting(BundleFile::name)
        .containsExactly(
            "org.apache.commons.math3",
            "org.smallarea.knime",
            "org.smallarea.math",
            "org.smallarea.nodes");
  }

  @Test
  void listsTheFeatureUnderACategory() {
    assertThat(metadata("content"))
        .contains("<unit id='org.smallarea.feature.feature.group'")
        .containsPattern(
            "(?s)<unit id='org.smallarea.category'((?!</unit>).)*type.category' value='true'"
                + "((?!</unit>).)*<required [^>]*name='org.smallarea.feature.feature.group'");
  }

  @Test
  void doesNotNameTheBuildsFolder() {
    assertThat(metadata("content") + metadata("artifacts"))
        .doesNotContain(System.getProperty("smallarea.root"), "file:");
  }

  @Test
  void theZipIsTheFolder() {
    Archive zip = Archive.read(Path.of(System.getProperty("smallarea.zip")));
    assertThat(zip.files()).containsOnlyKeys(site.files().keySet());
    zip.files()
        .forEach((name, bytes) -> assertThat(bytes).as(name).isEqualTo(site.files().get(name)));
  }

  @Test
  void noJarHoldsAKnimeClassOrOurBuildTools() {
    assertThat(classesIn(site))
        .contains("org/smallarea/knime/DeclaredNodeFactory", "org/ejml/data/DMatrixRMaj")
        .noneMatch(name -> name.contains("org/knime/"))
        .noneMatch(name -> name.startsWith("org/smallarea/generator/"));
  }

  @Test
  void oneClassUsesKnimesPendingAndInternalApi() {
    Archive bundle = Archive.read(BuiltSite.bundle("org.smallarea.knime").path());
    List<String> users =
        bundle.classNames().stream()
            .filter(
                name ->
                    new String(bundle.classFile(name).orElseThrow(), ISO_8859_1)
                        .matches("(?s).*org/knime/(node/[A-Z]|core/webui/).*"))
            .toList();
    assertThat(users).containsExactly("org/smallarea/knime/DeclaredNodeFactory");
  }

  private String metadata(String name) {
    return new String(site.nested(name + ".jar").files().get(name + ".xml"), UTF_8);
  }

  /** With those of jars in jars, at any depth. */
  private static List<String> classesIn(Archive archive) {
    List<String> names = new ArrayList<>(archive.classNames());
    archive.files().keySet().stream()
        .filter(name -> name.endsWith(".jar"))
        .forEach(jar -> names.addAll(classesIn(archive.nested(jar))));
    return names;
  }
}
