package hopstrap.toolchain.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Translators;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How many stages a bootstrap takes, and what it makes of its table. */
class StagesTest {
  @Test
  void aChangeOfCodeGenerationSettlesAtStage2() {
    Copy copy = new Copy(Copy.OSI);
    copy.edit(
        "grasshopper/expressions.ghp",
        "  LEFT -> X;  gosub LOADA;\n  gosub SETCRY;\n",
        "  gosub SETCRY;\n  LEFT -> X;  gosub LOADA;\n");

    List<Built> built = copy.approve();

    assertThat(Copy.history(built, "osi/grasshopper").settled()).isEqualTo(2);
    assertThat(Copy.history(built, "osi/loader").settled()).isEqualTo(1);
    assertThat(Summary.equalStages(built)).isEqualTo("Stages 2 and 3");
    Source sum =
        Translators.source("t.ghp", "program $4000; begin $40 -> X; X + $1 -> A; gosub $2343 end");
    assertThat(copy.approved().compile(sum, Job.of(Target.OSI)).text())
        .containsPattern("CLC\n +TXA");
    assertThat(Translators.run(copy.approved().build(sum, Job.of(Target.OSI)), Target.OSI, ""))
        .isEqualTo("A");

    copy.write("examples/hello.ghp", new String(Carried.read("examples/hello.ghp"), UTF_8));
    String bug = "examples/trusting-trust/bug.ghp";
    copy.write(bug, new String(Carried.read(bug), UTF_8));
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    new TrustingTrust(copy.files, Copy.ROOT, new PrintStream(said)).demonstrate(new Seed());
    assertThat(said.toString()).contains("the seed's heir", "exposes the bug");
  }

  @Test
  void aCompilerThatNeverSettlesIsRefused() {
    Copy copy = withMark("TILDE exor $2 -> CH");

    assertThatThrownBy(copy::reachFixedPoint)
        .hasMessageContainingAll(
            "--- tree/build/stage5/osi/grasshopper.asm", "\n+++ tree/build/stage6/", "\n@@ -")
        .hasMessageEndingWith("after 6 stages, these programs still change: osi/grasshopper.");
    assertThat(copy.bootstrap().recall()).isEmpty();
  }

  @Test
  void oneThatSettlesLateGetsTheStagesThatItNeeds() {
    Copy copy = withMark("if TILDE = $7C then TILDE -> CH else TILDE - $1 -> CH endif");

    List<Built> built = copy.approve();

    assertThat(Copy.history(built, "osi/grasshopper").settled()).isEqualTo(3);
    assertThat(Summary.equalStages(built)).isEqualTo("Stages 3 and 4");
    assertThat(copy.bootstrap().lastStage().name()).isEqualTo("stage 4");
    assertThat(copy.text("stage2-output/osi/grasshopper.asm"))
        .containsPattern("TILDE +.BYTE '\\|'");
  }

  /** A compiler that translates a tilde in a string by what its own tilde has become. */
  private static Copy withMark(String translation) {
    Copy copy = new Copy(Copy.OSI);
    copy.edit(
        "grasshopper/variables.ghp", "array PLACES at", "byte TILDE = \"~\";\narray PLACES at");
    copy.edit(
        "grasshopper/literals.ghp",
        "CH -> STRBUF,X",
        "if CH = $7E then " + translation + " endif\n CH -> STRBUF,X");
    return copy;
  }

  @Test
  void theLinkerOfTheStageBeforeMakesTheCompilersBinary() {
    Copy copy = new Copy(Copy.ATARI + " atari/linker intcode/micropascal");
    copy.edit("linker/linker.c02", "  binend();", "  binput($64);\n  binend();");

    assertThat(Copy.history(copy.approve(), "intcode/micropascal").settled()).isEqualTo(2);

    byte[] usual = Carried.read("stage2-output/intcode/micropascal.bin");
    assertThat(copy.files.read(Copy.ROOT.resolve("stage2-output/intcode/micropascal.bin")))
        .startsWith(usual)
        .hasSize(usual.length + 1);
    assertThat(copy.bootstrap().verify()).hasSize(4);
  }

