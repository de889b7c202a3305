package hopstrap.machine.atari.disk;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The sectors of a file. The last three bytes of each are the file's number (six bits), the next
 * sector (ten bits, 0 for none), and how many of the bytes before them belong to the file.
 *
 * @param sectors as far as they are sound
 * @param fault why they end too soon
 */
record Chain(List<Integer> sectors, Optional<String> fault) {
  static final int TRAILER = 3;

  static Chain follow(Atr image, Slot file) {
    Set<Integer> sectors = new LinkedHashSet<>();
    String from = Directory.place(file);
    for (int sector = file.first(); sector != 0; sector = next(image.read(sector))) {
      Optional<String> fault = stray(image, sector, sectors).map(from::concat);
      if (fault.isEmpty()) {
        from = "sector " + sector + ": ";
        fault = foreign(image.read(sector), file).map(from::concat);
      }
      if (fault.isPresent()) {
        return broken(sectors, fault.get(), file);
      }
      sectors.add(sector);
    }
    if (sectors.size() < file.sectors()) {
      String counts = sectors.size() + " of its " + file.sectors() + " sectors";
      return broken(sectors, from + "the file ends here, after " + counts, file);
    }
    return new Chain(List.copyOf(sectors), Optional.empty());
  }

  /** Spreads a file over these sectors, which are just enough. */
  static void write(Atr image, int number, List<Integer> sectors, byte[] bytes) {
    int room = image.sectorSize() - TRAILER;
    for (int i = 0; i < sectors.size(); i++) {
      int count = Math.min(room, bytes.length - i * room);
      int next = i + 1 < sectors.size() ? sectors.get(i + 1) : 0;
      byte[] sector = new byte[image.sectorSize()];
      System.arraycopy(bytes, i * room, sector, 0, count);
      sector[room] = (byte) (number << 2 | next >> 8);
      sector[room + 1] = (byte) next;
      sector[room + 2] = (byte) count;
      image.write(sectors.get(i), sector);
    }
  }

  byte[] read(Atr image) {
    if (fault.isPresent()) {
      throw new IoError(Status.BROKEN_FILE, fault.get());
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    sectors.stream().map(image::read).forEach(sector -> bytes.write(sector, 0, count(sector)));
    return bytes.toByteArray();
  }

  /** What is wrong with a link to a sector. */
  private static Optional<String> stray(Atr image, int sector, Set<Integer> seen) {
    String link = "it leads to sector " + sector;
    if (!image.has(sector) || sector >= Vtoc.SECOND_SECTOR) {
      return Optional.of(link + ", which is not on the disk");
    }
    if (Vtoc.isSystem(sector)) {
      return Optional.of(link + ", which belongs to the DOS");
    }
    return seen.contains(sector) ? Optional.of(link + " again") : Optional.empty();
  }

  /** Why a sector cannot be one of this file's. */
  private static Optional<String> foreign(byte[] sector, Slot file) {
    int number = (sector[sector.length - TRAILER] & 0xFF) >> 2;
    if (number != file.number()) {
      return Optional.of("it is marked for file " + number + ", not " + file.number());
    }
    return count(sector) > sector.length - TRAILER
        ? Optional.of("it counts " + count(sector) + " bytes, more than it can hold")
        : Optional.empty();
  }

  private static Chain broken(Set<Integer> sectors, String fault, Slot file) {
    return new Chain(new ArrayList<>(sectors), Optional.of(fault + " (" + file + ")"));
  }

  private static int next(byte[] sector) {
    return (sector[sector.length - TRAILER] & 3) << 8 | (sector[sector.length - 2] & 0xFF);
  }

  private static int count(byte[] sector) {
    return sector[sector.length - 1] & 0xFF;
  }
}
