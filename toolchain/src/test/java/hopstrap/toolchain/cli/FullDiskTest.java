package hopstrap.toolchain.cli;

import static hopstrap.toolchain.testing.HopResult.hop;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.testing.HopResult;
import hopstrap.toolchain.testing.Installed;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A full disk of the host's. */
class FullDiskTest {
  @TempDir Path folder;

  private Path image;
  private Path source;

  @BeforeEach
  void makeFiles() throws IOException {
    image = folder.resolve("d.os8");
    source = Files.writeString(folder.resolve("t.asm"), "*=$4000\nRTS\n");
    assertThat(hop("disk", "new", image).status()).isZero();
  }

  @Test
  void aPutLeavesTheOldImage() throws IOException, InterruptedException {
    assertSparesTheImage("disk", "put", image, source);
  }

  @Test
  void aBuildLeavesTheOldOutput() throws IOException, InterruptedException {
    assertSparesTheImage("build", source, "--stage0", "-o", image);
  }

  @Test
  void outputThatIsLostFailsItsCommand() {
    PrintStream lost = new PrintStream(OutputStream.nullOutputStream());
    lost.close();
    for (String[] command :
        List.of(
            new String[] {"compile", source.toString()},
            new String[] {"disk", "ls", image.toString()})) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      Streams streams =
          new Streams(
              InputStream.nullInputStream(), lost, new PrintStream(err, true, UTF_8), false);
      assertThat(Hop.run(streams, command)).isEqualTo(1);
      assertThat(err.toString(UTF_8)).isEqualTo("hop: error: cannot write to standard output\n");
    }
  }

  /** The shell's limit on the size of files fails a write half way, as a full disk does. */
  private void assertSparesTheImage(Object... arguments) throws IOException, InterruptedException {
    byte[] before = Files.readAllBytes(image);
    List<String> command = new ArrayList<>();
    command.addAll(List.of(Installed.program("sh").toString(), "-c", "ulimit -f 20; \"$@\"", "sh"));
    command.addAll(HopResult.command(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains(image + ": error: cannot write it: ");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(image).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("d.os8", "t.asm");
  }
}
