package hopstrap.machine.atari.disk;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The files of a DOS 2 or MyDOS disk. Reading needs only the directories and a file's own sectors,
 * so damage elsewhere does not hinder it. Writing never takes a sector that a file leads to,
 * whatever the table of free sectors says. A file in a folder is named by its {@link Member path}.
 */
public final class Dos2Disk implements FileStore {
  private final Atr image;

  public Dos2Disk(Atr image) {
    this.image = image;
  }

  /** A disk with no files, which does not boot. */
  public static Dos2Disk format(Density density) {
    Atr image = Atr.blank(density);
    Vtoc.format(image, density);
    return new Dos2Disk(image);
  }

  public Atr image() {
    return image;
  }

  /** An image with room for DOS 2.5 may still hold a disk of DOS 2.0. */
  public Density density() {
    if (image.sectorSize() == Density.DOUBLE.sectorSize) {
      return Density.DOUBLE;
    }
    return Layout.of(image).kind() == Layout.Kind.ENHANCED ? Density.ENHANCED : Density.SINGLE;
  }

  /** Whether it has a size that only MyDOS knows, so that its density does not describe it. */
  public boolean hasMyDosSize() {
    return Layout.of(image).isUnusual();
  }

  /** The files of the main directory. */
  public List<Slot> files() {
    return Directory.main(image).members().stream().map(Member::slot).filter(Slot::isFile).toList();
  }

  /** The files and folders of all directories. Each folder comes just before what it holds. */
  public List<Member> members() {
    return List.copyOf(new Contents(image).members());
  }

  /** The first file or folder with a path. */
  public Optional<Member> member(String path) {
    return new Contents(image).find(path);
  }

  /** The first file of a name. */
  public Slot file(String name) {
    return fileAt(name).slot();
  }

  /** The first file with a path. */
  public Member fileAt(String path) {
    return member(path)
        .map(Dos2Disk::notFolder)
        .orElseThrow(() -> new IoError(Status.NOT_FOUND, "there is no file " + path));
  }

  /** The bytes of a file of the main directory. */
  public byte[] read(Slot file) {
    return read(new Member(file));
  }

  public byte[] read(Member file) {
    if (file.slot().isUnfinished()) {
      throw new IoError(Status.BROKEN_FILE, Dos2Check.unfinished(file));
    }
    return Contents.chain(image, file).read(image);
  }

  /** Why Atari's own DOS would refuse a file that can be read here, if it would. */
  public Optional<String> warning(Member file) {
    String words = "the sectors of %s are marked for file %d, not %d, which Atari's DOS 2 refuses";
    return Contents.chain(image, file).mark().stream()
        .mapToObj(mark -> words.formatted(file, mark, file.slot().number()))
        .findFirst();
  }

  /** The faults of the image, its table and its directories. Any of them forbids writing. */
  public List<String> losses() {
    Optional<OtherDisk> other = OtherDisk.of(image);
    if (other.isPresent()) {
      return List.of(other.get().toString());
    }
    return Stream.of(image.faults(), new Vtoc(image).losses(), new Contents(image).losses())
        .flatMap(List::stream)
        .toList();
  }

  /** Every fault, each with its sector. */
  public List<String> faults() {
    return Stream.concat(losses().stream(), Dos2Check.faults(image).stream()).toList();
  }

  @Override
  public List<Entry> list() {
    return files().stream()
        .map(file -> new Entry(file.toString(), file.sectors(), file.isLocked()))
        .toList();
  }

  /** As DOS 2 reads it, which refuses a wrong file number. */
  @Override
  public byte[] read(String name) {
    Member file = fileAt(name);
    Optional<String> warning = warning(file);
    if (warning.isPresent()) {
      throw new IoError(Status.BROKEN_FILE, warning.get());
    }
    return read(file);
  }

  @Override
  public void write(String name, byte[] bytes) {
    store(name, cut(bytes).toList());
  }

  /** As DOS 2 does it, which begins a new sector, even for no bytes. */
  @Override
  public void append(String name, byte[] bytes) {
    List<byte[]> old = Contents.chain(image, fileAt(name)).pieces(image);
    store(name, Stream.concat(old.stream(), cut(bytes)).toList());
  }

  @Override
  public int roomAfter(int length) {
    return freeSectors() * sectorBytes();
  }

