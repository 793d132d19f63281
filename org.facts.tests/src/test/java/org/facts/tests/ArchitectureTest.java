package org.facts.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The dependency arrows between the modules and their packages, and what each may use. */
class ArchitectureTest {
  /** Each module, and the others that it may use. */
  private static final Map<String, List<String>> USES =
      Map.of(
          "solver",
          List.of(),
          "matpower",
          List.of("solver"),
          "psse",
          List.of("solver"),
          "powsybl",
          List.of("solver"),
          "report",
          List.of("solver"),
          "dsl",
          List.of("solver"),
          "runner",
          List.of("solver", "matpower", "dsl", "report"),
          "dsl.ide",
          List.of("solver", "dsl", "report", "runner"),
          "dsl.ui",
          List.of("solver", "matpower", "dsl", "report", "runner", "dsl.ide"),
          "cli",
          List.of("solver", "matpower", "dsl", "report", "runner", "dsl.ide"));

  private static final String GENERATED = "org.facts.dsl.language";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(
              modules().stream()
                  .map(
                      name -> Prerequisites.root().resolve("org.facts." + name + "/target/classes"))
                  .toList());

  static Set<String> modules() {
    return USES.keySet();
  }

  /** The longest name decides, so that dsl.ide and dsl.ui do not pass for dsl. */
  private static String moduleOf(JavaClass type) {
    String name = type.getBaseComponentType().getName();
    return modules().stream()
        .filter(module -> name.startsWith("org.facts." + module + "."))
        .max(Comparator.comparing(String::length))
        .orElse(name.startsWith("org.facts.internal.") ? "solver" : "");
  }

  private static DescribedPredicate<JavaClass> in(String module) {
    return describe("in " + module, type -> moduleOf(type).equals(module));
  }

  @ParameterizedTest
  @MethodSource("modules")
  void modulesDependOneWay(String module) {
    assertThat(PRODUCT).anyMatch(in(module));
    classes()
        .that(in(module))
        .should()
        .onlyDependOnClassesThat(
            USES.get(module).stream()
                .map(ArchitectureTest::in)
                .reduce(in(module).or(in("")), (one, other) -> one.or(other)))
        .check(PRODUCT);
  }

  /** What the modules share lives in org.facts.internal, which is none's own. */
  @ParameterizedTest
  @MethodSource("modules")
  void internalsStayInTheirModule(String module) {
    noClasses()
        .that(not(in(module)))
        .should()
        .dependOnClassesThat(in(module).and(resideInAPackage("org.facts.*..internal..")))
        .check(PRODUCT);
  }

  /**
   * A library's public package holds both its types and its entry points, so it and its internals
   * use each other. Those calls into the internals are left out, and Xtext's packages count as one.
   */
  @Test
  void packagesHaveNoCycles() {
    SliceAssignment byPackage =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName();
            return name.startsWith("org.facts.")
                ? SliceIdentifier.of(name.startsWith(GENERATED) ? GENERATED : name)
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "packages";
          }
        };
    slices()
        .assignedFrom(byPackage)
        .should()
        .beFreeOfCycles()
        .ignoreDependency(not(resideInAPackage("..internal..")), resideInAPackage("..internal.."))
        .check(PRODUCT);
  }

  @Test
  void theSolverIsAPlainJavaLibrary() {
    classes()
        .that(in("solver"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.facts.solver..",
            "org.facts.internal..",
            "java..",
            "com.sun.jna..",
            "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheEnginesCallNativeCode() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.facts.solver.internal.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun.jna..")
        .check(PRODUCT);
  }

  @Test
  void onlyThePlugInUsesTheWorkbench() {
    noClasses()
        .that(not(in("dsl.ui")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheLanguageUsesXtextAndEmf() {
    noClasses()
        .that(not(in("dsl")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.xtext..", "org.eclipse.emf..", GENERATED + "..")
        .check(PRODUCT);
  }

  @Test
  void onlyItsOwnModulesInternalsUsePowsybl() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.facts.powsybl.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.powsybl..", "org.eclipse.rdf4j..")
        .check(PRODUCT);
  }

  @Test
  void studiesAndScenariosSitOnTopOfTheSolver() {
    noClasses()
        .that()
        .resideInAnyPackage("org.facts.solver", "org.facts.solver.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.facts.solver.study..", "org.facts.solver.scenario..")
        .check(PRODUCT);
  }

  @Test
  void librariesDoNotPrint() {
    noClasses()
        .that(not(in("cli").or(in("dsl.ide")).or(in("dsl.ui"))))
        .should(ACCESS_STANDARD_STREAMS)
        .check(PRODUCT);
  }
}
