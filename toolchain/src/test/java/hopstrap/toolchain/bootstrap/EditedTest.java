package hopstrap.toolchain.bootstrap;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --edited}, on the commands that take it. */
class EditedTest {
  private static final Path HELLO = Checkout.ROOT.resolve("examples/hello.ghp");

  @TempDir Path root;

  @BeforeEach
  void copyTheSources() throws IOException {
    Checkout.copy(Catalog.SOURCES, root);
    Checkout.copy(Stage.APPROVED, root);
  }

  @Test
  void theProfileOfTheToolsHasTheEditedNames() throws IOException {
    rename("grasshopper", "SETSTR", "QUOTED");

    HopResult result = edited("compile", HELLO, "--profile-tools");

    assertThat(result.err())
        .startsWith("Building the edited osi/grasshopper.\n")
        .contains("  QUOTED\n")
        .doesNotContain("SETSTR");
    assertThat(edited("compile", HELLO).err()).isEmpty();
  }

  @Test
  void theEditedDosRunsTheProgramGoesOntoItsDiskAndGivesItsNamesToTheDebugger() throws IOException {
    rename("dos", "GETLIN", "ASKFOR");
    Path prompt = root.resolve("stage1-sources/dos/prompt.ghp");
    Files.writeString(prompt, Files.readString(prompt).replace("\"*\" -> A", "\">\" -> A"));
    Path disk = root.resolve("hello.os8");
    Path commands = Files.writeString(root.resolve("commands"), "break ASKFOR\n");

    assertThat(edited("run", HELLO).out()).isEqualTo("Hello, world.\n");
    assertThat(edited("build", HELLO, "-o", disk).status()).isZero();
    assertThat(hop("run", disk).out()).endsWith("A>");
    assertThat(edited("debug", HELLO, "-x", commands).out())
        .containsPattern("Breakpoint 1 at .* ASKFOR");
    assertThat(edited("explain", HELLO, "--run", "-o", root.resolve("page.html")).status())
        .isZero();
  }

  @Test
  void itGoesWithNoOtherTools() {
    assertThat(edited("run", HELLO, "--stage0").err()).startsWith("--edited and --stage0 name");
    assertThat(edited("run", HELLO, "--tools", root).status()).isEqualTo(2);
    assertThat(hop("run", HELLO, "--root", root).err()).startsWith("--root is for --edited");
  }

  private HopResult edited(Object... arguments) {
    return hop(
        Stream.concat(Stream.of(arguments), Stream.of("--edited", "--root", root)).toArray());
  }

  private void rename(String folder, String old, String with) throws IOException {
    for (Path file : LocalFiles.FILES.list(root.resolve(Catalog.SOURCES).resolve(folder))) {
      Files.writeString(file, Files.readString(file).replace(old, with));
    }
  }
}
