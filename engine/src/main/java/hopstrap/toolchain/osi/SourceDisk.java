package hopstrap.toolchain.osi;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskException;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.SourceCarrier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * The disk in drive A, to which the host carries a tool's sources as the tool asks for them. The
 * host names each by its first track, which saves the tool a look at the directory.
 */
public final class SourceDisk extends SourceCarrier {
  private final Disk disk;
  private final Volume volume;

  /** The tracks of the files that the tool has open, the innermost on top. */
  private final Deque<String> open = new ArrayDeque<>();

  public SourceDisk(Disk disk, Operator operator) {
    this(disk, operator::type);
  }

  SourceDisk(Disk disk, UnaryOperator<String> console) {
    super("\\d\\d", console);
    this.disk = disk;
    this.volume = new Volume(disk);
  }

  @Override
  public String carry(Source source) {
    // The tool looks for no included file under such a name.
    String name = "F-" + Integer.toString(carried().size(), 36).toUpperCase(Locale.ROOT);
    try {
      write(name, PackedSource.pack(disk.size(), PackedSource.number(source.texts())));
    } catch (DiskException full) {
      throw tooLarge(source);
    }
    String track = typed(volume.entry(name).firstTrack());
    note(track, source);
    open.push(track);
    return track;
  }

  /** The failure for a source that a disk has no room for. */
  public static Failure tooLarge(Source source) {
    return Failure.of(
        source.file(), "it does not fit on an OSI disk, where the self-hosted tools read it");
  }

  /** As {@link #carry}, once the tool is done with all that it has had so far. */
  public String carryInstead(Source source) {
    open.clear();
    return carry(source);
  }

  @Override
  protected void reading(String track) {
    while (!open.element().equals(track)) {
      open.pop();
    }
  }

  /** Writes a file. A disk that is too full for it first loses all that the tool is done with. */
  private void write(String name, byte[] bytes) {
    try {
      volume.write(name, bytes);
    } catch (DiskException full) {
      volume.list().stream()
          .filter(file -> !file.isSystem(disk.size()) && !open.contains(typed(file.firstTrack())))
          .forEach(file -> volume.delete(file.name()));
      volume.write(name, bytes);
    }
  }

  private static String typed(int track) {
    return String.format(Locale.ROOT, "%02d", track);
  }
}
