package hopstrap.toolchain;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.cli.OptionsReader;
import hopstrap.toolchain.format.Codec;
import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.language.Definition;
import hopstrap.toolchain.platform.Platform;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md on which part may use which. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(place -> !place.contains("-tests.jar"))
          .importPackages("hopstrap");

  private static final String TOOLCHAIN = "hopstrap.toolchain.";

  /** The three tables, and the two sets of tools that look a language up in its table. */
  private static final DescribedPredicate<JavaClass> TABLES =
      belongToAnyOf(Language.class, Target.class, Format.class, Hosted.class, Seed.class);

  /** Where languages, platforms and formats are defined. Intcode's own type is of the release. */
  private static final DescribedPredicate<JavaClass> DEFINITIONS =
      resideInAnyPackage(
              TOOLCHAIN + "language",
              TOOLCHAIN + "platform",
              TOOLCHAIN + "format",
              TOOLCHAIN + "osi",
              TOOLCHAIN + "atari")
          .or(belongToAnyOf(Language.class, Target.class, Format.class, Intcode.class));

  private static final DescribedPredicate<JavaClass> FORWARDS =
      describe("deprecated", type -> type.isAnnotatedWith(Deprecated.class));

  @Test
  void eachModuleUsesOnlyWhatItMay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("cpu")
        .definedBy(in("cpu6502"))
        .layer("disk")
        .definedBy(in("osi-disk"))
        .layer("machines")
        .definedBy(in("machines"))
        .layer("seed")
        .definedBy(in("stage0-java"))
        .layer("extras")
        .definedBy(in("stage0-extras"))
        .layer("engine")
        .definedBy(in("engine"))
        .layer("toolchain")
        .definedBy(in("toolchain"))
        .whereLayer("cpu")
        .mayNotAccessAnyLayer()
        .whereLayer("disk")
        .mayNotAccessAnyLayer()
        .whereLayer("machines")
        .mayOnlyAccessLayers("cpu", "disk")
        .whereLayer("seed")
        .mayOnlyAccessLayers("cpu")
        .whereLayer("extras")
        .mayOnlyAccessLayers("seed")
        .whereLayer("extras")
        .mayOnlyBeAccessedByLayers("engine")
        .whereLayer("seed")
        .mayOnlyBeAccessedByLayers("extras", "engine")
        .whereLayer("toolchain")
        .mayNotBeAccessedByAnyLayer()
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
  void noSeedAndNoMachineUsesAnother() {
    slices().matching("hopstrap.stage0.(*)..").should().notDependOnEachOther().check(CLASSES);
    slices().matching("hopstrap.machine.(*)..").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void onlyTheToolchainHasHostFilesThreadsOrATerminal() {
    String host =
        "java\\.nio\\.file\\.(Files|FileSystems?)|java\\.io\\.(File|Console|RandomAccess).*"
            + "|java\\.nio\\.channels\\..*|java\\.net\\..*|java\\.lang\\.(Thread|Runtime|Process).*"
            + "|java\\.util\\.concurrent\\.(Executor|Completable|ForkJoin).*"
            + "|picocli\\..*|org\\.jline\\..*";
    Set<String> ofProcess = Set.of("in", "out", "err", "exit", "getenv", "getProperty", "toFile");
    noClasses()
        .that(not(in("toolchain")))
        .should()
        .dependOnClassesThat(
            describe(
                "are the host's",
                type -> type.getName().matches(host) && !type.isAssignableTo(Throwable.class)))
        .orShould()
        .accessTargetWhere(
            describe(
                "it is of the process",
                (JavaAccess<?> access) ->
                    access.getTargetOwner().getPackageName().startsWith("java.")
                        && ofProcess.contains(access.getName())))
        .check(CLASSES);
  }

  @Test
  void onlyTheModuleJunitNeedsATestFramework() {
    noClasses()
        .that(not(in("junit")))
        .should()
        .dependOnClassesThat(resideInAnyPackage("org.junit..", "org.approvaltests.."))
        .check(CLASSES);
  }

  @Test
  void theEnginesPackagesHaveNoCycleButThroughTheTables() {
    slices()
        .matching(TOOLCHAIN + "(*)..")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(TABLES.or(in("toolchain")), alwaysTrue())
        .check(CLASSES);
  }

  /** A branch needs a constant to compare with, a switch, a name, or a definition's own class. */
  @Test
  void onlyTheDefinitionsTellOneLanguageOrPlatformFromAnother() {
    Set<String> telling = Set.of("ordinal", "name", "valueOf", "compareTo");
    DescribedPredicate<JavaClass> tables =
        belongToAnyOf(Language.class, Target.class, Format.class);
    noClasses()
        .that(not(DEFINITIONS.or(FORWARDS)))
        .should()
        .accessTargetWhere(
            describe(
                "it tells the values apart",
                (JavaAccess<?> access) ->
                    tables.test(access.getTargetOwner())
                        && (access instanceof JavaFieldAccess
                            || telling.contains(access.getName()))))
        .orShould()
        .dependOnClassesThat(
            describe(
                "are one language, platform or format",
                type ->
                    !type.isInterface()
                        && Stream.of(Definition.class, Platform.class, Codec.class)
                            .anyMatch(type::isAssignableTo)))
        .check(CLASSES);
  }

  @Test
  void aNewClassIsPublicOnlyIfItIsOfferedOrAnotherPackageNeedsIt() throws IOException {
    List<String> released =
        Files.readAllLines(
            Checkout.ROOT.resolve("toolchain/src/test/resources/released/signatures.txt"));
    assertThat(CLASSES)
        .filteredOn(
            type -> type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
        .filteredOn(type -> !released.contains(type.getName()))
        .filteredOn(type -> !type.getPackageName().equals("hopstrap.engine"))
        .filteredOn(type -> !type.isAssignableTo(Host.class))
        .filteredOn(type -> !type.isEquivalentTo(OptionsReader.class)) // The module junit needs it.
        .isNotEmpty()
        .allMatch(
            type ->
                type.getDirectDependenciesToSelf().stream()
                    .anyMatch(use -> !use.getOriginClass().getPackage().equals(type.getPackage())));
  }

  /** The classes that Maven has built in a module, as a folder or as a jar. */
  private static DescribedPredicate<JavaClass> in(String module) {
    return describe(
        "in " + module,
        type ->
            type.getSource()
                .filter(source -> source.getUri().toString().contains("/" + module + "/target/"))
                .isPresent());
  }
}
