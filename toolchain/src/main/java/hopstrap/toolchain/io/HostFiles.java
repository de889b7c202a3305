package hopstrap.toolchain.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** Reads and replaces the host's files. Whatever goes wrong becomes a {@link Failure} in words. */
public final class HostFiles {
  /** As many links in a row as Linux follows. */
  private static final int MOST_LINKS = 40;

  private HostFiles() {}

  /** The ending of a file's name in lower case, with its dot, or nothing if it has none. */
  public static String ending(Path file) {
    return FileNames.ending(file);
  }

  public static byte[] read(Path file) {
    return read(file, FileProvider.MOST_MEGABYTES);
  }

  /** The bytes of a file, which is refused if it has more than so many megabytes. */
  public static byte[] read(Path file, int megabytes) {
    try {
      InputStream in = Files.newInputStream(file);
      try {
        byte[] bytes = in.readNBytes(megabytes << 20);
        if (in.read() >= 0) {
          throw Failure.of(file, "it is larger than " + megabytes + " MB");
        }
        return bytes;
      } finally {
        FileTurn.closeWhenSafe(file, in);
      }
    } catch (IOException e) {
      throw Failure.of(file, "cannot read it: " + reason(e));
    }
  }

  /**
   * Writes a file beside its place and renames it, so that it is either all old or all new. It
   * waits for a command that has reserved the file.
   */
  public static void write(Path file, byte[] bytes) {
    Reservation.writing(List.of(file), () -> writeNow(file, bytes));
  }

  /** As {@link #write}, unless the file exists by the time of the renaming. Returns which. */
  public static boolean create(Path file, byte[] bytes) {
    try {
      if (Files.exists(file)) {
        return false;
      }
      place(destination(file), bytes);
      return true;
    } catch (FileAlreadyExistsException meanwhile) {
      return false;
    } catch (IOException e) {
      throw cannotWrite(file, reason(e));
    }
  }

  /** Fails as {@link #write} would, so that a command can check all its files before it starts. */
  public static void requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw cannotWrite(file, "it is a folder");
    }
    try {
      Path target = Files.exists(file) ? file : destination(file).resolveSibling("");
      if (!Files.isWritable(target)) {
        throw cannotWrite(file, Files.exists(target) ? "permission denied" : "no such folder");
      }
    } catch (IOException e) {
      throw cannotWrite(file, reason(e));
    }
  }

  /** Whether two names lead to one file, which need not exist yet. */
  public static boolean same(Path one, Path other) {
    try {
      return (Files.exists(one) && Files.exists(other))
          ? Files.isSameFile(one, other)
          : destination(one).normalize().equals(destination(other).normalize());
    } catch (IOException leadsNowhere) {
      return one.equals(other);
    }
  }

  /** Creates a folder and those above it. */
  public static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw Failure.of(folder, "cannot create the folder: " + reason(e));
    }
  }

  private static void writeNow(Path file, byte[] bytes) {
    try {
      if (!Files.exists(file)) {
        place(destination(file), bytes, StandardCopyOption.ATOMIC_MOVE);
      } else if (!Files.isRegularFile(file)) {
        Files.write(file, bytes); // A device or a pipe must stay what it is.
      } else if (Files.isWritable(file)) {
        place(file.toRealPath(), bytes, StandardCopyOption.ATOMIC_MOVE);
      } else {
        throw new AccessDeniedException(file.toString());
      }
    } catch (IOException e) {
      throw cannotWrite(file, reason(e));
    }
  }

  /** Where a name leads when its links are followed, though no file may be there yet. */
  private static Path destination(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links go round in a circle");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    Path folder = path.resolveSibling("");
    return Files.isDirectory(folder) ? folder.toRealPath().resolve(FileNames.of(path)) : path;
  }

  private static void place(Path file, byte[] bytes, CopyOption... how) throws IOException {
    Path draft = file.resolveSibling(".hop-" + UUID.randomUUID());
    draft.toFile().deleteOnExit(); // Ctrl-C runs no finally block.
    try {
      try (FileChannel out =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) {
          out.write(rest);
        }
        out.force(true);
      }
      PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (old != null && Files.exists(file)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.move(draft, file, how);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Failure cannotWrite(Path file, String why) {
    return Failure.of(file, "cannot write it: " + why);
  }

  /** What went wrong, in words for the end of a message. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String words = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
    return words == null ? e.getClass().getSimpleName() : words.toLowerCase(Locale.ROOT);
  }
}
