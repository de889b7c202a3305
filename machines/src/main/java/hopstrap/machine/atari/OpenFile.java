package hopstrap.machine.atari;

import hopstrap.machine.atari.disk.FileStore;
import hopstrap.machine.atari.disk.IoError;
import hopstrap.machine.atari.disk.Status;
import java.util.Arrays;

/** A file of D: while it is open. What is written reaches the drive when it is closed. */
final class OpenFile {
  private final FileStore drive;
  private final String name;
  private final boolean writable;

  /** The most bytes that it may come to hold, or 0 if it may not grow. */
  private final int room;

  private byte[] bytes;
  private int length;
  private int position;
  private boolean changed;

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

  /** For reading and writing the bytes that the file has. */
  static OpenFile updating(FileStore drive, String name) {
    return new OpenFile(drive, name, drive.read(name), true, 0);
  }

  static OpenFile appending(FileStore drive, String name) {
    byte[] bytes = drive.read(name);
    int sectors = drive.freeSectors() + drive.sectorsFor(bytes.length);
    OpenFile file = new OpenFile(drive, name, bytes, true, sectors * drive.sectorBytes());
    file.position = bytes.length;
    return file;
  }

  int get() {
    if (position == length) {
      throw new IoError(Status.END_OF_FILE);
    }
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
  }

  void close() {
    if (changed) {
      drive.write(name, Arrays.copyOf(bytes, length));
    }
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
