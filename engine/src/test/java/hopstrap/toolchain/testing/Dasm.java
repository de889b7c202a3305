package hopstrap.toolchain.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The installed dasm, as a judge. A test that asks it is skipped where it is absent. */
public final class Dasm {
  private Dasm() {}

  /** The raw bytes of a text, which is assembled in a folder of the test's own. */
  public static byte[] bytes(String text, Path folder) throws IOException, InterruptedException {
    return output(text, folder, "-f3");
  }

  /** Its segments in their order, each after its address and its length. */
  public static byte[] segments(String text, Path folder) throws IOException, InterruptedException {
    return output(text, folder, "-f2");
  }

  private static byte[] output(String text, Path folder, String format)
      throws IOException, InterruptedException {
    Path dasm = Installed.program("dasm");
    Files.writeString(folder.resolve("in.asm"), text + "\n");
    Process run =
        new ProcessBuilder(dasm.toString(), "in.asm", format, "-oout.bin")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(run.getInputStream().readAllBytes());
    assertThat(run.waitFor()).as("dasm said %s of%n%s", printed, text).isZero();
    return Files.readAllBytes(folder.resolve("out.bin"));
  }
}
