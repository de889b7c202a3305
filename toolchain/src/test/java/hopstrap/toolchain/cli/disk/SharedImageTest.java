package hopstrap.toolchain.cli.disk;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.disk.Volume;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Reservation;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Drives;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Commands that change one image at the same time. They are threads, or processes with {@code
 * -Dhopstrap.processes=true}, which takes much longer.
 */
class SharedImageTest {
  private static final boolean PROCESSES = Boolean.getBoolean("hopstrap.processes");
  private static final int COMMANDS = 8;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"d.os8", "d.os5", "d.65d", "d.atr"})
  void eightPutsLoseNoFileAndLeaveNoLitter(String name) {
    Path image = newImage(name);
    List<Integer> statuses =
        atOnce(
            n -> {
              Object[] put = {"disk", "put", image, "--empty", "F" + n};
              return PROCESSES ? start(put).onExit().join().exitValue() : hop(put).status();
            });
    assertThat(statuses).containsOnly(0);
    assertThat(files(image)).hasSize(COMMANDS);
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void runsTakeTurnsToo() throws IOException {
    Path image = newImage("d.atr");
    hop("disk", "put", image, Files.writeString(folder.resolve("in.txt"), "text\n"), "IN");
    Path copier = folder.resolve("number.xex");
    hop("build", Checkout.ROOT.resolve("examples/number.c02"), "-o", copier);
    List<Integer> statuses =
        atOnce(
            n -> HopResult.hopTyping("IN\nF" + n + "\n", "run", copier, "--disk", image).status());
    assertThat(statuses).containsOnly(0);
    assertThat(files(image)).hasSize(COMMANDS);
  }

  /** The holder reads the image, which must not end its lock, and then replaces it. */
  @Test
  void anotherProcessWaitsAndThenChangesTheNewImage() throws IOException, InterruptedException {
    Path image = newImage("d.atr");
    Process other;
    Reservation held = Reservation.await(List.of(image), Duration.ZERO, line -> {});
    try (held) {
      HostFiles.read(image);
      other = start("disk", "put", image, "--empty", "F2");
      assertThat(other.errorReader().readLine())
          .isEqualTo(image + ": waiting for another hop command to end");
      hop("disk", "put", image, "--empty", "F1");
    }
    assertThat(other.waitFor()).isZero();
    assertThat(files(image)).containsExactly("F1", "F2");
  }

  @Test
  void aWaitInVainNamesTheBusyFileAndHoldsNoOther() {
    Path free = newImage("free.atr");
    Path image = newImage("d.atr");
    Reservation held = Reservation.await(List.of(image), Duration.ZERO, line -> {});
    try (held) {
      Reservation second =
          inThread(() -> Reservation.await(List.of(free, image), Duration.ZERO, line -> {})).join();
      assertThat(second.busy()).contains(image);
      try (Reservation third = Reservation.await(List.of(free), Duration.ZERO, line -> {})) {
        assertThat(third.busy()).isEmpty();
      }
    }
  }

  @Test
  void aRunDoesNotSaveOverAChangeThatItHasNotSeen() {
    Path image = newImage("d.os8");
    Drives drives = new Drives(Target.OSI, List.of(image));
    new Volume(drives.osi().get(0)).write("F1", new byte[1]);
    hop("disk", "put", image, "--empty", "F2");
    assertThatThrownBy(drives::save).hasMessageContaining("something else has changed it");
    assertThat(files(image)).containsExactly("F2");
  }

  private Path newImage(String name) {
    Path image = folder.resolve(name);
    assertThat(hop("disk", "new", image).status()).isZero();
    return image;
  }

  private static List<String> files(Path image) {
    return hop("disk", "ls", image)
        .out()
        .lines()
        .map(row -> row.split(" ", -1)[0])
        .filter(name -> name.matches("F\\d"))
        .toList();
  }

  private static List<Integer> atOnce(IntFunction<Integer> command) {
    List<CompletableFuture<Integer>> started =
        IntStream.range(0, COMMANDS).mapToObj(n -> inThread(() -> command.apply(n))).toList();
    return started.stream().map(CompletableFuture::join).toList();
  }

  private static <T> CompletableFuture<T> inThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
  }

  private static Process start(Object... arguments) {
    try {
      return new ProcessBuilder(HopResult.command(arguments)).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
