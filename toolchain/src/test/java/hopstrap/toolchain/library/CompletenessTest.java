package hopstrap.toolchain.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import hopstrap.engine.Build;
import hopstrap.engine.Hopstrap;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each routine that a header offers is in the documentation and has a signature, a test of the
 * library calls it, and a program that lacks the header is told so.
 */
class CompletenessTest {
  private static final Path LIBRARY = Checkout.ROOT.resolve("stage1-sources/lib");
  private static final Path DOCS = Checkout.ROOT.resolve("docs");
  private static final String TESTS = "src/test/java/hopstrap/toolchain/library";

  private static final Pattern ROUTINE = Pattern.compile("(?m)^(?:void|char|int) (\\w+)\\(");

  private static final Pattern STRUCT = Pattern.compile("(?m)^(?:const )?struct \\w+ (\\w+);");

  /** The headers that a program gets by including another. */
  private static final Map<String, String> OUTER =
      Map.of("console.h02", "system.h02", "files.h02", "fileio.h02");

  /** These work on the registers as they are, so any call fits. */
  private static final Set<String> UNSIGNED = Set.of("savreg", "savrxy", "incrxy", "decrxy");

  /** What follows this in a header is not for programs. */
  private static final String INTERNAL = "// ---- What the machine supplies";

  static List<Path> headersOfEveryMachine() throws IOException {
    return files(LIBRARY, ".h02");
  }

  /** Those, and the tools' two, which the OSI's folder describes. */
  static List<Path> headers() throws IOException {
    List<Path> headers = new ArrayList<>(headersOfEveryMachine());
    headers.add(LIBRARY.resolve("osi/tool.h02"));
    headers.add(LIBRARY.resolve("osi/binary.h02"));
    return headers;
  }

  @ParameterizedTest
  @MethodSource("headers")
  void itsRoutinesAreDocumented(Path header) throws IOException {
    String docs =
        text(Stream.of("library.md", "routines.md", "files.md").map(DOCS::resolve).toList());
    assertThat(routines(header)).allMatch(name -> holds(docs, "`" + name + "[`(]"), "documented");
  }

  @ParameterizedTest
  @MethodSource("headers")
  void itsRoutinesAreTested(Path header) throws IOException {
    String tests =
        text(files(Checkout.ROOT.resolve("engine/" + TESTS), "Test.java"))
            + text(files(Checkout.ROOT.resolve("toolchain/" + TESTS), "Test.java"));
    assertThat(routines(header))
        .allMatch(name -> holds(tests, "\\b%1$s\\(|\"%1$s,".formatted(name)), "tested");
  }

  @ParameterizedTest
  @MethodSource("headersOfEveryMachine")
  void itsRoutinesHaveSignatures(Path header) throws IOException {
    String text = Files.readString(header);
    assertThat(routines(header))
        .filteredOn(name -> !holds(text, "(?m)^\\w+ " + name + "\\(/\\*:"))
        .isSubsetOf(UNSIGNED);
  }

  @ParameterizedTest
  @MethodSource("headers")
  void aProgramThatLacksItIsToldToIncludeIt(Path header) throws IOException {
    String own = header.getFileName().toString();
    Build build = Hopstrap.source("t.c02", "A = " + aName(header) + ";").build();
    assertThat(build.diagnostics())
        .last()
        .extracting(Diagnostic::text, STRING)
        .endsWith("it is in the library: #include <" + OUTER.getOrDefault(own, own) + ">");
  }

  /** Its last routine, or the struct of a header that has none. */
  private static String aName(Path header) throws IOException {
    Stream<String> structs =
        STRUCT.matcher(Files.readString(header)).results().map(match -> match.group(1));
    return Stream.concat(structs, routines(header).stream())
        .reduce((first, next) -> next)
        .orElseThrow();
  }

  private static List<String> routines(Path header) throws IOException {
    String offered = Files.readString(header).split(INTERNAL, 2)[0];
    return ROUTINE.matcher(offered).results().map(match -> match.group(1)).toList();
  }

  private static boolean holds(String text, String regex) {
    return Pattern.compile(regex).matcher(text).find();
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static String text(List<Path> files) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path file : files) {
      text.append(Files.readString(file));
    }
    return text.toString();
  }
}
