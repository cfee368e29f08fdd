package org.crosswind.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Maven holds the order of the modules; these rules hold the rest of docs/architecture.md. */
class ArchitectureTest {
  static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
          .importPackages("org.crosswind");

  @Test
  void theGamesFeaturesHaveNoCycles() {
    slices().matching("org.crosswind.game.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void theRulesKnowNothingOfSocketsDatabasesOrScripts() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.crosswind.content..", "org.crosswind.world..", "org.crosswind.game..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.netty..", "java.sql..", "org.python..")
        .check(SOURCE);
  }

  @Test
  void noRuleIsHandedTheWholeGame() {
    noClasses()
        .that()
        .resideInAPackage("org.crosswind.game.*..")
        .and()
        .resideOutsideOfPackage("org.crosswind.game.wiring..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.crosswind.game", "org.crosswind.game.wiring..")
        .check(SOURCE);
  }

  @Test
  void thereIsNoStaticMutableState() {
    fields().that().areStatic().should().beFinal().check(SOURCE);
  }
}
