package dev.tacit.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.tacit.testing.Shared;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.matches(Pattern.compile(".*(test-classes|-tests\\.jar).*")))
          .importPackages("dev.tacit");

  @Test
  void aModuleUsesOnlyThoseBeforeIt() {
    for (int i = 1; i < Shared.MODULES.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(
              Shared.MODULES.subList(0, i).stream()
                  .map(module -> "dev.tacit." + module + "..")
                  .toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage("dev.tacit." + Shared.MODULES.get(i) + "..")
          .check(CLASSES);
    }
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void reasoningKnowsNoSparql() {
    noClasses()
        .that()
        .resideInAPackage("dev.tacit.reasoning..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.jena.query..",
            "org.apache.jena.sparql.algebra..",
            "org.apache.jena.sparql.engine..",
            "dev.tacit.engine.algebra..")
        .check(CLASSES);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(
            CLASSES.stream()
                .map(JavaClass::getPackage)
                .distinct()
                .filter(each -> !each.isAnnotatedWith(NullMarked.class)))
        .isEmpty();
  }
}
