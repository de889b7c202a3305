package hopstrap.toolchain.atari;

import static hopstrap.toolchain.testing.HopResult.BOUND;
import static hopstrap.toolchain.testing.HopResult.hop;
import static hopstrap.toolchain.testing.HopResult.hopTyping;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs from another toolchain, whose library was written for the real machine. */
class Cc65Test {
  private static final HopResult FILES =
      new HopResult(0, "sum 21100, end 1\nremoved 0\nmissing 1\n", "");

  @TempDir Path folder;

  @Test
  void aProgramPrints() throws Exception {
    assertThat(hop("run", cl65("print"), BOUND))
        .isEqualTo(new HopResult(0, "61000000   -42|bee |heap\nto stderr\n", ""));
  }

  @Test
  void aProgramReadsTheKeyboard() throws Exception {
    assertThat(hopTyping("Ada\n6 7\nxy", "run", cl65("keyboard"), BOUND))
        .isEqualTo(new HopResult(0, "42 for Ada\nkeys xy\n", ""));
  }

  @Test
  void aProgramWritesAndReadsAFileOfAFolder() throws Exception {
    Path drive = Files.createDirectory(folder.resolve("drive"));
    assertThat(hop("run", cl65("files"), "--disk", drive, BOUND)).isEqualTo(FILES);
    assertThat(drive.toFile().list()).containsExactly("NUMBERS.TXT");
  }

  @Test
  void aProgramWritesAndReadsAFileOfADisk() throws Exception {
    Path disk = folder.resolve("work.atr");
    hop("disk", "new", disk);
    assertThat(hop("run", cl65("files"), "--disk", disk, BOUND)).isEqualTo(FILES);
    assertThat(hop("disk", "get", disk, "NUMBERS.TXT").out())
        .startsWith("1\n2\n")
        .endsWith("\n200\n1000\n");
    assertThat(hop("disk", "check", disk).status()).isZero();
  }

  /** The source is copied, since cl65 leaves its object file beside it. */
  private Path cl65(String name) throws IOException, InterruptedException {
    Path source = Checkout.ROOT.resolve("toolchain/src/test/resources/cc65/" + name + ".c");
    Files.copy(source, folder.resolve(name + ".c"));
    ProcessBuilder command =
        new ProcessBuilder("cl65", "-t", "atari", "-O", "-o", name + ".xex", name + ".c");
    Process compiler;
    try {
      compiler = command.directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException absent) {
      return abort("skipped: cl65, of the package cc65, is not installed");
    }
    String said = new String(compiler.getInputStream().readAllBytes(), UTF_8);
    assertThat(compiler.waitFor()).as(said).isZero();
    return folder.resolve(name + ".xex");
  }
}