  /** The pieces of a file that fill its sectors. */
  private Stream<byte[]> cut(byte[] bytes) {
    int room = sectorBytes();
    return IntStream.range(0, sectorsFor(bytes.length))
        .mapToObj(i -> Arrays.copyOfRange(bytes, i * room, Math.min((i + 1) * room, bytes.length)));
  }

  /** Stores a file with a sector for each piece. */
  private void store(String name, List<byte[]> pieces) {
    requireSound();
    Contents contents = new Contents(image);
    Member place =
        contents
            .find(name)
            .map(old -> unlocked(notFolder(old)))
            .orElseGet(() -> newPlace(contents, name));
    BitSet free = freeWithout(contents, place);
    List<Integer> available = available(free, contents.usedBesides(place));
    int needed = pieces.size();
    if (needed > available.size()) {
      throw new IoError(
          Status.DISK_FULL,
          name + " needs " + needed + " sectors, and the disk has " + available.size() + " for it");
    }
    List<Integer> sectors = available.subList(0, needed);
    int flags = Layout.of(image).flagsFor(sectors.get(needed - 1));
    Slot file = new Slot(place.slot().number(), flags, needed, sectors.get(0), place.slot().name());
    Chain.write(image, file, sectors, pieces);
    sectors.forEach(free::clear);
    new Vtoc(image).save(free);
    Directory.save(image, place.with(file));
  }

  @Override
  public void delete(String name) {
    requireSound();
    Member file = unlocked(fileAt(name));
    new Vtoc(image).save(freeWithout(new Contents(image), file));
    Directory.save(image, file.with(file.slot().withFlags(Slot.DELETED)));
  }

  @Override
  public void rename(String name, String newName) {
    requireSound();
    Member file = unlocked(fileAt(name));
    Member renamed = file.with(file.slot().withName(legal(newName)));
    member(renamed.toString()).ifPresent(Dos2Disk::notFolder);
    Directory.save(image, renamed);
  }

  @Override
  public void setLocked(String name, boolean locked) {
    requireSound();
    Member file = fileAt(name);
    Slot slot = file.slot();
    Directory.save(image, file.with(slot.withFlags(slot.kind() | (locked ? Slot.LOCKED : 0))));
  }

  @Override
  public int freeSectors() {
    Vtoc vtoc = new Vtoc(image);
    return image.faults().isEmpty() && vtoc.isLegible()
        ? available(vtoc.free(), new Contents(image).used()).size()
        : 0;
  }

  @Override
  public int sectorBytes() {
    return image.sectorSize() - Chain.TRAILER;
  }

  /** A free slot in the directory that a path leads to, with the path's last name. */
  private Member newPlace(Contents contents, String path) {
    int cut = path.lastIndexOf(Member.SEPARATOR);
    FileName name = legal(path.substring(cut + 1));
    Directory directory = Directory.main(image);
    if (cut >= 0) {
      String folder = path.substring(0, cut);
      directory =
          contents
              .find(folder)
              .flatMap(contents::directoryOf)
              .orElseThrow(() -> new IoError(Status.NOT_FOUND, "there is no folder " + folder));
    }
    Member free = directory.freeSlot();
    return free.with(free.slot().withName(name));
  }

  /** The table's bits, as they will be when a slot has lost its file, if it has one. */
  private BitSet freeWithout(Contents contents, Member gone) {
    BitSet free = new Vtoc(image).free();
    if (gone.slot().isFile()) {
      BitSet others = contents.usedBesides(gone);
      contents.sectors(gone).stream().filter(sector -> !others.get(sector)).forEach(free::set);
    }
    return free;
  }

  /** The sectors that are marked free, not taken and not booted from, in ascending order. */
  private List<Integer> available(BitSet free, BitSet taken) {
    int booted = image.bootCount();
    return Layout.of(image)
        .usable()
        .filter(sector -> sector > booted && free.get(sector) && !taken.get(sector))
        .boxed()
        .toList();
  }

  private void requireSound() {
    List<String> losses = losses();
    if (!losses.isEmpty()) {
      throw new IoError(Status.DEVICE_ERROR, losses.get(0));
    }
  }

  private static Member notFolder(Member member) {
    if (member.isFolder()) {
      throw new IoError(Status.BAD_NAME, member + " is a folder");
    }
    return member;
  }

  private static Member unlocked(Member file) {
    if (file.slot().isLocked()) {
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
