package hopstrap.toolchain.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.UUID;

/** Reads and replaces the host's files. Whatever goes wrong becomes a {@link Failure} in words. */
public final class HostFiles {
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
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(megabytes << 20);
      if (in.read() >= 0) {
        throw Failure.of(file, "it is larger than " + megabytes + " MB");
      }
      return bytes;
    } catch (IOException e) {
      throw Failure.of(file, "cannot read it: " + reason(e));
    }
  }

  /** Writes a file beside its place and renames it, so that it is either all old or all new. */
  public static void write(Path file, byte[] bytes) {
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), bytes);
      } else if (!Files.isRegularFile(file)) {
        Files.write(file, bytes); // A device or a pipe must stay what it is.
      } else if (Files.isWritable(file)) {
        replace(file.toRealPath(), bytes);
      } else {
        throw new AccessDeniedException(file.toString());
      }
    } catch (IOException e) {
      throw Failure.of(file, "cannot write it: " + reason(e));
    }
  }

  /** Fails as {@link #write} would, so that a command can check all its files before it starts. */
  public static void requireWritable(Path file) {
    Path target = Files.exists(file) ? file : file.toAbsolutePath().resolveSibling("");
    if (Files.isDirectory(file)) {
      throw Failure.of(file, "cannot write it: it is a folder");
    }
    if (!Files.isWritable(target)) {
      String why = Files.exists(target) ? "permission denied" : "no such folder";
      throw Failure.of(file, "cannot write it: " + why);
    }
  }

  /** Whether two names lead to one file, which need not exist yet. */
  public static boolean same(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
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

  private static void replace(Path file, byte[] bytes) throws IOException {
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
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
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
