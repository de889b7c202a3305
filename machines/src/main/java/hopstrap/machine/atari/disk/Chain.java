package hopstrap.machine.atari.disk;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The sectors of a file. The last three bytes of each are the file's number (six bits), the next
 * sector (ten bits, 0 for none), and how many of the bytes before them belong to the file. A file
 * with MyDOS's long links has no number, and 16 bits for the next sector.
 *
 * @param sectors as far as they are sound
 * @param fault why they end too soon
 * @param mark the number that they all bear in place of the file's own, if they do
 */
record Chain(List<Integer> sectors, Optional<String> fault, OptionalInt mark) {
  static final int TRAILER = 3;

  /**
   * Some makers of images mark every file's sectors for file 0. So one wrong number is accepted, if
   * all the sectors bear it and they are just as many as the directory says.
   */
  static Chain follow(Atr image, Layout layout, Member file) {
    Chain strict = followStrictly(image, layout, file);
    Slot slot = file.slot();
    if (!strict.sectors.isEmpty() || slot.hasLongLinks() || !image.has(slot.first())) {
      return strict;
    }
    int mark = number(image.read(slot.first()));
    Chain other = follow(image, layout, file, mark);
    return other.fault.isEmpty() && other.sectors.size() == slot.sectors()
        ? new Chain(other.sectors, other.fault, OptionalInt.of(mark))
        : strict;
  }

  static Chain followStrictly(Atr image, Layout layout, Member file) {
    return follow(image, layout, file, file.slot().number());
  }

  private static Chain follow(Atr image, Layout layout, Member file, int number) {
    Slot slot = file.slot();
    Set<Integer> sectors = new LinkedHashSet<>();
    String from = file.place();
    for (int sector = slot.first(); sector != 0; sector = next(image.read(sector), slot)) {
      Optional<String> fault = stray(image, layout, slot, sector, sectors).map(from::concat);
      if (fault.isEmpty()) {
        from = "sector " + sector + ": ";
        fault = foreign(image.read(sector), slot, number).map(from::concat);
      }
      if (fault.isPresent()) {
        return broken(sectors, fault.get(), file);
      }
      sectors.add(sector);
    }
    if (sectors.size() < slot.sectors()) {
      String counts = sectors.size() + " of its " + slot.sectors() + " sectors";
      return broken(sectors, from + "the file ends here, after " + counts, file);
    }
    return new Chain(List.copyOf(sectors), Optional.empty(), OptionalInt.empty());
  }

  /** Writes each piece of a file to one of these sectors. */
  static void write(Atr image, Slot file, List<Integer> sectors, List<byte[]> pieces) {
    int room = image.sectorSize() - TRAILER;
    int number = file.hasLongLinks() ? 0 : file.number();
    for (int i = 0; i < sectors.size(); i++) {
      int count = pieces.get(i).length;
      int next = i + 1 < sectors.size() ? sectors.get(i + 1) : 0;
      byte[] sector = new byte[image.sectorSize()];
      System.arraycopy(pieces.get(i), 0, sector, 0, count);
      sector[room] = (byte) (number << 2 | next >> 8);
      sector[room + 1] = (byte) next;
      sector[room + 2] = (byte) count;
      image.write(sectors.get(i), sector);
    }
  }

  /** The bytes that each sector holds. */
  List<byte[]> pieces(Atr image) {
    if (fault.isPresent()) {
      throw new IoError(Status.BROKEN_FILE, fault.get());
    }
    return sectors.stream().map(image::read).map(it -> Arrays.copyOf(it, count(it))).toList();
  }

  byte[] read(Atr image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    pieces(image).forEach(piece -> bytes.write(piece, 0, piece.length));
    return bytes.toByteArray();
  }

  /** What is wrong with a link to a sector. */
  private static Optional<String> stray(
      Atr image, Layout layout, Slot file, int sector, Set<Integer> seen) {
    String link = "it leads to sector " + sector;
    if (!image.has(sector) || (sector >= Layout.SHORT_LINKS_END && !file.hasLongLinks())) {
      return Optional.of(link + ", which is not on the disk");
    }
    if (layout.isSystem(sector)) {
      return Optional.of(link + ", which belongs to the DOS");
    }
    return seen.contains(sector) ? Optional.of(link + " again") : Optional.empty();
  }

  /** Why a sector cannot be one of this file's. */
  private static Optional<String> foreign(byte[] sector, Slot file, int number) {
    if (!file.hasLongLinks() && number(sector) != number) {
      return Optional.of("it is marked for file " + number(sector) + ", not " + number);
    }
    return count(sector) > sector.length - TRAILER
        ? Optional.of("it counts " + count(sector) + " bytes, more than it can hold")
        : Optional.empty();
  }

  private static Chain broken(Set<Integer> sectors, String fault, Member file) {
    return new Chain(
        List.copyOf(sectors), Optional.of(fault + " (" + file + ")"), OptionalInt.empty());
  }

  private static int number(byte[] sector) {
    return (sector[sector.length - TRAILER] & 0xFF) >> 2;
  }

  private static int next(byte[] sector, Slot file) {
    int high = sector[sector.length - TRAILER] & (file.hasLongLinks() ? 0xFF : 3);
    return high << 8 | (sector[sector.length - 2] & 0xFF);
  }

  private static int count(byte[] sector) {
    return sector[sector.length - 1] & 0xFF;
  }
}
