package hopstrap.machine.atari.disk;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The files of a DOS 2 disk. Reading needs only the directory and a file's own sectors, so damage
 * elsewhere does not hinder it. Writing never takes a sector that a file leads to, whatever the
 * table of free sectors says.
 */
public final class Dos2Disk implements FileStore {
  private final Atr image;
  private final Vtoc vtoc;
  private final Directory directory;

  public Dos2Disk(Atr image) {
    this.image = image;
    this.vtoc = new Vtoc(image);
    this.directory = new Directory(image);
  }

  /** A disk with no files, which does not boot. */
  public static Dos2Disk format(Density density) {
    Dos2Disk disk = new Dos2Disk(Atr.blank(density));
    disk.vtoc.format(density);
    return disk;
  }

  public Atr image() {
    return image;
  }

  public Density density() {
    return vtoc.density();
  }

  public List<Slot> files() {
    return directory.slots().stream().filter(Slot::isFile).toList();
  }

  /** The first file of a name. */
  public Slot file(String name) {
    return named(name).orElseThrow(() -> new IoError(Status.NOT_FOUND, "there is no file " + name));
  }

  public byte[] read(Slot file) {
    if (file.kind() == Slot.UNFINISHED) {
      throw new IoError(Status.BROKEN_FILE, Dos2Check.unfinished(file));
    }
    return Chain.follow(image, file).read(image);
  }

  /** The faults of the image, its table and its directory. Any of them forbids writing. */
  public List<String> losses() {
    return Stream.of(image.faults(), vtoc.losses(), directory.losses())
        .flatMap(List::stream)
        .toList();
  }

  /** Every fault, each with its sector. */
  public List<String> faults() {
    return Stream.concat(losses().stream(), Dos2Check.faults(image, files()).stream()).toList();
  }

  @Override
  public List<Entry> list() {
    return files().stream()
        .map(file -> new Entry(file.toString(), file.sectors(), file.isLocked()))
        .toList();
  }

  @Override
  public byte[] read(String name) {
    return read(file(name));
  }

  @Override
  public void write(String name, byte[] bytes) {
    requireSound();
    Optional<Slot> old = named(name).map(Dos2Disk::unlocked);
    FileName padded = old.map(Slot::name).orElseGet(() -> legal(name));
    int number = old.orElseGet(this::freeSlot).number();
    BitSet free = freeWithout(old);
    List<Integer> available = available(free, old);
    int needed = sectorsFor(bytes.length);
    if (needed > available.size()) {
      throw new IoError(
          Status.DISK_FULL,
          name + " needs " + needed + " sectors, and the disk has " + available.size() + " for it");
    }
    List<Integer> sectors = available.subList(0, needed);
    Chain.write(image, number, sectors, bytes);
    sectors.forEach(free::clear);
    vtoc.save(free);
    int flags = sectors.get(needed - 1) >= Vtoc.UPPER ? Slot.UPPER : Slot.USUAL;
    directory.save(new Slot(number, flags, needed, sectors.get(0), padded));
  }

  @Override
  public void delete(String name) {
    requireSound();
    Slot file = unlocked(file(name));
    vtoc.save(freeWithout(Optional.of(file)));
    directory.save(file.withFlags(Slot.DELETED));
  }

  @Override
  public void rename(String name, String newName) {
    requireSound();
    directory.save(unlocked(file(name)).withName(legal(newName)));
  }

  @Override
  public void setLocked(String name, boolean locked) {
    requireSound();
    Slot file = file(name);
    directory.save(file.withFlags(file.kind() | (locked ? Slot.LOCKED : 0)));
  }

  @Override
  public int freeSectors() {
    return isSized() ? available(vtoc.free(), Optional.empty()).size() : 0;
  }

  @Override
  public int sectorBytes() {
    return image.sectorSize() - Chain.TRAILER;
  }

  /** Whether the table of free sectors is there, and means something. */
  private boolean isSized() {
    return image.faults().isEmpty() && vtoc.losses().isEmpty();
  }

  private Optional<Slot> named(String name) {
    return files().stream().filter(file -> file.toString().equals(name)).findFirst();
  }

  private Slot freeSlot() {
    return directory.slots().stream()
        .filter(Slot::isFree)
        .findFirst()
        .orElseThrow(
            () -> new IoError(Status.DIRECTORY_FULL, "the directory is full: it has 64 files"));
  }

  /** The table's bits, as they will be when a file has gone. */
  private BitSet freeWithout(Optional<Slot> gone) {
    BitSet free = vtoc.free();
    gone.ifPresent(file -> Chain.follow(image, file).sectors().forEach(free::set));
    return free;
  }

  /** The sectors that are marked free and that no other file leads to, in ascending order. */
  private List<Integer> available(BitSet free, Optional<Slot> gone) {
    BitSet taken = new BitSet();
    files().stream()
        .filter(file -> !gone.equals(Optional.of(file)))
        .forEach(file -> Chain.follow(image, file).sectors().forEach(taken::set));
    return vtoc.usable().filter(sector -> free.get(sector) && !taken.get(sector)).boxed().toList();
  }

  private void requireSound() {
    List<String> losses = losses();
    if (!losses.isEmpty()) {
      throw new IoError(Status.DEVICE_ERROR, losses.get(0));
    }
  }

  private static Slot unlocked(Slot file) {
    if (file.isLocked()) {
      throw new IoError(Status.LOCKED, file + " is locked");
    }
    return file;
  }

  private static FileName legal(String name) {
    if (!FileName.isLegal(name)) {
      throw new IoError(
          Status.BAD_NAME,
          "'"
              + name
              + "' is no name for DOS 2, which has up to 8 letters or digits, a dot, and 3 more");
    }
    return FileName.of(name);
  }
}
