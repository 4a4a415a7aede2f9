package org.smallarea.knime;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ThinAdapterTest {
  @Test
  void reachesTheEstimatorsOnlyThroughTheNodes() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.smallarea.math.*..", "org.apache.commons.math3..")
        .check(new ClassFileImporter().importPackages("org.smallarea.knime"));
  }
}
