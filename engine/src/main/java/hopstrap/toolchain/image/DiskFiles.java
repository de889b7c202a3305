package hopstrap.toolchain.image;

import hopstrap.disk.DiskException;
import hopstrap.machine.atari.disk.Atr;
import hopstrap.machine.atari.disk.Density;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.Misuse;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A disk in memory, as {@code hop disk} sees it, whichever system it belongs to. A refusal is a
 * {@link hopstrap.disk.DiskException}. Names may be given in lower case.
 */
public interface DiskFiles {
  /** One file. Reading it fails if it is damaged. */
  interface StoredFile {
    String name();

    byte[] bytes();

    /** Its lines, if it is a text. */
    Optional<List<String>> lines(boolean numbered);

    /** What is odd about it, though it can be read. */
    default Optional<String> warning() {
      return Optional.empty();
    }

    /** The names of the folders that it lies in, from the outermost. */
    default List<String> folders() {
      return List.of();
    }

    /** What a file of the host that holds it is called, before the ending. */
    default String stem() {
      return name();
    }

    /** That ending, with its dot. */
    default String ending(boolean text) {
      return text ? ".txt" : ".bin";
    }
  }

  /** The disk in an image, whose contents tell its kind. */
  static DiskFiles open(byte[] image) {
    return Atr.isAtr(image) ? Dos2Files.open(image) : Os65dFiles.open(image);
  }

  /** The same, for a file. Where its contents tell no kind, its ending tells which to blame. */
  static DiskFiles open(Path file, byte[] image) {
    try {
      return open(image);
    } catch (DiskException unknown) {
      if (FileNames.ending(file).equals(Dos2Files.ENDING)) {
        return Dos2Files.open(image);
      }
      throw unknown;
    }
  }

  /** A formatted disk with no files, of the kind that a file's ending tells. */
  static DiskFiles create(Path file, Optional<String> inches, Optional<Density> density) {
    String ending = FileNames.ending(file);
    boolean hasDensity = ending.equals(Dos2Files.ENDING);
    if (hasDensity ? inches.isPresent() : density.isPresent()) {
      throw new Misuse("--size is for an OSI disk, and --density for an Atari's");
    }
    return hasDensity
        ? Dos2Files.create(density.orElse(Density.SINGLE))
        : Os65dFiles.create(ending, inches);
  }

  /** The same files on a new disk. */
  default DiskFiles copy(Density density) {
    throw new Misuse("--density is for an Atari disk");
  }

  /** The directory and the free space, as a table to print. */
  List<String> listing();

  /** The files, without the entries that only guard the system's own places. */
  List<StoredFile> files();

  StoredFile file(String name);

  /** The faults of the image and the directory, through which whole files may be lost. */
  List<String> losses();

  /** Every fault, each with its place. */
  List<String> faults();

  /** What is odd about the disk, and no fault. */
  default List<String> warnings() {
    return List.of();
  }

  /** The name that a file of the host gets if it is given none. */
  default String nameFor(String hostName) {
    return hostName.replaceFirst("\\.[^.]*$", "");
  }

  /** Stores seven-bit lines in the system's own form of text, in so many tracks if given. */
  void putText(String name, List<String> lines, OptionalInt tracks);

  void putBytes(String name, byte[] bytes, OptionalInt tracks);

  void delete(String name);

  /** The image, in the format in which it was opened or created. */
  byte[] image();

  /** The image in the format of an ending. */
  byte[] image(String ending);
}
