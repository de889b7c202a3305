package hopstrap.toolchain.snapshot;

import static hopstrap.toolchain.snapshot.Folder.printing;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.cli.Hop;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.Streams;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Each save here is by rename, as many editors do it. The timeout only ends a test that hangs. */
@Timeout(300)
class WatchTest {
  @TempDir Path path;

  private final BlockingQueue<Character> screen = new LinkedBlockingQueue<>();
  private Thread hop;

  private void start(String keys, String... arguments) {
    OutputStream shown =
        new OutputStream() {
          @Override
          public void write(int character) {
            screen.add((char) character);
          }
        };
    PrintStream out = new PrintStream(shown, true, UTF_8);
    Streams streams = new Streams(new ByteArrayInputStream(keys.getBytes(UTF_8)), out, out, false);
    hop = new Thread(() -> Hop.run(streams, arguments));
    hop.start();
  }

  @AfterEach
  void end() throws InterruptedException {
    hop.interrupt();
    hop.join();
  }

  /** What is shown up to and with a text. */
  private String upTo(String last) throws InterruptedException {
    StringBuilder text = new StringBuilder();
    while (text.indexOf(last) < 0) {
      text.append(screen.take());
    }
    return text.toString().replace(path + "/", "");
  }

  private String round() throws InterruptedException {
    return upTo("Ctrl-C ends it.\n");
  }

  @Test
  void aTestRunsAgainWhenOneOfItsFilesChanges() throws InterruptedException {
    Folder folder =
        new Folder(path).with("a.parts", "in/a.mpas").with("in/a.mpas", printing("one"));
    folder.test("--approve");
    start("", "test", "--watch", path.toString());
    assertThat(round()).startsWith("1 passed\n");

    folder.with("in/a.mpas", printing("uno"));
    assertThat(round()).contains("changed: a.parts", "+  uno");
    folder.with("in/b.sim", " VAR V N\n INP V N\n PRT V N\n");
    assertThat(round()).contains("+end: waits for a key", "1 changed, 1 new").doesNotContain("uno");
    folder.with("in/b.input", "42\n");
    assertThat(round()).contains("+end: finished", "42");
    folder.with("in/defaults.options", "--skip");
    assertThat(round()).startsWith("1 changed, 1 skipped\n");
    LocalFiles.FILES.delete(path.resolve("in/b.sim"));
    assertThat(round()).startsWith("1 changed\n");
  }

  @Test
  void aRunIsRepeatedWithItsKeysAndCutShortIfItLoops() throws InterruptedException {
    String main =
        "#include <system.h02>\nvoid main() { putchr(getchr());\n#include \"rest.c02\"\n}\n";
    Folder folder = new Folder(path).with("a.c02", main);
    start("k", "run", "--watch", "--machine=atari", path.resolve("a.c02").toString());
    assertThat(round()).contains("a.c02:3:", "error");

    folder.with("rest.c02", "putchr('!'); while (1) { }\n");
    assertThat(upTo("!")).isEqualTo("k!");
    folder.with("rest.c02", "putchr('?');\n");
    assertThat(round()).contains("stopped: a file has changed\nk?");
  }
}
