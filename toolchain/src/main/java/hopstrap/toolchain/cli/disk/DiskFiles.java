package hopstrap.toolchain.cli.disk;

import hopstrap.machine.atari.disk.Atr;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A disk in memory, as the subcommands see it, whichever system it belongs to. A refusal is a
 * {@link hopstrap.disk.DiskException}. Names may be given in lower case.
 */
interface DiskFiles {
  /** One file. Reading it fails if it is damaged. */
  interface StoredFile {
    String name();

    byte[] bytes();

    /** Its lines, if it is a text. */
    Optional<List<String>> lines(boolean numbered);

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

  /** The directory and the free space, as a table to print. */
  List<String> listing();

  /** The files, without the entries that only guard the system's own places. */
  List<StoredFile> files();

  StoredFile file(String name);

  /** The faults of the image and the directory, through which whole files may be lost. */
  List<String> losses();

  /** Every fault, each with its place. */
  List<String> faults();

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
