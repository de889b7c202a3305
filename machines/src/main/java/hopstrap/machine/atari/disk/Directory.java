package hopstrap.machine.atari.disk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Eight sectors in a row, with eight slots each: 361 to 368, or those of a MyDOS folder. A slot is
 * its flags, the file's count of sectors, its first sector, and its name.
 */
final class Directory {
  static final int SECTORS = 8;
  static final int SLOTS_PER_SECTOR = 8;

  static final int FIRST = 361;
  static final int END = FIRST + SECTORS;

  private static final int SLOT_SIZE = 16;

  /** Every slot, of as many sectors as the image has. */
  private final List<Member> slots = new ArrayList<>();

  private Directory(Atr image, List<String> folders, int start) {
    for (int sector = start; sector < start + SECTORS && image.has(sector); sector++) {
      ByteBuffer bytes = Atr.words(image.read(sector));
      for (int i = 0; i < SLOTS_PER_SECTOR; i++) {
        int flags = bytes.get() & 0xFF;
        int sectors = bytes.getChar();
        int first = bytes.getChar();
        byte[] name = new byte[FileName.LENGTH];
        bytes.get(name);
        FileName padded = new FileName(new String(name, ISO_8859_1));
        slots.add(
            new Member(folders, start, new Slot(slots.size(), flags, sectors, first, padded)));
      }
    }
  }

  static Directory main(Atr image) {
    return new Directory(image, List.of(), FIRST);
  }

  static Directory of(Atr image, Member folder) {
    return new Directory(image, folder.names(), folder.slot().first());
  }

  static void save(Atr image, Member member) {
    Slot slot = member.slot();
    byte[] bytes = image.read(member.sector());
    Atr.words(bytes)
        .position(slot.number() % SLOTS_PER_SECTOR * SLOT_SIZE)
        .put((byte) slot.flags())
        .putChar((char) slot.sectors())
        .putChar((char) slot.first())
        .put(slot.name().padded().getBytes(ISO_8859_1));
    image.write(member.sector(), bytes);
  }

  /** Its files and folders. */
  List<Member> members() {
    return slots.stream().filter(Directory::isUsed).toList();
  }

  Member freeSlot() {
    return slots.stream()
        .filter(member -> member.slot().isFree())
        .findFirst()
        .orElseThrow(
            () -> new IoError(Status.DIRECTORY_FULL, "the directory is full: it has 64 files"));
  }

  /** The slots that the DOS would misread, and the files that it would not find. */
  List<String> losses() {
    List<String> faults = new ArrayList<>();
    boolean ended = false;
    for (Member member : slots) {
      Slot slot = member.slot();
      if (ended && isUsed(member)) {
        faults.add(member.place() + member + " comes after the end of the directory");
      } else if (!ended && !isUsed(member) && !slot.isFree()) {
        String flags = String.format(Locale.ROOT, "$%02X", slot.flags());
        faults.add(
            member.place() + member + " has the flags " + flags + ", which DOS 2 does not use");
      }
      ended |= slot.isBlank();
    }
    return faults;
  }

  private static boolean isUsed(Member member) {
    return member.slot().isFile() || member.isFolder();
  }
}
