package hopstrap.toolchain;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md on which part may use which. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("hopstrap");

  @Test
  void eachModuleUsesOnlyWhatItMay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("cpu")
        .definedBy("hopstrap.cpu..")
        .layer("disk")
        .definedBy("hopstrap.disk..")
        .layer("machines")
        .definedBy("hopstrap.machine..")
        .layer("seed")
        .definedBy("hopstrap.stage0..")
        .layer("toolchain")
        .definedBy("hopstrap.toolchain..")
        .whereLayer("cpu")
        .mayNotAccessAnyLayer()
        .whereLayer("disk")
        .mayNotAccessAnyLayer()
        .whereLayer("machines")
        .mayOnlyAccessLayers("cpu", "disk")
        .whereLayer("seed")
        .mayOnlyAccessLayers("cpu")
        .check(CLASSES);
  }

  @Test
  void theSeedKnowsOfTheProcessorOnlyItsOpcodeTable() {
    noClasses()
        .that()
        .resideInAPackage("hopstrap.stage0..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("hopstrap.cpu")
                .and(not(simpleName("Opcode")))
                .and(not(simpleName("Mnemonic")))
                .and(not(simpleName("Mode"))))
        .check(CLASSES);
  }

  @Test
  void noMachineUsesAnother() {
    slices().matching("hopstrap.machine.(*)..").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void theToolchainsPackagesHaveNoCycle() {
    slices().matching("hopstrap.toolchain.(*)..").should().beFreeOfCycles().check(CLASSES);
  }
}
