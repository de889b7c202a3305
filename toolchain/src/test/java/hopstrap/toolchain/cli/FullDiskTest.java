package hopstrap.toolchain.cli;

import static hopstrap.toolchain.testing.HopResult.hop;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.HopResult;
import hopstrap.toolchain.testing.Installed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell's limit on the size of files fails a write half way, as a full disk does. */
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
