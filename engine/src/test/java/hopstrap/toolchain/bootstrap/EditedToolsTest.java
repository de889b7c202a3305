package hopstrap.toolchain.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.language.Product;
import hopstrap.toolchain.language.Workshop;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Translators;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What {@code --edited} rebuilds, and what it keeps. */
class EditedToolsTest {
  private static final String EMPTY_STRING = "program $4000; byte B = \"\"; begin end";

  private final Copy copy = new Copy(Copy.OSI + " " + Copy.ATARI);

  @Test
  void onlyAChangedToolThatIsNeededIsBuiltAndEachVersionOnlyOnce() {
    copy.edit("c02/tokens.c02", "#define WORDMX", "this is broken, and nobody needs it");
    assertThat(complaint()).contains("cannot be empty");
    assertThat(copy.rebuilt).isEmpty();

    copy.edit("grasshopper/messages.ghp", "cannot be empty", "needs a letter");
    assertThat(complaint()).contains("needs a letter");
    copy.edit("grasshopper/messages.ghp", "needs a letter", "is too short");
    assertThat(complaint()).contains("is too short");
    copy.edit("grasshopper/messages.ghp", "is too short", "needs a letter");
    assertThat(complaint()).contains("needs a letter");

    assertThat(copy.rebuilt).containsExactly("osi/grasshopper", "osi/grasshopper");
  }

  @Test
  void aNewPartIsWatchedToo() {
    copy.edit("grasshopper/grasshopper.parts", "labels.ghp", "labels.ghp\nmore.ghp");
    copy.write("stage1-sources/grasshopper/more.ghp", "EXTRA, return;\n");
    assertThat(List.of(complaint(), complaint()))
        .allMatch(said -> said.contains("cannot be empty"));
    assertThat(copy.rebuilt).hasSize(1);

    copy.write("stage1-sources/grasshopper/more.ghp", "EXTRA, inc NOPE;\n");
    assertThat(complaint()).contains("more.ghp:1:12: error: 'NOPE' is not declared");
  }

  @Test
  void aDamagedResultIsBuiltAgain() {
    copy.edit("grasshopper/messages.ghp", "cannot be empty", "needs a letter");
    Toolkit first = copy.edited();
    byte[] binary = first.system().program(Target.OSI, "grasshopper").image().bytes();
    Workspace files = copy.files;
    Inputs inputs =
        Inputs.read(copy.text("build/edited/osi/grasshopper.latest").getBytes(UTF_8))
            .get("osi/grasshopper");
    String key =
        new Sha256().add(inputs.digest()).add(copy.text("stage2-output/SHA256SUMS")).finish();
    Path kept = Copy.ROOT.resolve("build/edited/" + key.substring(0, 16) + "/osi/grasshopper.bin");
    assertThat(files.read(kept)).isEqualTo(binary);
    files.write(kept, new byte[] {2});

    assertThat(complaint()).contains("needs a letter");
    assertThat(copy.rebuilt).hasSize(2);
  }

  @Test
  void theLibraryIsTheEditedOneAndAChangeToItsOtherFilesRebuildsNoTool() {
    copy.write("stage1-sources/lib/mine.c02", "void star() { putchr('*'); }\n");
    String text = "#include <system.h02>\n#include <mine.c02>\nvoid main() { star(); }";

    Product product =
        new Workshop(copy.edited(), Job.of(Target.ATARI))
            .translate(Translators.source("t.c02", text));

    assertThat(Translators.run(product.program(), Target.ATARI, "")).isEqualTo("*");
    assertThat(copy.rebuilt).isEmpty();
  }

  private String complaint() {
    Source wrong = Translators.source("t.ghp", EMPTY_STRING);
    return Translators.outcome(copy.edited().tools(), wrong, Job.of(Target.OSI));
  }
}
