package hopstrap.machine.atari;

import hopstrap.machine.atari.disk.FileStore;
import hopstrap.machine.atari.disk.IoError;
import hopstrap.machine.atari.disk.Status;
import java.util.Arrays;
import java.util.OptionalInt;

/** A file of D: while it is open. What is written reaches the drive when it is closed. */
final class OpenFile {
  /** The bytes of a sector that are not the file's. */
  private static final int TRAILER = 3;

  private final FileStore drive;
  private final String name;
  private final boolean writable;

  /** The most bytes that it may come to hold, or 0 if it may not grow. */
  private final int room;

  private byte[] bytes;
  private int length;
  private int position;
  private boolean changed;

  /** The length that it had when it was opened to be added to, if it was. */
  private OptionalInt appendsFrom = OptionalInt.empty();

  /**
   * Whether the DOS has had to fetch the last sector. It fetches the first when it opens a file.
   */
  private boolean hasLastSector;

  /** Whether it will hand that sector out again after it has reported the end. */
  private boolean repeats;

  private OpenFile(FileStore drive, String name, byte[] bytes, boolean writable, int room) {
    this.drive = drive;
    this.name = name;
    this.bytes = bytes;
    this.length = bytes.length;
    this.writable = writable;
    this.room = room;
  }

  static OpenFile reading(FileStore drive, byte[] bytes) {
    return new OpenFile(drive, "", bytes, false, 0);
  }

  /** A directory as text, which lies in no sectors. */
  static OpenFile listing(FileStore drive, byte[] text) {
    OpenFile file = reading(drive, text);
    file.hasLastSector = true;
    return file;
  }

  /** For reading and writing the bytes that the file has. */
  static OpenFile updating(FileStore drive, String name) {
    return new OpenFile(drive, name, drive.read(name), true, 0);
  }

  /** For a file that has just been made, and has one empty sector. */
  static OpenFile writing(FileStore drive, String name) {
    int room = (drive.freeSectors() + 1) * drive.sectorBytes();
    return new OpenFile(drive, name, new byte[0], true, room);
  }

  static OpenFile appending(FileStore drive, String name) {
    byte[] bytes = drive.read(name);
    int room = drive.roomAfter(bytes.length);
    if (room == 0) {
      throw new IoError(Status.DISK_FULL);
    }
    OpenFile file = new OpenFile(drive, name, bytes, true, bytes.length + room);
    file.position = bytes.length;
    file.appendsFrom = OptionalInt.of(bytes.length);
    return file;
  }

  /**
   * Where a program's buffer has room for a whole sector, DOS 2 fetches that straight into it. If
   * it is the file's last, the DOS fails to count its bytes as read.
   */
  void expect(int count) {
    int ahead = lastSector() - position;
    if (drive.repeatsLastSector() && !hasLastSector && lastSector() > 0 && ahead >= 0) {
      repeats = count - ahead >= drive.sectorBytes() + TRAILER;
    }
  }

  int get() {
    if (position == length) {
      if (repeats) {
        repeats = false;
        position = lastSector();
      }
      throw new IoError(Status.END_OF_FILE);
    }
    hasLastSector |= position >= lastSector();
    int value = bytes[position++] & 0xFF;
    return position == length ? value + Handler.LAST : value;
  }

  void put(int value) {
    if (!writable) {
      throw new IoError(Status.READ_ONLY);
    }
    if (position == length) {
      grow();
    }
    bytes[position++] = (byte) value;
    changed = true;
  }

  /** NOTE. The sectors are counted from 1 within the file, so the place is good only for POINT. */
  void note(Iocb iocb) {
    iocb.setWord(Iocb.ICAX3, position / drive.sectorBytes() + 1);
    iocb.set(Iocb.ICAX5, position % drive.sectorBytes());
  }

  void point(Iocb iocb) {
    int sectorStart = (iocb.word(Iocb.ICAX3) - 1) * drive.sectorBytes();
    int offset = iocb.get(Iocb.ICAX5);
    if (room > 0 || sectorStart < 0 || sectorStart > length) {
      throw new IoError(Status.INVALID_POINT);
    }
    if (offset > drive.sectorBytes() || sectorStart + offset > length) {
      throw new IoError(Status.BAD_POINT);
    }
    position = sectorStart + offset;
    hasLastSector = sectorStart >= lastSector();
  }

  void close() {
    if (appendsFrom.isPresent()) {
      drive.append(name, Arrays.copyOfRange(bytes, appendsFrom.getAsInt(), length));
    } else if (changed) {
      drive.write(name, Arrays.copyOf(bytes, length));
    }
  }

  /** The place of the first byte in the last sector. */
  private int lastSector() {
    return (drive.sectorsFor(length) - 1) * drive.sectorBytes();
  }

  private void grow() {
    if (length >= room) {
      throw new IoError(room == 0 ? Status.END_OF_FILE : Status.DISK_FULL);
    }
    if (length == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * length + drive.sectorBytes());
    }
    length++;
  }
}
