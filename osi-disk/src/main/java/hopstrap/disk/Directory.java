package hopstrap.disk;

import static hopstrap.disk.DiskSize.PAGE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The directory as it stood when it was read: two sectors of a page, with 32 slots in each. A slot
 * holds six characters and a first and last track, or starts with {@code #} if it is free.
 */
final class Directory {
  private static final int SECTORS = 2;
  private static final int NAME_BYTES = 6;
  private static final int SLOT_BYTES = 8;
  private static final int SLOTS_PER_SECTOR = PAGE / SLOT_BYTES;
  private static final int SLOTS = SECTORS * SLOTS_PER_SECTOR;
  private static final byte[] FREE_SLOT = "######\0\0".getBytes(ISO_8859_1);

  /** OS-65D takes a name that starts with a digit for a track number. */
  private static final Pattern NEW_NAME = Pattern.compile("[A-Z][!-~]{0,5}");

  private static final Pattern LEGIBLE_NAME = Pattern.compile("[!-~][ -~]*");

  private final Disk disk;
  private final int track;
  private final Map<Integer, DirectoryEntry> entries = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();
  private int legibleSectors;

  /** Reads as much of the directory as is legible. */
  Directory(Disk disk) {
    this.disk = disk;
    this.track = disk.size().directoryTrack();
    TrackReading reading = new TrackReading(disk, track);
    for (int sector = 1; sector <= SECTORS; sector++) {
      try {
        readSector(sector, reading.sector(sector));
      } catch (DiskException e) {
        faults.add(e.getMessage());
      }
    }
  }

  /** Writes a directory with every slot free. */
  static void format(Disk disk) {
    ByteBuffer page = ByteBuffer.allocate(PAGE);
    while (page.hasRemaining()) {
      page.put(FREE_SLOT);
    }
    Sectors.writeTrack(disk, disk.size().directoryTrack(), List.of(page.array(), page.array()));
  }

  /** Whether the disk has a directory at all, be it only in part. */
  boolean exists() {
    return legibleSectors > 0;
  }

  List<DirectoryEntry> entries() {
    return List.copyOf(entries.values());
  }

  /** What kept a sector or a slot from being read. */
  List<String> faults() {
    return faults.stream().distinct().toList();
  }

  /** The first entry of a name, which is the one that OS-65D finds. */
  Optional<DirectoryEntry> find(String name) {
    return slotOf(name).map(entries::get);
  }

  /** Enters a file, in place of any of the same name. */
  void put(DirectoryEntry entry) {
    int slot = slotOf(entry.name()).orElseGet(() -> slotForNew(entry.name()));
    ByteBuffer bytes = ByteBuffer.allocate(SLOT_BYTES);
    bytes.put((entry.name() + " ".repeat(NAME_BYTES)).getBytes(ISO_8859_1), 0, NAME_BYTES);
    bytes.put(Bcd.encode(entry.firstTrack())).put(Bcd.encode(entry.lastTrack()));
    writeSlot(slot, bytes.array());
  }

  void remove(String name) {
    slotOf(name).ifPresent(slot -> writeSlot(slot, FREE_SLOT));
  }

  private void readSector(int sector, byte[] page) {
    String place = "track " + track + ", sector " + sector + ": ";
    if (page.length != PAGE) {
      faults.add(place + "it has " + page.length / PAGE + " pages, where a directory has one");
      return;
    }
    legibleSectors++;
    for (int i = 0; i < SLOTS_PER_SECTOR; i++) {
      int at = i * SLOT_BYTES;
      if (page[at] == '#' || page[at] == 0) {
        continue;
      }
      String name = new String(page, at, NAME_BYTES, ISO_8859_1);
      int first = Bcd.decode(page[at + NAME_BYTES]);
      int last = Bcd.decode(page[at + NAME_BYTES + 1]);
      if (!LEGIBLE_NAME.matcher(name).matches()) {
        faults.add(place + "the name in entry " + (i + 1) + " is not legible");
      } else if (first < 0 || last < first || last >= disk.size().tracks()) {
        faults.add(
            String.format(
                "%s%s has the impossible tracks %X to %X",
                place, name.strip(), page[at + NAME_BYTES], page[at + NAME_BYTES + 1]));
      } else {
        int slot = (sector - 1) * SLOTS_PER_SECTOR + i;
        entries.put(slot, new DirectoryEntry(name.strip(), first, last));
      }
    }
  }

  private Optional<Integer> slotOf(String name) {
    return entries.entrySet().stream()
        .filter(slot -> slot.getValue().name().equals(name))
        .map(slot -> slot.getKey())
        .findFirst();
  }

  private int slotForNew(String name) {
    if (!NEW_NAME.matcher(name).matches()) {
      throw new DiskException(
          "'"
              + name
              + "' cannot be a name on the disk: a name is a capital letter"
              + " and up to five more ASCII characters, with no space");
    }
    return IntStream.range(0, SLOTS)
        .filter(slot -> !entries.containsKey(slot))
        .findFirst()
        .orElseThrow(
            () -> new DiskException("the directory is full: it has " + SLOTS + " entries"));
  }

  private void writeSlot(int slot, byte[] bytes) {
    int sector = slot / SLOTS_PER_SECTOR + 1;
    byte[] page = Sectors.read(disk, track, sector);
    System.arraycopy(bytes, 0, page, slot % SLOTS_PER_SECTOR * SLOT_BYTES, SLOT_BYTES);
    Sectors.write(disk, track, sector, page);
  }
}
