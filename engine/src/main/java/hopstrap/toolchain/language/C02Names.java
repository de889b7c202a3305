package hopstrap.toolchain.language;

import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Hint.Scene;
import hopstrap.toolchain.source.Origin;
import hopstrap.toolchain.source.Source;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Hints that say where the name in an error is declared. */
final class C02Names {
  /** The headers that a program may include, the plainest first. */
  private static final List<String> HEADERS =
      List.of(
          ("system stddef stdio stdiox stdlib string stringx ctype memory bitlib intlib block stack"
                  + " memio screen keydef test iprint fileio tool binary")
              .split(" "));

  private static final Pattern MISSING = Pattern.compile("^'(\\w+)' is (not declared|undefined)");
  private static final Pattern TAKEN =
      Pattern.compile("^'(\\w+)' is (already declared|not a function|not a variable|not a const)");
  private static final Pattern INNER_HEADER = Pattern.compile("#include <(\\w+\\.h02)>");

  /** Comments, strings, and lists of parameters or arguments, none of which declares a name. */
  private static final Pattern INERT =
      Pattern.compile("(?s)//[^\n]*|/\\*.*?\\*/|\"[^\"\n]*\"|(?<=\\()[^()]*(?=\\))");

  /** What comes before and after a name that is declared as such a thing. */
  private enum Kind {
    CONSTANT("#\\s*define\\s+|\\b(?:enum|bitmask)\\s*\\{[^}]*", ""),
    FUNCTION("\\b(?:void|char|int)\\s+", "(?=\\s*\\()"),
    VARIABLE("\\b(?:char|int|struct\\s+\\w+)\\s(?:[^;(){}#]*,)?\\s*", ""),
    LABEL("(?m:^)[ \t]*", "(?=:)");

    private final String before;
    private final String after;

    Kind(String before, String after) {
      this.before = before;
      this.after = after;
    }

    Pattern of(String name) {
      return Pattern.compile("(?i)(?:" + before + ")\\b(" + name + ")\\b" + after);
    }
  }

  private record Declaration(Kind kind, Origin line) {}

  private C02Names() {}

  /** For a name that is missing, the header of the library that has it. */
  static Optional<String> inHeader(Diagnostic error, Scene scene) {
    return name(MISSING, error)
        .flatMap(
            name ->
                HEADERS.stream().filter(header -> offers(header + ".h02", name, scene)).findFirst())
        .map(header -> "it is in the library: #include <" + header + ".h02>");
  }

  /** For a name that is something else already, what that is and where. */
  static Optional<String> takenBy(Diagnostic error, Scene scene) {
    return name(TAKEN, error)
        .flatMap(
            name ->
                scene.files().stream()
                    .flatMap(file -> declarations(file, name))
                    .filter(other -> !other.line().equals(error.origin()))
                    .findFirst()
                    .map(other -> describe(other, name, error.origin())));
  }

  private static Optional<String> name(Pattern complaint, Diagnostic error) {
    return Text.matches(complaint, error.text()).map(found -> found.group(1)).findFirst();
  }

  private static boolean offers(String header, String name, Scene scene) {
    return scene.library().apply(header).stream()
        .anyMatch(
            file ->
                declarations(file, name).findAny().isPresent()
                    || Text.matches(INNER_HEADER, code(file))
                        .anyMatch(inner -> offers(inner.group(1), name, scene)));
  }

  private static Stream<Declaration> declarations(Source file, String name) {
    String code = code(file);
    return Stream.of(Kind.values())
        .flatMap(
            kind ->
                Text.matches(kind.of(name), code)
                    .map(found -> new Declaration(kind, lineAt(file, code, found.start(1)))));
  }

  /** The text of a file, with only the line ends of what is inert. */
  private static String code(Source file) {
    StringBuilder code = new StringBuilder(file.text());
    Text.matches(INERT, file.text())
        .forEach(
            inert ->
                code.replace(inert.start(), inert.end(), inert.group().replaceAll("[^\n]", " ")));
    return code.toString();
  }

  private static Origin lineAt(Source file, String code, int offset) {
    return file.line(1 + StringUtils.countMatches(code.substring(0, offset), '\n')).origin();
  }

  private static String describe(Declaration other, String name, Origin fault) {
    String file = other.line().file();
    return String.format(
        Locale.ROOT,
        "the %s %s, on line %d%s, has that name",
        other.kind().name().toLowerCase(Locale.ROOT),
        name,
        other.line().number(),
        file.equals(fault.file()) ? "" : " of " + file);
  }
}
