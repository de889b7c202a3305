package hopstrap.toolchain.cli;

import hopstrap.toolchain.host.WatchedFiles;
import hopstrap.toolchain.io.Streams;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The waiting of {@code --watch}. */
final class Watch {
  private static final long LEAST_PAUSE_MILLIS = 25;

  /** A pause is at least so many times as long as a look, however many files there are. */
  private static final int PAUSE_PER_LOOK = 8;

  /** An editor may save in steps, so a change counts when the files have lain still for so long. */
  private static final long STILL_MILLIS = 15;

  private static final int MOST_TRIES = 20;

  /** Ends a run whose files have changed. */
  static final class Interruption extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private Watch() {}

  static void announce(Streams streams) {
    Streams.flush(streams.out());
    streams.err().println("Watching for changes. Ctrl-C ends it.");
  }

  /** What throws an {@link Interruption} when it is called after a change. */
  static Runnable interrupter(WatchedFiles files) {
    return () -> {
      if (files.hasChanged()) {
        throw new Interruption();
      }
    };
  }

  /** Returns true once any of the files has changed, or false if the thread is interrupted. */
  static boolean awaitChange(Collection<WatchedFiles> watched) {
    try {
      while (true) {
        long start = System.nanoTime();
        List<WatchedFiles> changed = watched.stream().filter(WatchedFiles::hasChanged).toList();
        if (!changed.isEmpty()) {
          awaitStillness(changed);
          return true;
        }
        long look = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        Thread.sleep(Math.max(LEAST_PAUSE_MILLIS, PAUSE_PER_LOOK * look));
      }
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** It gives up at last, since a folder with a log in it may never lie still. */
  private static void awaitStillness(List<WatchedFiles> changed) throws InterruptedException {
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      List<WatchedFiles> now = changed.stream().map(WatchedFiles::anew).toList();
      Thread.sleep(STILL_MILLIS);
      if (now.stream().noneMatch(WatchedFiles::hasChanged)) {
        return;
      }
    }
  }
}
