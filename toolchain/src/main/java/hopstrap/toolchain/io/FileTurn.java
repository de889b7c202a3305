package hopstrap.toolchain.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One thread's sole right to replace a file, among all the processes of {@code hop}. It is the
 * system's lock on the file itself, so it needs no file of its own and ends with its process.
 *
 * <p>Such a lock has two traps. It stays with the old file when a new one is renamed over that, so
 * whoever gets it must see that the name still leads there. And a process loses it by closing any
 * channel to the file, so every channel is closed through {@link #closeWhenSafe}.
 */
final class FileTurn {
  /** The turns of this process. Its monitor guards the whole class. */
  private static final List<FileTurn> TAKEN = new ArrayList<>();

  private final Path file;
  private final Thread owner = Thread.currentThread();
  private final List<Closeable> channels = new ArrayList<>();

  private FileTurn(Path file) {
    this.file = file;
  }

  /**
   * The turn, unless another thread or process has it. Where there is nothing to lock, or the
   * system has no such locks, or this thread has the turn already, it is one that holds nothing.
   */
  static Optional<FileTurn> tryTake(Path file) {
    FileTurn turn = new FileTurn(file);
    synchronized (TAKEN) {
      Optional<FileTurn> earlier = on(file);
      if (earlier.isPresent()) {
        return earlier.get().owner.equals(turn.owner) ? Optional.of(turn) : Optional.empty();
      }
      try {
        if (isLockable(file) && !turn.lock()) {
          turn.end();
          return Optional.empty();
        }
        TAKEN.add(turn);
      } catch (IOException cannotLock) {
        turn.end();
      }
      return Optional.of(turn);
    }
  }

  /** Closes a channel to a file now, or else when the turn on that file ends. */
  static void closeWhenSafe(Path file, Closeable channel) {
    synchronized (TAKEN) {
      on(file).ifPresentOrElse(turn -> turn.channels.add(channel), () -> close(channel));
    }
  }

  void end() {
    synchronized (TAKEN) {
      TAKEN.remove(this);
      channels.forEach(FileTurn::close);
      channels.clear();
    }
  }

  /** Whether the lock was free, and is on the file that now has the name. */
  private boolean lock() throws IOException {
    if (open().tryLock() == null) {
      return false;
    }
    try {
      // Java refuses a second lock on the very same file, and tells files apart in no other way.
      open().tryLock();
      return false;
    } catch (OverlappingFileLockException sameFile) {
      return true;
    }
  }

  private FileChannel open() throws IOException {
    FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
    channels.add(channel);
    return channel;
  }

  /** A system whose files have no keys is Windows, where an open file cannot be replaced. */
  private static boolean isLockable(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return attributes.isRegularFile() && attributes.fileKey() != null;
  }

  private static Optional<FileTurn> on(Path file) {
    return TAKEN.stream().filter(turn -> HostFiles.same(turn.file, file)).findFirst();
  }

  private static void close(Closeable channel) {
    try {
      channel.close();
    } catch (IOException ignored) {
      // Nothing was written through it.
    }
  }
}
