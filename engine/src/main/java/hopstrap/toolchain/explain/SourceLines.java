package hopstrap.toolchain.explain;

import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Origin;
import hopstrap.toolchain.source.Source;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Every line of every file that went into a program: the source's own files, then those that it
 * included. Each line has a key, by which the page ties it to the rows that came from it.
 */
final class SourceLines {
  private final Map<String, NavigableMap<Integer, Origin>> files = new LinkedHashMap<>();
  private final Map<String, Integer> places = new HashMap<>();

  SourceLines(Source source, Program program, Library library) {
    source.lines().forEach(this::add);
    for (Program.Row row : program.rows()) {
      String file = row.line().origin().file();
      if (!files.containsKey(file)) {
        library.lines(file).forEach(this::add);
      }
      add(row.line());
    }
  }

  /** The lines of each file. */
  List<Collection<Origin>> files() {
    return files.values().stream().map(NavigableMap::values).toList();
  }

  /** The place of a line's file among the files, and its number there, as in {@code 0-12}. */
  String key(Origin line) {
    return Objects.requireNonNull(places.get(line.file())) + "-" + line.number();
  }

  private void add(Line line) {
    Origin origin = line.origin();
    places.putIfAbsent(origin.file(), places.size());
    files.computeIfAbsent(origin.file(), file -> new TreeMap<>()).put(origin.number(), origin);
  }
}
