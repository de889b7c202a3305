package hopstrap.toolchain.io;

import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Files that no other command replaces until this is closed. A command that changes a file reserves
 * it before it reads it. All the files are taken together or none is, so that two commands never
 * wait for each other.
 */
public final class Reservation implements AutoCloseable {
  /** How long a command waits for a file, unless waiting is all that it can do. */
  public static final Duration PATIENCE = Duration.ofSeconds(10);

  public static final Duration FOR_EVER = ChronoUnit.FOREVER.getDuration();

  /** A shorter wait is not worth a word. */
  private static final Duration SILENCE = Duration.ofSeconds(1);

  private static final Duration PAUSE = Duration.ofMillis(10);

  private final List<FileTurn> turns = new ArrayList<>();
  private Optional<Path> busy = Optional.empty();

  private Reservation() {}

  /**
   * Waits for some files, and gives up after a time.
   *
   * @param notices is given a line for the user, once the wait has grown long
   */
  public static Reservation await(
      Collection<Path> files, Duration patience, Consumer<String> notices) {
    Reservation reservation = new Reservation();
    Duration waited = Duration.ZERO;
    while (!reservation.tryTake(files) && waited.compareTo(patience) < 0) {
      if (waited.equals(SILENCE)) {
        notices.accept(reservation.busy.orElseThrow() + ": waiting for another hop command to end");
      }
      LockSupport.parkNanos(PAUSE.toNanos());
      waited = waited.plus(PAUSE);
    }
    return reservation;
  }

  /** Does some writing while the files are reserved, and fails if one of them stays busy. */
  public static void writing(Collection<Path> files, Runnable writing) {
    try (Reservation reservation = await(files, PATIENCE, unsaid -> {})) {
      if (reservation.busy.isPresent()) {
        throw Failure.of(reservation.busy.get(), "cannot write it: another hop command has it");
      }
      writing.run();
    }
  }

  /** The file for which it has waited in vain, if any. It then holds none. */
  public Optional<Path> busy() {
    return busy;
  }

  @Override
  public void close() {
    turns.forEach(FileTurn::end);
    turns.clear();
  }

  private boolean tryTake(Collection<Path> files) {
    for (Path file : files) {
      Optional<FileTurn> turn = FileTurn.tryTake(file);
      if (turn.isEmpty()) {
        close();
        busy = Optional.of(file);
        return false;
      }
      turns.add(turn.get());
    }
    busy = Optional.empty();
    return true;
  }
}