  @Test
  void aTreeOfTheFirstReleaseHasNoParentsNoLinkerAndNoRecordOfItsSources() {
    Copy copy = new Copy(Copy.ATARI + " intcode/micropascal atari/boot");
    copy.write(Catalog.TABLE, copy.text(Catalog.TABLE).replaceAll(" [a-z]\\w* +\\$", " \\$"));
    copy.files.delete(Copy.ROOT.resolve("stage2-output/SOURCES"));
    copy.files.delete(Copy.ROOT.resolve("stage2-output/atari/linker.bin"));

    assertThat(Copy.history(copy.reachFixedPoint(), "atari/boot").firstBuilder()).isEqualTo("seed");
    assertThat(copy.bootstrap().objection()).isEmpty();

    Tools folder =
        new Hosted(Stage.in(copy.files, Copy.ROOT.resolve(Stage.APPROVED), Catalog.carried()));
    Program program =
        folder.build(
            Translators.source("t.mpas", "BEGIN WRITE(0, 'k') END."), Job.of(Target.INTCODE));
    assertThat(Translators.run(program, Target.INTCODE, "")).isEqualTo("k");
  }

  /** The source ends early in the assembler's second buffer, so DOS 2.5 repeats its last line. */
  @ParameterizedTest
  @CsvSource({"'', 1", "' atari/linker', 2"})
  void onlyAToolOfTheFirstReleaseMayReadOnAfterTheEndOfAFile(String linker, int bytes) {
    Copy copy = new Copy(Copy.ATARI + linker);
    copy.edit("lib/atari/reader.c02", "if (rdstop = #OSBUF) {", "if (#OSBUF) {");
    Source source = Translators.source("t.asm", " *=$4000\n;" + "x".repeat(239) + "\n RTS\n");

    Program program = copy.edited().tools().build(source, Job.of(Target.ATARI));

    assertThat(program.image().bytes()).hasSize(bytes);
  }

  @Test
  void aFixedPointIsRecalledUntilAnythingBehindItChanges() {
    Copy copy = new Copy(Copy.ATARI);
    copy.write("build/stage5/SHA256SUMS", "");
    List<Built> built = copy.reachFixedPoint();
    assertThat(copy.bootstrap().recall()).contains(built);

    for (String file :
        List.of(
            Catalog.TABLE,
            "stage1-sources/lib/tool.a02",
            "build/stage3/atari/c02.asm",
            "build/RECEIPT")) {
      String text = copy.text(file);
      copy.write(file, text + "\n");
      assertThat(copy.bootstrap().recall()).as(file).isEmpty();
      copy.write(file, text);
    }
    assertThat(copy.bootstrap().recall()).isPresent();

    // A new file hides one that was included.
    copy.write("stage1-sources/lib/atari/toolbox.c02", "");
    assertThat(copy.bootstrap().recall()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          atari boot nobody $0700 atari/boot.asm | programs.txt:1: error: the parent 'nobody' is not in the table
          atari boot c02 $0700 atari/boot.asm    | the parent of atari/boot, c02, does not translate its source, which goes through assembler
          atari small small $2000 small/small.parts | nothing can be built first: atari/small needs atari/small
          atari c02 seed $2A00 c02/c02.parts     | error: atari/c02 has a row already
          atari boot seed 0700 atari/boot.asm    | expected a machine, a program, a parent, a $address and a source
          """)
  void aTableThatCannotBeBuiltIsRefusedInWords(String row, String why) {
    Copy copy = new Copy(Copy.ATARI);
    copy.write(Catalog.TABLE, row + "\n" + copy.text(Catalog.TABLE));

    assertThatThrownBy(copy::reachFixedPoint).isInstanceOf(Failure.class).hasMessageContaining(why);
  }
}
