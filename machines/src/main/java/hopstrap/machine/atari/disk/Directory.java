package hopstrap.machine.atari.disk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Sectors 361 to 368, with eight slots each. A slot is its flags, the file's count of sectors, its
 * first sector, and its name.
 */
final class Directory {
  static final int FIRST = 361;
  static final int END = 369;

  private static final int SLOTS_PER_SECTOR = 8;
  private static final int SLOT_SIZE = 16;

  private final Atr image;

  Directory(Atr image) {
    this.image = image;
  }

  /** The slots of as many sectors as the image has. */
  List<Slot> slots() {
    List<Slot> slots = new ArrayList<>();
    for (int sector = FIRST; sector < END && image.has(sector); sector++) {
      ByteBuffer bytes = Atr.words(image.read(sector));
      for (int i = 0; i < SLOTS_PER_SECTOR; i++) {
        int flags = bytes.get() & 0xFF;
        int sectors = bytes.getChar();
        int first = bytes.getChar();
        byte[] name = new byte[FileName.LENGTH];
        bytes.get(name);
        FileName padded = new FileName(new String(name, ISO_8859_1));
        slots.add(new Slot(slots.size(), flags, sectors, first, padded));
      }
    }
    return slots;
  }

  void save(Slot slot) {
    byte[] bytes = image.read(sectorOf(slot));
    Atr.words(bytes)
        .position(slot.number() % SLOTS_PER_SECTOR * SLOT_SIZE)
        .put((byte) slot.flags())
        .putChar((char) slot.sectors())
        .putChar((char) slot.first())
        .put(slot.name().padded().getBytes(ISO_8859_1));
    image.write(sectorOf(slot), bytes);
  }

  /** The slots that DOS 2 would misread, and the files that it would not find. */
  List<String> losses() {
    List<String> faults = new ArrayList<>();
    boolean ended = false;
    for (Slot slot : slots()) {
      if (ended && slot.isFile()) {
        faults.add(place(slot) + slot + " comes after the end of the directory");
      } else if (!ended && !slot.isFile() && !slot.isFree()) {
        String flags = String.format(Locale.ROOT, "$%02X", slot.flags());
        faults.add(place(slot) + slot + " has the flags " + flags + ", which DOS 2 does not use");
      }
      ended |= slot.isBlank();
    }
    return faults;
  }

  /** How a fault of a slot begins. */
  static String place(Slot slot) {
    return "sector " + sectorOf(slot) + ": ";
  }

  private static int sectorOf(Slot slot) {
    return FIRST + slot.number() / SLOTS_PER_SECTOR;
  }
}
