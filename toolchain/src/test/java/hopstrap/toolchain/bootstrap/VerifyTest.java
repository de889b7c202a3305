package hopstrap.toolchain.bootstrap;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code hop verify} on a copy of the checkout. */
class VerifyTest {
  @TempDir Path root;

  @BeforeEach
  void copyTheSources() throws IOException {
    Checkout.copy(Catalog.SOURCES, root);
    Checkout.copy(Stage.APPROVED, root);
  }

  @Test
  void theApprovedBinariesReproduceThemselvesInAJvmThatHasNoSeed() throws Exception {
    List<String> all = List.of(System.getProperty("java.class.path").split(File.pathSeparator));
    List<String> seedless = all.stream().filter(entry -> !entry.contains("stage0-")).toList();
    assertThat(seedless).hasSize(all.size() - 2);

    assertThat(printed(seedless, "bootstrap")).contains("hopstrap/stage0/");
    assertThat(printed(seedless, "verify")).endsWith("byte for byte, with no seed.\n");
    assertThat(root.resolve("build/verify/SHA256SUMS"))
        .hasSameBinaryContentAs(root.resolve("stage2-output/SHA256SUMS"));
  }

  @Test
  void aBinaryThatTheSourcesDoNotGiveIsCaught() throws IOException {
    Checkout.keepOnlyTheOsiTools(root);
    Path compiler = root.resolve("stage2-output/osi/grasshopper.bin");
    byte[] bytes = Files.readAllBytes(compiler);
    Files.write(compiler, Arrays.copyOf(bytes, bytes.length + 1));
    HopResult result = hop("verify", "--root", root);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .contains("osi/grasshopper.bin differs, first at byte $%04X".formatted(bytes.length))
        .doesNotContain("osi/c02.bin")
        .endsWith("stage2-output/ does not reproduce itself from the sources.\n");
  }

  private String printed(List<String> classPath, String command) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String path = String.join(File.pathSeparator, classPath);
    Stream<Object> words =
        Stream.of(java, "-cp", path, "hopstrap.toolchain.cli.Hop", command, "--root", root);
    Process hop =
        new ProcessBuilder(words.map(String::valueOf).toList()).redirectErrorStream(true).start();
    String printed = new String(hop.getInputStream().readAllBytes());
    hop.waitFor();
    return printed;
  }
}
