package hopstrap.toolchain.bootstrap;

import static hopstrap.toolchain.testing.HopResult.hop;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.host.AllCores;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import hopstrap.toolchain.testing.Translators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bootstraps of a copy of the checkout. */
class BootstrapTest {
  @TempDir Path root;

  @BeforeEach
  void copyTheSources() throws IOException {
    Checkout.copy(Catalog.SOURCES, root);
    Checkout.copy(Stage.APPROVED, root);
  }

  @Test
  void theSourcesReproduceTheApprovedFixedPoint() throws IOException {
    HopResult result = hop("bootstrap", "--root", root, "--dirty-memory=1");
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    byte[] compiler = Files.readAllBytes(root.resolve("stage2-output/osi/grasshopper.bin"));
    assertThat(result.out())
        .containsPattern("program +bytes +cycles +time at 1 MHz +SHA-256")
        .containsPattern(
            "osi/grasshopper +%s +[\\d,]{10,} +\\d+ min \\d\\d s +%s"
                .formatted(Text.number(compiler.length), StageFolder.shortHash(compiler)))
        .containsPattern("osi/loader .* stage 1  seed\n")
        .containsPattern("atari/ecom .* stage 1  small\n")
        .as("stage2-output/SOURCES is up to date")
        .doesNotContain("\r", "\033", "out of date");
    assertThat(root.resolve("build/report.html"))
        .content(UTF_8)
        .contains("How osi/dos is built", "GHP: tracks ", StageFolder.shortHash(compiler))
        .doesNotContain(root.toString());
    for (int stage = 1; stage <= 3; stage++) {
      Path folder = root.resolve("build/stage" + stage);
      assertThat(folder.resolve("osi/grasshopper.bin")).hasBinaryContent(compiler);
      assertThat(folder.resolve("SHA256SUMS"))
          .hasSameBinaryContentAs(root.resolve("stage2-output/SHA256SUMS"));
    }
  }

  @Test
  void aChangedMessageReachesStage2AndWaitsForApproval() throws IOException {
    Checkout.keepOnlyTheOsiTools(root);
    replace("stage1-sources/grasshopper/messages.ghp", "cannot be empty", "needs a letter");
    HopResult result = hop("bootstrap", "--root", root);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .contains("osi/grasshopper.asm differs", "\n+" + " ".repeat(8) + ".BYTE 'a string needs a")
        .contains("The fixed point holds, but it differs from stage2-output/", "`make approve`");

    Hosted stage2 =
        new Hosted(
            Stage.in(
                LocalFiles.FILES,
                root.resolve("build/stage2"),
                Catalog.read(LocalFiles.FILES, root)));
    String wrong = "program $4000; byte B = \"\"; begin end";
    assertThat(Translators.outcome(stage2, Translators.source("t.ghp", wrong), Job.of(Target.OSI)))
        .contains("a string needs a letter");

    assertThat(root.resolve("build/report.html"))
        .content(UTF_8)
        .contains("not the approved fixed point", "--- stage2-output/osi/grasshopper.asm")
        .doesNotContain(root.toString());

    HopResult approval = hop("bootstrap", "--approve", "--root", root);

    assertThat(approval.status()).isZero();
    assertThat(approval.out())
        .contains("not built again", tableOf(result))
        .doesNotContain("Stage 1:");
    assertThat(root.resolve("stage2-output/osi/grasshopper.asm")).content().contains("needs a");
    assertThat(root.resolve("build/report.html")).content(UTF_8).doesNotContain("not the approved");
  }

  private static String tableOf(HopResult result) {
    return result.out().split("\n\n", -1)[1];
  }

  @Test
  void theApprovedBinariesReachOurFixedPointAndLeaveTheSeedsStagesAlone() throws IOException {
    Checkout.keepOnlyTheOsiTools(root);

    HopResult result = hop("bootstrap", "--root", root, "--from", root.resolve(Stage.APPROVED));

    assertThat(result.status()).isZero();
    assertThat(result.out()).contains("reach our fixed point").doesNotContain("seed");
    assertThat(root.resolve("build/from/report.html")).content(UTF_8).contains(">given<");
    assertThat(root.resolve("build/stage1")).doesNotExist();
  }

  @Test
  void otherBinariesAreNeverApprovedAndMustExist() {
    assertThat(hop("bootstrap", "--root", root, "--from", root, "--approve").status()).isEqualTo(2);
    assertThat(hop("bootstrap", "--root", root, "--from", root).err())
        .contains("it has no binary of the table of programs, such as osi/rom.bin");
  }

  @Test
  void aStage1CompilerThatWritesWrongCodeIsCaught() {
    assertThatThrownBy(() -> bootstrapWithDamage("osi/grasshopper.bin", "CLC SEC ", "CLD SEC "))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("The bootstrap failed in stage 3");
  }

  @Test
  void aStage1BinaryThatCrashesIsCaught() {
    assertThatThrownBy(() -> bootstrapWithDamage("osi/dos.bin", "L", "\2"))
        .isInstanceOf(Failure.class)
        .hasMessageContainingAll("jammed", "The bootstrap failed in stage 2");
  }

  @Test
  void anErrorInASourceNamesItsPartAndLine() throws IOException {
    Checkout.keepOnlyTheOsiTools(root);
    Files.writeString(root.resolve("stage1-sources/grasshopper/labels.ghp"), "\n  inc NOPE;\n");
    LocalFiles.FILES.write(root.resolve("build/report.html"), "all is well".getBytes(UTF_8));

    HopResult result = hop("bootstrap", "--root", root);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .contains("labels.ghp:2:7: error: 'NOPE' is not declared")
        .contains("failed in stage 1, at osi/grasshopper")
        .doesNotContain("freeze");
    assertThat(root.resolve("build/report.html"))
        .content(UTF_8)
        .contains("The bootstrap failed.", ">stage1-sources/grasshopper/labels.ghp:2:7: error")
        .doesNotContain("all is well");
  }

  private void bootstrapWithDamage(String file, String good, String bad) throws IOException {
    Checkout.keepOnlyTheOsiTools(root);
    Progress vandal =
        new Progress() {
          @Override
          public void finished(StageFolder stage, String builder) {
            if (stage.name().equals("stage 1")) {
              replace("build/stage1/" + file, good, bad);
            }
          }
        };
    new Bootstrap(LocalFiles.FILES, root, new AllCores(), vandal).reachFixedPoint(new Seed());
  }

  private void replace(String file, String old, String with) {
    String text = new String(HostFiles.read(root.resolve(file)), ISO_8859_1);
    int at = text.indexOf(old);
    assertThat(at).isNotNegative();
    String changed = text.substring(0, at) + with + text.substring(at + old.length());
    HostFiles.write(root.resolve(file), changed.getBytes(ISO_8859_1));
  }
}
