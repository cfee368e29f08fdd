package org.crosswind.app;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;
import java.util.function.IntSupplier;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Crossfire reuses fields, so a rule reads and writes them through a view that names them for what
 * they mean. A view is a class whose name ends in Terms or Fields.
 */
class TypedViewsTest {
  private static final String GAME = "org.crosswind.game.";

  private static final List<Enum<?>> REUSED =
      List.of(
          TextField.SLAYING,
          TextField.RACE,
          IntField.HP,
          IntField.MAXHP,
          IntField.SP,
          IntField.MAXSP,
          IntField.FOOD,
          IntField.WC,
          IntField.AC,
          IntField.LUCK,
          IntField.VALUE,
          IntField.LAST_HEAL,
          IntField.LAST_SP,
          IntField.LAST_GRACE,
          IntField.LAST_EAT,
          IntField.PATH_ATTUNED,
          LongField.EXP);

  /** It fails, too, if no class is in the package. */
  private static ArchRule onlyViewsTouch(List<Enum<?>> fields, String inPackage) {
    return noClasses()
        .that()
        .resideInAPackage(inPackage + "..")
        .and(describe("are not views", type -> !isView(type)))
        .should()
        .accessFieldWhere(
            describe(
                "it is one of " + fields,
                access -> fields.stream().anyMatch(field -> isOf(access, field))))
        .because("a class named ...Terms or ...Fields should say what the field means");
  }

  private static boolean isView(JavaClass type) {
    return type.getSimpleName().matches(".+(Terms|Fields)")
        || type.getEnclosingClass().map(TypedViewsTest::isView).orElse(false);
  }

  private static boolean isOf(JavaFieldAccess access, Enum<?> field) {
    return access.getTargetOwner().isEquivalentTo(field.getDeclaringClass())
        && access.getName().equals(field.name());
  }

  @Test
  void onlyViewsTouchSlaying() {
    onlyViewsTouch(List.of(TextField.SLAYING), "org.crosswind.game").check(ArchitectureTest.SOURCE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "building",
        "chests",
        "containers",
        "improvement",
        "lights",
        "mechanisms",
        "movement",
        "transports",
        "traps"
      })
  void onlyViewsTouchReusedFields(String feature) {
    onlyViewsTouch(REUSED, GAME + feature).check(ArchitectureTest.SOURCE);
  }

  @Test
  void onlyViewsTouchTheStatsThatTrapsAndContainersReuse() {
    onlyViewsTouch(List.of(IntField.CHA), GAME + "traps").check(ArchitectureTest.SOURCE);
    onlyViewsTouch(List.of(IntField.STR), GAME + "containers").check(ArchitectureTest.SOURCE);
  }

  @Test
  void aRuleThatReadsAFieldItselfIsCaughtAndItsViewIsNot() {
    var classes = new ClassFileImporter().importClasses(Fountain.class, Fountain.WaterFields.class);

    assertThat(
            onlyViewsTouch(REUSED, "org.crosswind.app")
                .evaluate(classes)
                .getFailureReport()
                .getDetails())
        .singleElement()
        .asString()
        .contains("Fountain.sipsLeft", "IntField.FOOD");
  }

  record Fountain(Attributes self) {
    record WaterFields(Attributes water) {
      int healing() {
        return water.get(IntField.HP);
      }
    }

    IntSupplier sipsLeft() {
      return () -> self.get(IntField.FOOD);
    }
  }
}
