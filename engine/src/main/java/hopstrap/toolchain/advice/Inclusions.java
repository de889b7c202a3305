package hopstrap.toolchain.advice;

import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Origin;
import hopstrap.toolchain.source.Source;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The files that translators have asked for, and the user's lines that led to them. */
final class Inclusions implements Library.Watcher {
  private final Map<String, Source> files = new LinkedHashMap<>();

  /** For a file of the library, the line of the user's that includes it, directly or not. */
  private final Map<String, Origin> causes = new HashMap<>();

  @Override
  public Source found(Source from, String name, Source file) {
    String key = file.file().toString();
    files.putIfAbsent(key, file);
    if (Library.isCarried(key)) {
      Optional.ofNullable(causes.get(from.file().toString()))
          .or(() -> lineNaming(from, name))
          .ifPresent(cause -> causes.putIfAbsent(key, cause));
    }
    return file;
  }

  Collection<Source> files() {
    return files.values();
  }

  /** An error in the library, as one at the user's line and a note. Any other stays as it is. */
  List<Diagnostic> atUsersLine(Diagnostic error) {
    Origin line = causes.get(error.origin().file());
    if (line == null) {
      return List.of(error);
    }
    String text = "in a file that this line includes, " + error.text();
    return List.of(Diagnostic.error(line, text), error.asNote("here"));
  }

  /** A header brings its code with it, so the ending may differ from the one that is written. */
  private static Optional<Origin> lineNaming(Source from, String name) {
    String stem = Pattern.quote(StringUtils.substringBeforeLast(name, "."));
    Pattern naming = Pattern.compile("(?i:include)\\s*[<\"]" + stem + "[.>\"]");
    return from.lines().stream()
        .filter(line -> naming.matcher(line.text()).find())
        .map(Line::origin)
        .findFirst();
  }
}
