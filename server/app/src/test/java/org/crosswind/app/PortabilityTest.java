package org.crosswind.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the machine's locale, charset and wall clock out of the code. */
class PortabilityTest {
  private static final JavaClasses SOURCE = ArchitectureTest.SOURCE;

  private static final Pattern DEFAULT_LOCALE =
      anyOf(
          "String\\.to(Lower|Upper)Case\\(\\)",
          "String\\.formatted\\(.*",
          "(String|PrintStream|PrintWriter|Console)\\.(format|printf)\\((?!Locale).*",
          "(Scanner|MessageFormat)\\..*",
          "DecimalFormat\\.<init>\\((String)?\\)",
          "SimpleDateFormat\\.<init>\\((String)?\\)",
          "(NumberFormat|DateFormat|Collator|Calendar)\\.get\\w*Instance\\((?!.*Locale).*",
          "Locale\\.getDefault\\(.*");

  private static final Pattern DEFAULT_CHARSET =
      anyOf(
          "String\\.getBytes\\(\\)",
          "String\\.<init>\\(byte\\[](,int,int)?\\)",
          "(FileReader|FileWriter|InputStreamReader|OutputStreamWriter|PrintStream)\\.<init>\\((?!.*Charset).*",
          "PrintWriter\\.<init>\\((?!Writer|.*Charset).*",
          "ByteArrayOutputStream\\.toString\\(\\)",
          "Charset\\.defaultCharset\\(\\)");

  private static final Pattern WALL_CLOCK =
      anyOf(
          "System\\.currentTimeMillis\\(\\)",
          "(Instant|\\w*Date(Time)?|LocalTime)\\.now\\(.*",
          "Date\\.<init>\\(\\)",
          "Clock\\.system\\w*\\(.*");

  /** Breaks each rule once, to show that the rules can tell. */
  static final class Offender {
    private Offender() {}

    @SuppressWarnings({"DefaultCharset", "StringCaseLocaleUsage"})
    static List<Object> habits() {
      Function<String, String> lower = String::toLowerCase;
      return List.of(lower, "text".getBytes(), Instant.now());
    }
  }

  private static Pattern anyOf(String... calls) {
    return Pattern.compile(String.join("|", calls));
  }

  /** Calls and method references to the JDK, written as {@code Class.method(Type,Type)}. */
  private static Stream<JavaCodeUnitAccess<?>> uses(JavaClasses classes, Pattern calls) {
    return classes.stream()
        .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
        .filter(use -> use.getTargetOwner().getPackageName().startsWith("java."))
        .filter(use -> calls.matcher(signature(use.getTarget())).matches());
  }

  private static String signature(CodeUnitAccessTarget target) {
    return target.getRawParameterTypes().stream()
        .map(JavaClass::getSimpleName)
        .collect(
            Collectors.joining(
                ",", target.getOwner().getSimpleName() + "." + target.getName() + "(", ")"));
  }

  @Test
  void theRulesFindAnOffender() {
    JavaClasses offender = new ClassFileImporter().importClasses(Offender.class);

    assertThat(List.of(DEFAULT_LOCALE, DEFAULT_CHARSET, WALL_CLOCK))
        .allSatisfy(rule -> assertThat(uses(offender, rule)).hasSize(1));
  }

  @Test
  void nothingUsesTheDefaultLocale() {
    assertThat(uses(SOURCE, DEFAULT_LOCALE).map(JavaCodeUnitAccess::getDescription)).isEmpty();
  }

  @Test
  void nothingUsesTheDefaultCharset() {
    assertThat(uses(SOURCE, DEFAULT_CHARSET).map(JavaCodeUnitAccess::getDescription)).isEmpty();
  }

  /**
   * Backups and exports are dated. All else takes an InstantSource, which a test can set back, and
   * measures an interval in ticks or by a clock that never goes backwards.
   */
  @Test
  void onlyTheApplicationAndTheNamesOfBackupsReadTheWallClockDirectly() {
    JavaClasses rest = SOURCE.that(resideOutsideOfPackage("org.crosswind.app.."));

    assertThat(uses(rest, WALL_CLOCK).map(use -> use.getOriginOwner().getSimpleName()))
        .isSubsetOf("BackupFolder");
  }
}
