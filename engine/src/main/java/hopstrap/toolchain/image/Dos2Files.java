package hopstrap.toolchain.image;

import hopstrap.disk.DiskException;
import hopstrap.machine.atari.Atascii;
import hopstrap.machine.atari.Xex;
import hopstrap.machine.atari.disk.Atr;
import hopstrap.machine.atari.disk.Density;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.machine.atari.disk.Slot;
import hopstrap.toolchain.io.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** An Atari disk under DOS 2, where a text is lines of ATASCII. */
final class Dos2Files implements DiskFiles {
  static final String ENDING = ".atr";

  private static final String ROW = "%-12s  %7s  %6s  %s";

  private final Dos2Disk disk;

  private Dos2Files(Dos2Disk disk) {
    this.disk = disk;
  }

  /** A file that is read when it is asked for. */
  private record File(Dos2Disk disk, Slot slot) implements StoredFile {
    @Override
    public String name() {
      return slot.toString();
    }

    @Override
    public byte[] bytes() {
      return disk.read(slot);
    }

    @Override
    public Optional<List<String>> lines(boolean numbered) {
      byte[] bytes = bytes();
      if (!Atascii.isText(bytes)) {
        return Optional.empty();
      }
      List<String> lines = Atascii.lines(bytes);
      return Optional.of(
          IntStream.range(0, lines.size())
              .mapToObj(i -> (numbered ? (i + 1) + " " : "") + lines.get(i))
              .toList());
    }

    @Override
    public String stem() {
      int dot = name().lastIndexOf('.');
      return dot > 0 ? name().substring(0, dot) : name();
    }

    @Override
    public String ending(boolean text) {
      return name().substring(stem().length());
    }
  }

  static Dos2Files open(byte[] image) {
    return new Dos2Files(new Dos2Disk(new Atr(image)));
  }

  static Dos2Files create(Density density) {
    return new Dos2Files(Dos2Disk.format(density));
  }

  @Override
  public DiskFiles copy(Density density) {
    requireWhole();
    Dos2Disk copy = Dos2Disk.format(density);
    for (Slot file : disk.files()) {
      String name = file.toString();
      if (copy.find(name).isPresent()) {
        throw new DiskException("two files have the name " + name);
      }
      copy.write(name, disk.read(file));
      copy.setLocked(name, file.isLocked());
    }
    return new Dos2Files(copy);
  }

  @Override
  public List<String> listing() {
    List<String> table = new ArrayList<>();
    table.add(ROW.formatted("NAME", "SECTORS", "BYTES", "CONTENTS"));
    disk.files().forEach(file -> table.add(row(file)));
    table.add(disk.density() + " density, " + Text.count(disk.freeSectors(), "sector") + " free");
    return table;
  }

  @Override
  public List<StoredFile> files() {
    return disk.files().stream().<StoredFile>map(file -> new File(disk, file)).toList();
  }

  @Override
  public StoredFile file(String name) {
    if (disk.find(spelling(name)).isEmpty()) {
      requireWhole(); // The damage may be why the file is not found.
    }
    return new File(disk, disk.file(spelling(name)));
  }

  @Override
  public List<String> losses() {
    return disk.losses();
  }

  @Override
  public List<String> faults() {
    return disk.faults();
  }

  @Override
  public String nameFor(String hostName) {
    return hostName;
  }

  @Override
  public void putText(String name, List<String> lines, OptionalInt tracks) {
    putBytes(name, Atascii.text(lines), tracks);
  }

  @Override
  public void putBytes(String name, byte[] bytes, OptionalInt tracks) {
    if (tracks.isPresent()) {
      throw new DiskException("--tracks is for an OSI disk; an Atari file grows as it is written");
    }
    disk.write(spelling(name), bytes);
  }

  @Override
  public void delete(String name) {
    disk.delete(spelling(name));
  }

  @Override
  public byte[] image() {
    return disk.image().encode();
  }

  @Override
  public byte[] image(String ending) {
    if (!ending.equals(ENDING)) {
      throw new DiskException("an image of this Atari disk needs a name that ends in " + ENDING);
    }
    disk.image().faults().stream().findFirst().ifPresent(Dos2Files::refuse);
    return image();
  }

  private void requireWhole() {
    disk.losses().stream().findFirst().ifPresent(Dos2Files::refuse);
  }

  private static void refuse(String fault) {
    throw new DiskException(fault);
  }

  /** A name in capitals, unless the disk has it just as it was typed. */
  private String spelling(String name) {
    return disk.find(name).isPresent() ? name : name.toUpperCase(Locale.ROOT);
  }

  private String row(Slot file) {
    String lock = file.isLocked() ? ", locked" : "";
    try {
      byte[] bytes = disk.read(file);
      return ROW.formatted(file, file.sectors(), bytes.length, contents(bytes) + lock);
    } catch (DiskException damaged) {
      return ROW.formatted(file, file.sectors(), "", "damaged" + lock);
    }
  }

  private static String contents(byte[] bytes) {
    if (bytes.length == 0) {
      return "empty";
    }
    if (Atascii.isText(bytes)) {
      return "text, " + Text.count(Atascii.lines(bytes).size(), "line");
    }
    return Xex.isXex(bytes) ? "program" : "binary";
  }
}
