package hopstrap.toolchain.image;

import hopstrap.disk.DirectoryEntry;
import hopstrap.disk.DiskException;
import hopstrap.disk.DiskImage;
import hopstrap.disk.DiskImage.Format;
import hopstrap.disk.DiskSize;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.toolchain.io.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** An Ohio Scientific disk under OS-65D, where a text is a packed source. */
final class Os65dFiles implements DiskFiles {
  private static final String ROW = "%-6s  %6s  %6s  %s";

  private final DiskImage image;
  private final DiskSize size;
  private final Volume volume;

  private Os65dFiles(DiskImage image) {
    this.image = image;
    this.size = image.disk().size();
    this.volume = new Volume(image.disk());
  }

  /** A file that is read when it is asked for. */
  private record File(Volume volume, DirectoryEntry entry) implements StoredFile {
    @Override
    public String name() {
      return entry.name();
    }

    @Override
    public byte[] bytes() {
      return volume.read(entry);
    }

    @Override
    public Optional<List<String>> lines(boolean numbered) {
      byte[] bytes = bytes();
      if (!PackedSource.isSource(bytes)) {
        return Optional.empty();
      }
      return Optional.of(
          PackedSource.unpack(bytes).stream()
              .map(line -> numbered ? line.number() + " " + line.text() : line.text())
              .toList());
    }
  }

  static Os65dFiles open(byte[] image) {
    return new Os65dFiles(DiskImage.salvage(image));
  }

  static Os65dFiles create(String ending, Optional<String> inches) {
    DiskSize usual = ending.equals(".os5") ? DiskSize.FIVE_INCH : DiskSize.EIGHT_INCH;
    DiskSize size = inches.map(Os65dFiles::size).orElse(usual);
    return new Os65dFiles(new DiskImage(Volume.format(size), format(ending, size), List.of()));
  }

  @Override
  public List<String> listing() {
    List<String> table = new ArrayList<>();
    table.add(ROW.formatted("NAME", "TRACKS", "BYTES", "CONTENTS"));
    entries().forEach(entry -> table.add(row(entry)));
    table.add(
        size
            + " disk, "
            + Text.count(volume.freeTracks(), "track")
            + " free, "
            + volume.largestFreeRun()
            + " in a row");
    return table;
  }

  @Override
  public List<StoredFile> files() {
    return entries().stream()
        .filter(entry -> !entry.isSystem(size))
        .<StoredFile>map(entry -> new File(volume, entry))
        .toList();
  }

  @Override
  public StoredFile file(String name) {
    return new File(volume, volume.entry(spelling(name)));
  }

  @Override
  public List<String> losses() {
    return Stream.concat(image.faults().stream(), volume.directoryFaults().stream()).toList();
  }

  @Override
  public List<String> faults() {
    return Stream.concat(image.faults().stream(), volume.check().stream()).toList();
  }

  @Override
  public void putText(String name, List<String> lines, OptionalInt tracks) {
    putBytes(name, PackedSource.pack(size, PackedSource.number(lines)), tracks);
  }

  @Override
  public void putBytes(String name, byte[] bytes, OptionalInt tracks) {
    requireWholeImage();
    tracks.ifPresentOrElse(
        count -> volume.write(spelling(name), bytes, count),
        () -> volume.write(spelling(name), bytes));
  }

  @Override
  public void delete(String name) {
    requireWholeImage();
    volume.delete(spelling(name));
  }

  @Override
  public byte[] image() {
    return DiskImage.encode(image.disk(), image.format());
  }

  @Override
  public byte[] image(String ending) {
    requireWholeImage();
    return DiskImage.encode(image.disk(), format(ending, size));
  }

  /** If the image ends before its directory, that is the fault to report. */
  private List<DirectoryEntry> entries() {
    if (!volume.hasDirectory()) {
      requireWholeImage();
    }
    return volume.list();
  }

  /** Saving an image of the wrong length would hide the damage, or drop what is too much. */
  private void requireWholeImage() {
    if (!image.faults().isEmpty()) {
      throw new DiskException(image.faults().get(0));
    }
  }

  /** A name in capitals, unless the disk has it just as it was typed. */
  private String spelling(String name) {
    boolean exact = entries().stream().anyMatch(entry -> entry.name().equals(name));
    return exact ? name : name.toUpperCase(Locale.ROOT);
  }

  private String row(DirectoryEntry entry) {
    String tracks = entry.firstTrack() + "-" + entry.lastTrack();
    if (entry.isSystem(size)) {
      return ROW.formatted(entry.name(), tracks, "", "system");
    }
    try {
      byte[] bytes = volume.read(entry);
      return ROW.formatted(entry.name(), tracks, bytes.length, contents(bytes));
    } catch (DiskException damaged) {
      return ROW.formatted(entry.name(), tracks, "", "damaged");
    }
  }

  private static String contents(byte[] bytes) {
    if (PackedSource.isSource(bytes)) {
      return "text, " + Text.count(PackedSource.unpack(bytes).size(), "line");
    }
    return Arrays.equals(bytes, new byte[bytes.length]) ? "empty" : "binary";
  }

  private static DiskSize size(String inches) {
    return switch (inches) {
      case "8" -> DiskSize.EIGHT_INCH;
      case "5", "5.25" -> DiskSize.FIVE_INCH;
      default -> throw new DiskException("a disk has 8 or 5.25 inches, not " + inches);
    };
  }

  private static Format format(String ending, DiskSize size) {
    String bitStream = size == DiskSize.EIGHT_INCH ? ".os8" : ".os5";
    if (ending.equals(bitStream)) {
      return Format.BIT_STREAM;
    }
    if (ending.equals(".65d")) {
      return Format.BYTE_STREAM;
    }
    throw new DiskException(
        "an image of this " + size + " disk needs a name that ends in " + bitStream + " or .65d");
  }
}
