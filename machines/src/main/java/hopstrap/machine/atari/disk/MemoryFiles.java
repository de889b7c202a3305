package hopstrap.machine.atari.disk;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * A drive that lives in memory. It holds 8 MB besides the files that it was lent, and remembers
 * which names were written or deleted.
 */
public final class MemoryFiles implements FileStore {
  private static final int SECTORS = 65_535;
  private static final int SECTOR_BYTES = 125;
  private static final int MAX_CHANGED = 1024;

  private final Map<String, File> files = new TreeMap<>();
  private final Set<String> changed = new TreeSet<>();
  private final Set<String> forbidden = new HashSet<>();

  private boolean repeatsLastSector = true;

  private record File(int sectors, Supplier<byte[]> bytes, boolean locked) {}

  /** Adds a file that is kept elsewhere, and is fetched only when it is read. */
  public void lend(String name, int size, Supplier<byte[]> bytes, boolean locked) {
    files.put(name, new File(sectorsFor(size), bytes, locked));
  }

  /** Makes a name one that no file may take. */
  public void forbid(String name) {
    forbidden.add(name);
  }

  /** Lets a program read on after a file's end, and get nothing. No real DOS is so kind. */
  public void forgiveRereading() {
    repeatsLastSector = false;
  }

  @Override
  public boolean repeatsLastSector() {
    return repeatsLastSector;
  }

  /** The names under which a file was written or deleted. */
  public Set<String> changed() {
    return Collections.unmodifiableSet(changed);
  }

  @Override
  public List<Entry> list() {
    return files.entrySet().stream()
        .map(file -> new Entry(file.getKey(), file.getValue().sectors(), file.getValue().locked()))
        .toList();
  }

  @Override
  public byte[] read(String name) {
    return file(name).bytes().get();
  }

  @Override
  public void write(String name, byte[] bytes) {
    store(name, bytes, sectorsTaken(name));
  }

  @Override
  public void delete(String name) {
    file(name);
    files.remove(name);
    changed.add(name);
  }

  @Override
  public void rename(String name, String newName) {
    store(newName, read(name), sectorsTaken(name));
    delete(name);
  }

  @Override
  public void setLocked(String name, boolean locked) {
    File file = file(name);
    files.put(name, new File(file.sectors(), file.bytes(), locked));
  }

  @Override
  public int freeSectors() {
    return SECTORS - changed.stream().mapToInt(this::sectorsTaken).sum();
  }

  @Override
  public int sectorBytes() {
    return SECTOR_BYTES;
  }

  /** Stores a file in place of one that gives up so many sectors. */
  private void store(String name, byte[] bytes, int freed) {
    if (forbidden.contains(name)) {
      throw new IoError(Status.LOCKED, name + " cannot be written");
    }
    if (changed.size() >= MAX_CHANGED && !changed.contains(name)) {
      throw new IoError(Status.DIRECTORY_FULL, "the directory is full");
    }
    if (sectorsFor(bytes.length) > freeSectors() + freed) {
      throw new IoError(Status.DISK_FULL, name + " does not fit in the drive");
    }
    byte[] copy = bytes.clone();
    files.put(name, new File(sectorsFor(copy.length), copy::clone, false));
    changed.add(name);
  }

  private int sectorsTaken(String name) {
    File file = files.get(name);
    return file != null && changed.contains(name) ? file.sectors() : 0;
  }

  private File file(String name) {
    File file = files.get(name);
    if (file == null) {
      throw new IoError(Status.NOT_FOUND, "there is no file " + name);
    }
    return file;
  }
}
