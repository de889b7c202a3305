package hopstrap.toolchain.stage;

import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.program.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The table in {@code stage1-sources/programs.txt}: every program that a stage builds. */
public record Catalog(List<Entry> entries) {
  public static final String SOURCES = "stage1-sources";

  private static final String TABLE = SOURCES + "/programs.txt";
  private static final Pattern ROW =
      Pattern.compile("(\\w+)\\s+(\\w+)\\s+\\$(\\p{XDigit}{1,4})\\s+(\\S.*)");

  /**
   * A row of the table.
   *
   * @param address where the binary is loaded, and started
   * @param source its path below {@code stage1-sources/}; the ending tells the language
   */
  public record Entry(Target machine, String name, int address, String source) {
    /** The path of its files within a stage, without their endings. */
    public String path() {
      return machine + "/" + name;
    }

    /** The path of its binary within a stage. */
    public String binary() {
      return path() + ".bin";
    }
  }

  /** The table of a checkout. */
  public static Catalog read(FileProvider files, Path root) {
    return parse(root.resolve(TABLE).toString(), files.read(root.resolve(TABLE)));
  }

  /** The table that the jar carries. */
  public static Catalog carried() {
    return parse(TABLE, Carried.read(TABLE));
  }

  public Entry entry(Target machine, String name) {
    return entries.stream()
        .filter(entry -> entry.machine() == machine && entry.name().equals(name))
        .findFirst()
        .orElseThrow(() -> Failure.of(TABLE, "it has no program " + machine + "/" + name));
  }

  /** The first row with this name, on whichever machine. */
  public Entry entry(String name) {
    return entries.stream()
        .filter(entry -> entry.name().equals(name))
        .findFirst()
        .orElseThrow(() -> Failure.of(TABLE, "it has no program " + name));
  }

  private static Catalog parse(String file, byte[] bytes) {
    List<Entry> entries = new ArrayList<>();
    List<String> lines = Text.lines(bytes);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (!line.isEmpty() && !line.startsWith("#")) {
        entries.add(parseRow(file + ":" + (i + 1), line));
      }
    }
    return new Catalog(List.copyOf(entries));
  }

  private static Entry parseRow(String place, String line) {
    Matcher row = ROW.matcher(line);
    if (!row.matches()) {
      throw Failure.of(place, "expected a machine, a program, a $address and a source");
    }
    Target machine =
        Target.named(row.group(1))
            .orElseThrow(() -> Failure.of(place, "there is no machine " + row.group(1)));
    return new Entry(machine, row.group(2), Integer.parseInt(row.group(3), 16), row.group(4));
  }

  // The form of the first release, which takes the host's files.

  @Deprecated
  public static Catalog read(Path root) {
    return read(Host.CURRENT.files(), root);
  }
}
