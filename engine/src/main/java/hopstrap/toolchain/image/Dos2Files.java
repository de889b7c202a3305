package hopstrap.toolchain.image;

import hopstrap.disk.DiskException;
import hopstrap.machine.atari.Atascii;
import hopstrap.machine.atari.Xex;
import hopstrap.machine.atari.disk.Atr;
import hopstrap.machine.atari.disk.Density;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.machine.atari.disk.Member;
import hopstrap.machine.atari.disk.OtherDisk;
import hopstrap.machine.atari.disk.Slot;
import hopstrap.toolchain.io.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** An Atari disk under DOS 2 or MyDOS, where a text is lines of ATASCII. */
final class Dos2Files implements DiskFiles {
  static final String ENDING = ".atr";

  /** The room for a name with its dot. A path may need more. */
  private static final int NAME_WIDTH = 12;

  private final Dos2Disk disk;

  private Dos2Files(Dos2Disk disk) {
    this.disk = disk;
  }

  /** A file that is read when it is asked for. */
  private record File(Dos2Disk disk, Member member) implements StoredFile {
    @Override
    public String name() {
      return member.toString();
    }

    @Override
    public byte[] bytes() {
      return disk.read(member);
    }

    @Override
    public Optional<String> warning() {
      return disk.warning(member);
    }

    @Override
    public List<String> folders() {
      return member.folders();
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
      String own = member.slot().toString();
      int dot = own.lastIndexOf('.');
      return dot > 0 ? own.substring(0, dot) : own;
    }

    @Override
    public String ending(boolean text) {
      return member.slot().toString().substring(stem().length());
    }
  }

  static DiskFiles open(byte[] file) {
    Atr image = new Atr(file);
    return OtherDisk.of(image)
        .<DiskFiles>map(kind -> new OtherAtariFiles(image, kind))
        .orElseGet(() -> new Dos2Files(new Dos2Disk(image)));
  }

  static Dos2Files create(Density density) {
    return new Dos2Files(Dos2Disk.format(density));
  }

  @Override
  public DiskFiles copy(Density density) {
    requireWhole();
    if (disk.members().stream().anyMatch(Member::isFolder)) {
      throw new DiskException("it has MyDOS folders, which a new DOS 2 disk cannot hold");
    }
    Dos2Disk copy = Dos2Disk.format(density);
    for (Member file : disk.members()) {
      String name = file.toString();
      if (copy.find(name).isPresent()) {
        throw new DiskException("two files have the name " + name);
      }
      copy.write(name, disk.read(file));
      copy.setLocked(name, file.slot().isLocked());
    }
    return new Dos2Files(copy);
  }

  @Override
  public List<String> listing() {
    List<Member> members = disk.members();
    int width =
        members.stream().mapToInt(member -> shown(member).length()).reduce(NAME_WIDTH, Math::max);
    String form = "%-" + width + "s  %7s  %6s  %s";
    List<String> table = new ArrayList<>();
    table.add(form.formatted("NAME", "SECTORS", "BYTES", "CONTENTS"));
    members.forEach(member -> table.add(row(form, member)));
    String kind =
        disk.hasMyDosSize() ? "MyDOS disk, " + size(disk.image()) : disk.density() + " density";
    table.add(kind + ", " + Text.count(disk.freeSectors(), "sector") + " free");
    return table;
  }

  @Override
  public List<StoredFile> files() {
    return disk.members().stream()
        .filter(member -> !member.isFolder())
        .<StoredFile>map(file -> new File(disk, file))
        .toList();
  }

  @Override
  public StoredFile file(String name) {
    if (disk.member(spelling(name)).isEmpty()) {
      requireWhole(); // The damage may be why the file is not found.
    }
    return new File(disk, disk.fileAt(spelling(name)));
  }

  @Override
  public List<String> warnings() {
    return files().stream().flatMap(file -> file.warning().stream()).toList();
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
    return export(disk.image(), ending);
  }

  static byte[] export(Atr image, String ending) {
    if (!ending.equals(ENDING)) {
      throw new DiskException("an image of this Atari disk needs a name that ends in " + ENDING);
    }
    image.faults().stream().findFirst().ifPresent(Dos2Files::refuse);
    return image.encode();
  }

  static String size(Atr image) {
    return Text.count(image.sectors(), "sector") + " of " + image.sectorSize() + " bytes";
  }

  private void requireWhole() {
    disk.losses().stream().findFirst().ifPresent(Dos2Files::refuse);
  }

  private static void refuse(String fault) {
    throw new DiskException(fault);
  }

  /** A path in capitals and with our separator for MyDOS's, unless the disk has it as typed. */
  private String spelling(String path) {
    return disk.member(path).isPresent()
        ? path
        : path.toUpperCase(Locale.ROOT).replaceAll("[:>]", Member.SEPARATOR);
  }

  private String row(String form, Member member) {
    Slot slot = member.slot();
    String lock = slot.isLocked() ? ", locked" : "";
    if (member.isFolder()) {
      return form.formatted(shown(member), slot.sectors(), "", "folder" + lock);
    }
    try {
      byte[] bytes = disk.read(member);
      String odd = disk.warning(member).isPresent() ? ", wrong file number" : "";
      return form.formatted(member, slot.sectors(), bytes.length, contents(bytes) + odd + lock);
    } catch (DiskException damaged) {
      return form.formatted(member, slot.sectors(), "", "damaged" + lock);
    }
  }

  private static String shown(Member member) {
    return member + (member.isFolder() ? Member.SEPARATOR : "");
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
