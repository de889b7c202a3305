package hopstrap.toolchain.stage;

import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.program.Target;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The table in {@code stage1-sources/programs.txt}.
 *
 * @param entries every program that a stage builds
 * @param rungs frozen copies of earlier sources, which are built only to be parents
 */
public record Catalog(List<Entry> entries, List<Entry> rungs) {
  public static final String SOURCES = "stage1-sources";
  public static final String TABLE = SOURCES + "/programs.txt";

  /** The folder below {@link #SOURCES} in which each rung has a folder of its name. */
  public static final String RUNGS = "rungs";

  private static final String SEED = "seed";

  /** A table of the first release names no parents. */
  private static final Pattern ROW =
      Pattern.compile(
          "(\\w+)\\s+(\\w+(?:\\.[1-9]\\d{0,3})?)\\s+(?:([\\w.+]+)\\s+)?\\$(\\p{XDigit}{1,4})\\s+(\\S.*)");

  /**
   * A row of the table.
   *
   * @param name that of a rung is its program's, a dot and a number
   * @param address where the binary is loaded, and started
   * @param source its path below {@code stage1-sources/}; the ending tells the language
   * @param parents the names of the rows that first build it; none, if the seed alone does
   */
  public record Entry(
      Target machine, String name, int address, String source, List<String> parents) {
    /** A program that the seed builds. */
    public Entry(Target machine, String name, int address, String source) {
      this(machine, name, address, source, List.of());
    }

    /** The path of its files within a stage, without their endings. */
    public String path() {
      return machine + "/" + name;
    }

    /** The path of its binary within a stage. */
    public String binary() {
      return path() + ".bin";
    }

    public boolean isRung() {
      return namesRung(name);
    }

    /** The name of the program that it is, or that it is a rung of. */
    public String tool() {
      return toolOf(name);
    }

    /** Whether programs of stage 1 build it, so that it owes nothing to the seed or a rung. */
    public boolean isAboveTheSeed() {
      return !parents.stream().allMatch(Catalog::namesRung);
    }

    /** The folder of its library below {@code stage1-sources/}. A rung has its own copy. */
    public String library() {
      return isRung() ? RUNGS + "/" + name + "/lib" : "lib";
    }

    /** Its parents, as the table has them. */
    public String parentage() {
      return parents.isEmpty() ? SEED : String.join("+", parents);
    }

    public Entry withParents(List<String> others) {
      return new Entry(machine, name, address, source, List.copyOf(others));
    }
  }

  /** A table with no rungs. */
  public Catalog(List<Entry> entries) {
    this(entries, List.of());
  }

  /** The table of a checkout. */
  public static Catalog read(FileProvider files, Path root) {
    return parse(root.resolve(TABLE).toString(), files.read(root.resolve(TABLE)));
  }

  /** The table that the jar carries. */
  public static Catalog carried() {
    return parse(TABLE, Carried.read(TABLE));
  }

  /** The rungs, and then the programs. */
  public List<Entry> rows() {
    return Stream.concat(rungs.stream(), entries.stream()).toList();
  }

  public Optional<Entry> find(Target machine, String name) {
    return rows().stream()
        .filter(entry -> entry.machine() == machine && entry.name().equals(name))
        .findFirst();
  }

  public Entry entry(Target machine, String name) {
    return find(machine, name)
        .orElseThrow(() -> Failure.of(TABLE, "it has no program " + machine + "/" + name));
  }

  /** The rows with this name, on whichever machine. */
  public List<Entry> named(String name) {
    return rows().stream().filter(entry -> entry.name().equals(name)).toList();
  }

  /** The name of a program, given that or the name of one of its rungs. */
  public static String toolOf(String name) {
    return StringUtils.substringBefore(name, '.');
  }

  private static boolean namesRung(String name) {
    return name.contains(".");
  }

  /** The row that a line of the table is, unless it is blank or a comment. */
  public static Optional<Entry> parseLine(String place, String line) {
    if (line.isBlank() || line.strip().startsWith("#")) {
      return Optional.empty();
    }
    Matcher row = ROW.matcher(line.strip());
    if (!row.matches()) {
      throw Failure.of(place, "expected a machine, a program, a parent, a $address and a source");
    }
    Target machine =
        Target.named(row.group(1))
            .orElseThrow(() -> Failure.of(place, "there is no machine " + row.group(1)));
    boolean ofSeed = row.group(3) == null || row.group(3).equals(SEED);
    List<String> parents = ofSeed ? List.of() : List.of(row.group(3).split("\\+", -1));
    int address = Integer.parseInt(row.group(4), 16);
    return Optional.of(new Entry(machine, row.group(2), address, row.group(5), parents));
  }

  private static Catalog parse(String file, byte[] bytes) {
    Map<String, Entry> rows = new LinkedHashMap<>();
    List<String> lines = Text.lines(bytes);
    for (int i = 0; i < lines.size(); i++) {
      String place = file + ":" + (i + 1);
      parseLine(place, lines.get(i)).ifPresent(row -> rows.put(place, row));
    }
    Catalog catalog =
        new Catalog(
            rows.values().stream().filter(row -> !row.isRung()).toList(),
            rows.values().stream().filter(Entry::isRung).toList());
    Set<String> paths = new HashSet<>();
    rows.forEach(
        (place, row) -> {
          if (!paths.add(row.path())) {
            throw Failure.of(place, row.path() + " has a row already");
          }
          for (String parent : row.parents()) {
            if (catalog.named(parent).isEmpty()) {
              throw Failure.of(place, "the parent '" + parent + "' is not in the table");
            }
          }
        });
    return catalog;
  }

  // The form of the first release, which takes the host's files.

  @Deprecated
  public static Catalog read(Path root) {
    return read(Host.CURRENT.files(), root);
  }
}
