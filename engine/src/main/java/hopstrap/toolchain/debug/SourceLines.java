package hopstrap.toolchain.debug;

import hopstrap.toolchain.inspect.Names;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Origin;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The source files of a program, and where the code of each line begins. */
final class SourceLines {
  /** By file, and then by line. */
  private final Map<String, NavigableMap<Integer, Integer>> starts = new TreeMap<>();

  /** As they were when the program was built, whatever an editor has done since. */
  private final Map<String, List<String>> texts = new TreeMap<>();

  SourceLines(List<Program.Row> rows, Library library) {
    for (Program.Row row : rows) {
      Origin origin = row.line().origin();
      if (Names.isInstruction(row)) {
        starts
            .computeIfAbsent(origin.file(), file -> new TreeMap<>())
            .putIfAbsent(origin.number(), row.code().address());
      }
    }
    for (String file : files()) {
      texts.put(file, library.lines(file).stream().map(line -> line.origin().text()).toList());
    }
  }

  /** The files that have code. */
  Set<String> files() {
    return starts.keySet();
  }

  /** The one file whose path is this, or ends with it. */
  String file(String name) {
    if (starts.containsKey(name)) {
      return name;
    }
    List<String> found =
        files().stream().filter(file -> file.replace('\\', '/').endsWith("/" + name)).toList();
    if (found.size() != 1) {
      throw new Mistake(
          found.isEmpty()
              ? "the program has no code from a file '" + name + "'"
              : "'" + name + "' could be " + String.join(" or ", found));
    }
    return found.get(0);
  }

  /** Where the code of a line begins, or that of the next line that has any. */
  int address(String file, int line) {
    Map.Entry<Integer, Integer> start =
        starts.getOrDefault(file, new TreeMap<>()).ceilingEntry(line);
    if (start == null) {
      throw new Mistake(file + " has no code from line " + line + " on");
    }
    return start.getValue();
  }

  List<String> text(String file) {
    return texts.getOrDefault(file, List.of());
  }
}
