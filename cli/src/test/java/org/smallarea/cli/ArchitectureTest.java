package org.smallarea.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Dependencies point one way. This is the first module that sees math, nodes and a host. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_PACKAGE_INFOS)
          .importPackages("org.smallarea.math", "org.smallarea.nodes", "org.smallarea.cli");

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(PRODUCT);
  }

  @Test
  void theCommandUsesNodesWhichUseMath() {
    forbid("org.smallarea..", "org.knime..");
    forbid(
        "org.smallarea.math..", "org.smallarea.nodes..", "org.smallarea.cli..", "java.nio.file..");
    forbid("org.smallarea.nodes..", "org.smallarea.cli..", "org.ejml..");
    forbid("org.smallarea.cli..", "org.smallarea.math.*..");
  }

  @Test
  void theNodesPackagesHaveNoCycle() {
    slices().matching("org.smallarea.nodes.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theMathPackagesHaveNoCycle() {
    slices().matching("org.smallarea.math.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void thePathFromAModelToItsAreasKnowsNoModel() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..math.area..", "..math.design..", "..nodes.areas..", "..nodes.output..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..hglm..", "..gp..", "..eblup..", "..bayes..", "..poverty..", "..spacetime..")
        .check(PRODUCT);
  }
}
