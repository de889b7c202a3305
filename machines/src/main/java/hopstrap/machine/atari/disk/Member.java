package hopstrap.machine.atari.disk;

import java.util.List;
import java.util.stream.Stream;

/**
 * A slot, with the directory that it is in.
 *
 * @param folders the names of the MyDOS folders that lead there from the main directory
 * @param directory the first sector of that directory
 */
public record Member(List<String> folders, int directory, Slot slot) {
  /** What stands between the names of a path. */
  public static final String SEPARATOR = "/";

  /** A slot of the main directory. */
  Member(Slot slot) {
    this(List.of(), Directory.FIRST, slot);
  }

  public boolean isFolder() {
    return slot.kind() == Slot.FOLDER;
  }

  /** The names of its folders, and then its own. */
  List<String> names() {
    return Stream.concat(folders.stream(), Stream.of(slot.toString())).toList();
  }

  Member with(Slot other) {
    return new Member(folders, directory, other);
  }

  /** The sector that holds the slot. */
  int sector() {
    return directory + slot.number() / Directory.SLOTS_PER_SECTOR;
  }

  /** How a fault of the slot begins. */
  String place() {
    return "sector " + sector() + ": ";
  }

  /** Its path, such as {@code GAMES/CHESS.XEX}. */
  @Override
  public String toString() {
    return String.join(SEPARATOR, names());
  }
}
