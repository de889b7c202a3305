package hopstrap.toolchain.osi;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskException;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.source.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The disk in drive A, to which the host carries a tool's sources as the tool asks for them. The
 * host names each by its first track, which saves the tool a look at the directory.
 */
public final class SourceDisk {
  /** What {@code lib/osi/nesting.c02} asks: the including file, the mark, and the name. */
  private static final Pattern QUESTION =
      Pattern.compile("^(\\d\\d): ([<\"])(.*)[>\"] is in which file\\? \\z", Pattern.MULTILINE);

  /** Finds the file that another includes as {@code <name>} (library) or as {@code "name"}. */
  @FunctionalInterface
  public interface Includes {
    Optional<Source> find(Source from, String name, boolean library);
  }

  private final Disk disk;
  private final Volume volume;
  private final List<Source> carried = new ArrayList<>();
  private final Map<String, Source> byTrack = new HashMap<>();

  /** The tracks of the files that the tool has open, the innermost on top. */
  private final Deque<String> open = new ArrayDeque<>();

  public SourceDisk(Disk disk) {
    this.disk = disk;
    this.volume = new Volume(disk);
  }

  /** Puts a source on the disk for the tool to open, and returns the name to type. */
  public String carry(Source source) {
    // The tool looks for no included file under such a name.
    String name = "F-" + Integer.toString(carried.size(), 36).toUpperCase(Locale.ROOT);
    try {
      write(name, PackedSource.pack(disk.size(), PackedSource.number(source.texts())));
    } catch (DiskException full) {
      throw tooLarge(source);
    }
    String track = typed(volume.entry(name).firstTrack());
    carried.add(source);
    byTrack.put(track, source);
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

  /** Types, answers each question for an included file, and returns all that was printed. */
  public String attend(Operator operator, String keys, Includes includes) {
    String last = operator.type(keys);
    StringBuilder screen = new StringBuilder(last);
    for (Matcher asked = QUESTION.matcher(last); asked.find(); asked = QUESTION.matcher(last)) {
      String from = asked.group(1);
      while (!open.element().equals(from)) {
        open.pop();
      }
      Optional<Source> found =
          includes.find(named(from), asked.group(3), asked.group(2).equals("<"));
      last = operator.type(found.map(this::carry).orElse("") + "\n");
      screen.append(last);
    }
    return screen.toString();
  }

  /** The source that the tool knows by a name. */
  public Source named(String track) {
    Source source = byTrack.get(track);
    if (source == null) {
      throw Failure.of(
          "hop", "a self-hosted tool speaks of a file " + track + " that it never had");
    }
    return source;
  }

  /** Every source, in the order in which the tool opened them. */
  public List<Source> carried() {
    return List.copyOf(carried);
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
