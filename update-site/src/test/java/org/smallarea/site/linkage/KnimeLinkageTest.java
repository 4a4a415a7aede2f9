package org.smallarea.site.linkage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.smallarea.site.BuiltSite;

@EnabledIfSystemProperty(
    named = "knime.home",
    matches = ".+",
    disabledReason = "needs -Dknime.home=DIR, a KNIME installation")
class KnimeLinkageTest {

  @Test
  void theShippedBundleLinksAgainstTheInstallation() throws IOException {
    Path home = Path.of(System.getProperty("smallarea.root"));
    Installation knime = Installation.at(home.resolve(System.getProperty("knime.home")));
    BundleFile bundle = BuiltSite.bundle("org.smallarea.knime");
    assertThat(knime.unmetRequirements(bundle)).as("required bundles that are absent").isEmpty();

    Linkage linkage =
        new Linkage(
            Archive.read(bundle.path()),
            knime.classPath(bundle),
            "org/knime/",
            knime.visiblePackages(bundle));
    assertThat(linkage.problems()).as("references that do not link").isEmpty();
    Archive declarations = Archive.read(Path.of(System.getProperty("smallarea.declarations")));
    assertThat(linkage.untruths(declarations)).as("wrong declarations in knime-api").isEmpty();
  }
}
