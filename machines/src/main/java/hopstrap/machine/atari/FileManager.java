package hopstrap.machine.atari;

import hopstrap.machine.atari.disk.FileName;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.machine.atari.disk.FileStore.Entry;
import hopstrap.machine.atari.disk.IoError;
import hopstrap.machine.atari.disk.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** D:, with the modes, commands and errors of DOS 2, over a {@link FileStore} for each drive. */
final class FileManager implements Handler {
  private static final int READ = 4;
  private static final int DIRECTORY = 6;
  private static final int LONG_DIRECTORY = 7;
  private static final int WRITE = 8;
  private static final int APPEND = 9;
  private static final int UPDATE = 12;

  private static final int RENAME = 32;
  private static final int DELETE = 33;
  private static final int LOCK = 35;
  private static final int UNLOCK = 36;
  private static final int POINT = 37;
  private static final int NOTE = 38;

  /** The drives that DOS 2 expects. One of these that is not there fails to answer. */
  private static final int USUAL_DRIVES = 2;

  /** The largest count that a directory has room to show. */
  private static final int MAX_SHOWN = 999;

  private final List<FileStore> drives;
  private final @Nullable OpenFile[] files = new OpenFile[Iocb.COUNT];

  FileManager(List<FileStore> drives) {
    this.drives = List.copyOf(drives);
  }

  @Override
  public void open(Iocb iocb) {
    FileStore drive = drive(iocb);
    FileName name = name(iocb);
    files[iocb.number()] =
        switch (iocb.get(Iocb.ICAX1)) {
          case READ -> OpenFile.reading(drive, drive.read(matches(drive, name).get(0).name()));
          case DIRECTORY, LONG_DIRECTORY -> OpenFile.listing(drive, directory(drive, name));
          case WRITE -> OpenFile.writing(drive, create(drive, name));
          case APPEND -> OpenFile.appending(drive, firstUnlocked(drive, name));
          case UPDATE -> OpenFile.updating(drive, firstUnlocked(drive, name));
          default -> throw new IoError(Status.BAD_DISK_COMMAND);
        };
  }

  @Override
  public void close(Iocb iocb) {
    OpenFile file = files[iocb.number()];
    files[iocb.number()] = null;
    if (file != null) {
      file.close();
    }
  }

  @Override
  public void expect(Iocb iocb, int count) {
    file(iocb).expect(count);
  }

  @Override
  public int get(Iocb iocb) {
    return file(iocb).get();
  }

  @Override
  public void put(Iocb iocb, int value) {
    file(iocb).put(value);
  }

  /** Tells whether the named file exists and may be written. */
  @Override
  public void status(Iocb iocb) {
    firstUnlocked(drive(iocb), name(iocb));
  }

  @Override
  public void special(Iocb iocb) {
    int command = iocb.get(Iocb.ICCOM);
    switch (command) {
      case NOTE -> {
        if (iocb.isOpen()) {
          file(iocb).note(iocb);
        } else {
          iocb.setWord(Iocb.ICAX3, 0);
          iocb.set(Iocb.ICAX5, 0);
        }
      }
      case POINT -> {
        if (!iocb.isOpen()) {
          throw new IoError(Status.INVALID_POINT);
        }
        file(iocb).point(iocb);
      }
      case RENAME, DELETE, LOCK, UNLOCK -> {
        FileStore drive = drive(iocb);
        for (Entry entry : matches(drive, name(iocb))) {
          switch (command) {
            case RENAME -> rename(drive, unlocked(entry), iocb.name());
            case DELETE -> drive.delete(unlocked(entry));
            default -> drive.setLocked(entry.name(), command == LOCK);
          }
        }
      }
      default -> throw new IoError(Status.BAD_DISK_COMMAND);
    }
  }

  /**
   * Empties the first file that matches, and returns its name. Failing that it makes a new one, in
   * whose name the wild cards stand for blanks.
   */
  private static String create(FileStore drive, FileName name) {
    boolean exists = drive.list().stream().anyMatch(entry -> name.matches(entry.name()));
    String file = exists ? firstUnlocked(drive, name) : name.fill("").toString();
    if (!exists && !FileName.isLegal(file)) {
      throw new IoError(Status.BAD_NAME);
    }
    drive.write(file, new byte[0]);
    return file;
  }

  /** The request is {@code D:OLD,NEW}. Unlike DOS 2, this never gives two files one name. */
  private static void rename(FileStore drive, String file, String request) {
    String[] names = request.split("[, ]+", 2);
    if (names.length < 2) {
      throw new IoError(Status.BAD_NAME);
    }
    String newName = FileName.parse(names[1]).fill(file).toString();
    if (!newName.equals(file)) {
      if (!FileName.isLegal(newName) || drive.find(newName).isPresent()) {
        throw new IoError(Status.BAD_NAME);
      }
      drive.rename(file, newName);
    }
  }

  private static byte[] directory(FileStore drive, FileName name) {
    List<String> lines = new ArrayList<>();
    for (Entry entry : drive.list()) {
      if (name.matches(entry.name())) {
        String padded = FileName.of(entry.name()).padded();
        lines.add((entry.locked() ? "* " : "  ") + padded + " " + count(entry.sectors()));
      }
    }
    lines.add(count(drive.freeSectors()) + " FREE SECTORS");
    return Atascii.text(lines);
  }

  private static String count(int sectors) {
    return String.format(Locale.ROOT, "%03d", Math.min(sectors, MAX_SHOWN));
  }

  /** The files that a name stands for; at least one. */
  private static List<Entry> matches(FileStore drive, FileName name) {
    List<Entry> found = drive.list().stream().filter(entry -> name.matches(entry.name())).toList();
    if (found.isEmpty()) {
      throw new IoError(Status.NOT_FOUND);
    }
    return found;
  }

  private static String firstUnlocked(FileStore drive, FileName name) {
    return unlocked(matches(drive, name).get(0));
  }

  private static String unlocked(Entry entry) {
    if (entry.locked()) {
      throw new IoError(Status.LOCKED);
    }
    return entry.name();
  }

  /** What follows {@code D:} or {@code D2:}. */
  private static FileName name(Iocb iocb) {
    String request = iocb.name();
    int colon = request.indexOf(':');
    if (colon != 1 && colon != 2) {
      throw new IoError(Status.BAD_NAME);
    }
    return FileName.parse(request.substring(colon + 1));
  }

  private FileStore drive(Iocb iocb) {
    int unit = iocb.get(Iocb.ICDNO);
    if (unit < 1 || unit > drives.size()) {
      throw new IoError(unit == USUAL_DRIVES ? Status.TIMEOUT : Status.BAD_DRIVE);
    }
    return drives.get(unit - 1);
  }

  private OpenFile file(Iocb iocb) {
    OpenFile file = files[iocb.number()];
    if (file == null) {
      throw new IoError(Status.NOT_OPEN);
    }
    return file;
  }
}
