package hopstrap.toolchain.cli;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No output of a command takes the place of a file that the command reads. */
class OutputsTest {
  private static final Path HELLO = Checkout.ROOT.resolve("examples/hello.ghp");

  @TempDir Path folder;

  @Test
  void aPartOfTheSourceIsSpared() throws IOException {
    Path part = file("main.asm", " *= $4000\n RTS\n");
    Path list = file("main.parts", "main.asm\n");
    assertSpared(part, "is a part of the source", "compile", list, "-o", part);
  }

  @Test
  void anIncludedFileIsSpared() throws IOException {
    Path included = file("rest.asm", " RTS\n");
    Path source = file("main.asm", " PROCESSOR 6502\n ORG $4000\n INCLUDE \"rest.asm\"\n");
    assertSpared(included, "is an included file", "compile", source, "-o", included);
  }

  @Test
  void theDisksAndTheRomAreSpared() throws IOException {
    Path disk = folder.resolve("work.os8");
    hop("disk", "new", disk);
    assertSpared(disk, "is in a drive", "run", HELLO, "--disk", disk, "--listing", disk);
    Path rom =
        Files.copy(Checkout.ROOT.resolve("stage2-output/osi/rom.bin"), folder.resolve("rom"));
    assertSpared(rom, "is the ROM", "run", HELLO, "--rom", rom, "--symbols", rom);
  }

  @Test
  void whatIsTypedOrReadAsCardsIsSpared() throws IOException {
    Path text = file("text", "quit\n");
    assertSpared(text, "holds the commands", "debug", HELLO, "-x", text, "--listing", text);
    assertSpared(text, "holds the keys", "debug", HELLO, "--input", text, "--listing", text);
    Path queens = Checkout.ROOT.resolve("examples/queens.mpas");
    assertSpared(text, "holds the cards", "run", queens, "--cards", text, "--listing", text);
  }

  @Test
  void oneFileCannotBeTwoOutputs() {
    Path out = folder.resolve("hello.bin");
    HopResult result = hop("build", HELLO, "-o", out, "--listing", out);
    assertThat(result.err()).startsWith(out + " is named for two outputs");
    assertThat(out).doesNotExist();
  }

  @Test
  void aDanglingLinkIsWrittenThrough() throws IOException {
    Path real = Files.createDirectory(folder.resolve("real"));
    Path second = link("second", "real/hello.bin");
    Path out = link("hello.bin", "second");
    assertThat(hop("build", HELLO, "-o", out, "--listing", real.resolve("hello.bin")).err())
        .contains("is named for two outputs");
    assertThat(hop("build", HELLO, "-o", out).status()).isZero();
    Path image = link("work.atr", "real/work.atr");
    assertThat(hop("disk", "new", image).status()).isZero();
    assertThat(List.of(out, second, image)).allMatch(Files::isSymbolicLink);
    assertThat(real.toFile().list()).containsExactlyInAnyOrder("hello.bin", "work.atr");
  }

  @Test
  void aLinkThatCannotBeFollowedIsRefused() throws IOException {
    assertThat(hop("build", HELLO, "-o", link("a.bin", "a.bin")).err())
        .endsWith("cannot write it: its links go round in a circle\n");
    assertThat(hop("build", HELLO, "-o", link("b.bin", "none/b.bin")).err())
        .endsWith("cannot write it: no such folder\n");
  }

  private Path link(String name, String target) throws IOException {
    return Files.createSymbolicLink(folder.resolve(name), Path.of(target));
  }

  private static void assertSpared(Path input, String role, Object... command) throws IOException {
    byte[] before = Files.readAllBytes(input);
    HopResult result = hop(command);
    assertThat(result.err()).startsWith(input + " " + role + ", and would be overwritten");
    assertThat(result.status()).isEqualTo(2);
    assertThat(input).hasBinaryContent(before);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
