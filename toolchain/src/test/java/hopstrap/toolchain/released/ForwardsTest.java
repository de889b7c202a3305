package hopstrap.toolchain.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.disk.Volume;
import hopstrap.machine.Stop;
import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.program.TeachingProgram;
import hopstrap.toolchain.run.AtariLauncher;
import hopstrap.toolchain.run.HostConsole;
import hopstrap.toolchain.run.IntcodeRun;
import hopstrap.toolchain.run.Launcher;
import hopstrap.toolchain.run.MountedDisk;
import hopstrap.toolchain.run.OsiLauncher;
import hopstrap.toolchain.run.Runner;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.run.TeachingRun;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import hopstrap.toolchain.testing.Translators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the first release offered and has since lost its job still does what it did. */
@SuppressWarnings("deprecation")
class ForwardsTest {
  private static final long CYCLES = 50_000_000;

  @TempDir Path folder;

  private final Dialogue console = new Dialogue();

  @Test
  void sourcesAndTheirIncludedFilesComeFromTheHost() throws IOException {
    Path star = Files.writeString(folder.resolve("star.c02"), "void main() { putchr('*'); }\n");
    Path main =
        Files.writeString(
            folder.resolve("main.c02"), "#include <system.h02>\n#include \"star.c02\"\n");
    Stage stage = Stage.in(Checkout.ROOT.resolve(Stage.APPROVED), Catalog.read(Checkout.ROOT));
    Path ours = Checkout.ROOT.resolve(Library.FOLDER);

    for (Library library :
        List.of(
            Library.carried(List.of()),
            Library.of(Checkout.ROOT),
            new Library(ours, List.of(), (from, name, file) -> file))) {
      Job job = Job.of(Target.BARE).withLibrary(library);
      Program program = new Hosted(stage).build(Sources.read(main), job);
      Launcher.launch(main, program, Target.BARE, Setup.of(console)).finish(CYCLES, () -> {});
    }

    assertThat(console.screen()).isEqualTo("***");
    assertThat(Sources.language(main)).contains(Language.C02);
    assertThat(Library.reread(star.toString())).isEqualTo(Sources.read(star, Language.C02).lines());
    assertThat(Library.bytes(Path.of("(library)/stdio.h02")))
        .hasValueSatisfying(bytes -> assertThat(ours.resolve("stdio.h02")).hasBinaryContent(bytes));
  }

  @Test
  void disksAreMountedAndBooted() throws IOException {
    Path hello = Checkout.ROOT.resolve("examples/hello.ghp");
    Program program = new Seed().build(Sources.read(hello), Job.of(Target.OSI));
    Path os8 = Files.write(folder.resolve("a.os8"), Format.OS8.encode(program, hello));
    MountedDisk mounted = new MountedDisk(os8);

    OsiLauncher.boot(
            new Setup(
                console, List.of(mounted.disk()), List.of(), Optional.empty(), OptionalInt.empty()))
        .finish(CYCLES, () -> {});
    new Volume(mounted.disk()).delete("AUTO");
    mounted.save();

    assertThat(console.screen()).contains("Hello, world.");
    assertThat(HopResult.hop("disk", "ls", os8).out()).contains("free").doesNotContain("AUTO");
    assertThat(MountedDisk.isImage(Path.of("a.os5"))).isTrue();
    assertThat(AtariLauncher.isImage(os8)).isFalse();
    assertThatThrownBy(() -> AtariLauncher.boot("x", Setup.of(console)))
        .hasMessage("x: error: only an ATR image boots");
  }

  @ParameterizedTest
  @ValueSource(strings = {"INTCODE", "OSI"})
  void intcodeRunsAndItsFaultIsLocated(Target machine) {
    Source source = Translators.source("t.mpas", "BEGIN WRITELN(1, 'p');\n WRITE(0, 1 DIV 0) END.");
    Source object = new Seed().compile(source, Job.of(Target.INTCODE));
    IntcodeRun run = new IntcodeRun(object, Optional.empty(), true, 100, 100);

    IntcodeRun.Outcome outcome = run.on(machine, console, CYCLES, () -> {});

    assertThat(outcome.printed()).isEqualTo("p\n");
    assertThat(outcome.summary()).isPresent();
    assertThat(run.locate((Stop.Fault) outcome.stop()).orElseThrow().origin().number())
        .isEqualTo(2);
  }

  @Test
  void aLessonRunsWithItsTrace() {
    Source source = Translators.source("t.sim", "LDA #0007\nPRT $0000\nRTS\n");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(printed, true, UTF_8);
    Runner runner = new TeachingRun(TeachingProgram.of(source, false, w -> {}), 10, true, out);

    Runner.Result result =
        runner.run(
            HostConsole.open(new Streams(InputStream.nullInputStream(), out, out, false)), 9);

    assertThat(printed.toString(UTF_8)).contains("7\n   2  PRT $0000");
    assertThat(result.error().orElseThrow().origin().number()).isEqualTo(3);
  }

  @Test
  void aBinaryIgnoresTheOptionsOfTranslationThatASourceRefuses() {
    Path hello = Checkout.ROOT.resolve("examples/hello.ghp");
    Path prg = folder.resolve("hello.prg");
    Path none = folder.resolve("none");
    HopResult.hop("build", hello, "-o", prg);

    assertThat(HopResult.hop("run", prg, "-I", none, "--stage0", "--tools", none).out())
        .isEqualTo("Hello, world.\n");
    assertThat(HopResult.hop("run", hello, "-I", none).err()).contains("-I needs a folder");
    assertThat(HopResult.hop("run", hello, "--stage0", "--tools", none).status()).isEqualTo(2);
  }

  @Test
  void theCarriedFoldersAreUnpacked() {
    Carried.unpack(List.of("examples"), folder.resolve("new"));

    assertThat(folder.resolve("new/examples/hello.ghp"))
        .hasSameBinaryContentAs(Checkout.ROOT.resolve("examples/hello.ghp"));
  }
}
