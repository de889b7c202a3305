package hopstrap.machine.atari.disk;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/**
 * The files in one drive. A name is in capitals, as {@code NAME.EXT} or {@code NAME}. A refusal is
 * an {@link IoError}, and changes nothing.
 */
public interface FileStore {
  /** A line of the directory. */
  record Entry(String name, int sectors, boolean locked) {}

  List<Entry> list();

  byte[] read(String name);

  /** Stores a file, in place of any of that name. */
  void write(String name, byte[] bytes);

  /** Adds to the end of a file. */
  default void append(String name, byte[] bytes) {
    if (bytes.length > 0) {
      byte[] old = read(name);
      write(name, ByteBuffer.allocate(old.length + bytes.length).put(old).put(bytes).array());
    }
  }

  /** The most bytes that can be added to a file of this length. */
  default int roomAfter(int length) {
    return (freeSectors() + sectorsFor(length)) * sectorBytes() - length;
  }

  void delete(String name);

  /** Gives a file a name that no other has. */
  void rename(String name, String newName);

  void setLocked(String name, boolean locked);

  int freeSectors();

  /** The bytes of a file that one sector holds. */
  int sectorBytes();

  /** Whether a program that reads on after a file's end may get its last sector again. */
  default boolean repeatsLastSector() {
    return true;
  }

  default Optional<Entry> find(String name) {
    return list().stream().filter(entry -> entry.name().equals(name)).findFirst();
  }

  /** The sectors that a file takes. An empty one has a sector too. */
  default int sectorsFor(int bytes) {
    return Math.max(1, (bytes + sectorBytes() - 1) / sectorBytes());
  }
}
