package hopstrap.toolchain.cli.disk;

import static hopstrap.toolchain.testing.HopResult.hop;
import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchService;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Kills {@code hop disk put} once it has begun to write, which is when anything in the image's
 * folder changes. {@code -Dhopstrap.kills=100} makes a longer trial of it.
 */
class KilledPutTest {
  private static final int KILLS = Integer.getInteger("hopstrap.kills", 2);

  /** A process may finish before its kill arrives, and that does not count. */
  private static final int ATTEMPTS = 10 * KILLS;

  private static final int KILLED = 128 + 9;

  private final Random random = new Random(9);

  @TempDir Path sources;
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"d.os8", "d.65d", "d.atr"})
  void theImageIsAllOldOrAllNew(String name) throws IOException, InterruptedException {
    byte[] bytes = new byte[60_000];
    random.nextBytes(bytes);
    Path file = Files.write(sources.resolve("game.bin"), bytes);
    Path image = folder.resolve(name);
    assertThat(hop("disk", "new", image).status()).isZero();
    byte[] before = Files.readAllBytes(image);
    assertThat(hop("disk", "put", image, file).status()).isZero();
    byte[] after = Files.readAllBytes(image);

    int kills = 0;
    int old = 0;
    for (int attempt = 0; attempt < ATTEMPTS && kills < KILLS; attempt++) {
      Files.write(image, before);
      // Every other kill is at once, and the rest spread over the steps of the write.
      int status = putAndKill(image, file, attempt % 2 * random.nextInt(5_000_000));
      byte[] left = Files.readAllBytes(image);
      boolean untouched = status == KILLED && Arrays.equals(left, before);
      assertThat(status).isIn(0, KILLED);
      assertThat(untouched || Arrays.equals(left, after))
          .as("whole after try %d", attempt)
          .isTrue();
      kills += status == KILLED ? 1 : 0;
      old += untouched ? 1 : 0;
    }
    assumeTrue(kills == KILLS, "skipped: here a process ends before it can be killed");
    System.out.println(name + ": of " + kills + " kills, " + old + " left the old image");
  }

  private int putAndKill(Path image, Path file, int delayNanos)
      throws IOException, InterruptedException {
    try (WatchService changes = folder.getFileSystem().newWatchService()) {
      folder.register(changes, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
      Process put = new ProcessBuilder(HopResult.command("disk", "put", image, file)).start();
      try {
        boolean writing = false;
        while (!writing && put.isAlive()) {
          writing = changes.poll(1, TimeUnit.SECONDS) != null;
        }
        LockSupport.parkNanos(delayNanos);
      } finally {
        put.destroyForcibly();
      }
      return put.waitFor();
    }
  }
}
