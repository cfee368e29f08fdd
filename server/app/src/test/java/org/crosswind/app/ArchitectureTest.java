package org.crosswind.app;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.util.HashSet;
import org.crosswind.content.Internal;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Sheet;
import org.crosswind.game.players.Tone;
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
  void onlyFeaturesSeeTheSetup() {
    noClasses()
        .that()
        .doNotImplement(Feature.class)
        .and()
        .resideOutsideOfPackages("org.crosswind.game.wiring", "org.crosswind.game.features")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Setup.class)
        .check(SOURCE);
  }

  @Test
  void messageTypesAreNamed() {
    noClasses()
        .that()
        .areNotAssignableTo(MessageType.class)
        .should()
        .callConstructor(Tone.class, int.class, int.class, Tone.Colour.class)
        .check(SOURCE);
  }

  @Test
  void onlyReadersOfSavedSheetsUseKeysByName() {
    noClasses()
        .that()
        .haveNameNotMatching(
            ".*\\.(players\\.Sheet|characters\\.CharacterText|switching\\.Options)")
        .should()
        .callMethodWhere(
            target(owner(type(Sheet.class))).and(target(nameMatching("text|number|isOn|set"))))
        .check(SOURCE);
  }

  /** A release adds its new public types that are not internal to the list. */
  @Test
  void aPublicTypeIsReleasedOrMarkedInternal() throws IOException {
    var released =
        new HashSet<>(Resources.readLines(Resources.getResource("released-types.txt"), UTF_8));

    assertThat(
            SOURCE.stream()
                .filter(ArchitectureTest::isOffered)
                .map(JavaClass::getName)
                .filter(name -> !released.contains(name))
                .sorted())
        .as("new public types; make each package-private, or mark it @Internal")
        .isEmpty();
  }

  private static boolean isOffered(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(ArchitectureTest::isOffered).orElse(true);
  }

  @Test
  void thereIsNoStaticMutableState() {
    fields().that().areStatic().should().beFinal().check(SOURCE);
  }
}
