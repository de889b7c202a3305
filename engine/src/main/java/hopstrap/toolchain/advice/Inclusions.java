package hopstrap.toolchain.advice;

import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Origin;
import hopstrap.toolchain.source.Source;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The files that translators have asked for, and the user's lines that led to them. */
final class Inclusions implements Library.Watcher {
  private final Map<String, Source> files = new LinkedHashMap<>();

  /** For each file, the lines of the user's that include it, directly or through the library. */
  private final Map<String, Set<Origin>> causes = new HashMap<>();

  @Override
  public Source found(Source from, String name, Source file) {
    String key = file.file().toString();
    files.putIfAbsent(key, file);
    List<Origin> naming = linesNaming(from, name);
    boolean direct = !naming.isEmpty() && !Library.isCarried(from.file().toString());
    causes
        .computeIfAbsent(key, first -> new LinkedHashSet<>())
        .addAll(direct ? naming : causesOf(from.file().toString()));
    return file;
  }

  Collection<Source> files() {
    return files.values();
  }

  /**
   * A message in the library, or an error that comes of including a file twice, as one at the
   * user's line and a note. Any other stays as it is.
   */
  List<Diagnostic> atUsersLine(Diagnostic message) {
    List<Origin> lines = causesOf(message.origin().file());
    if (lines.size() > 1 && message.text().contains(" already ")) {
      String text = "this line includes a file for the second time, so " + message.text();
      return List.of(
          Diagnostic.error(lines.get(1), text),
          Diagnostic.error(lines.get(0), "").asNote("this is the first"));
    }
    if (lines.isEmpty() || !Library.isCarried(message.origin().file())) {
      return List.of(message);
    }
    String text = "in a file that this line includes, " + message.text();
    int column = Diagnostic.error(lines.get(0), text).column();
    return List.of(
        new Diagnostic(message.severity(), lines.get(0), column, text), message.asNote("here"));
  }

  private List<Origin> causesOf(String file) {
    return List.copyOf(causes.getOrDefault(file, Set.of()));
  }

  private static List<Origin> linesNaming(Source from, String name) {
    Pattern naming =
        Pattern.compile("^[^/;]*(?i:include)\\s*[<\"]" + Pattern.quote(name) + "[>\"]");
    return from.lines().stream()
        .filter(line -> naming.matcher(line.text()).find())
        .map(Line::origin)
        .toList();
  }
}
