package hopstrap.toolchain.micropascal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A program for each construct, in {@code resources/micropascal/constructs}. Its code is a
 * snapshot. Given the lines of its {@code <-} comments, it must write the words of its {@code ->}
 * comments.
 */
class ConstructTest {
  private static final Path FOLDER = Rig.FOLDER.resolve("constructs");

  static List<String> constructs() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString().replace(".mpas", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("constructs")
  void runsAndKeepsItsCode(String construct) {
    Source source = Checkout.source(FOLDER.resolve(construct + ".mpas"));
    Source object = Rig.compile(withShow(source));
    assertThat(Rig.screen(object, comments(source, "<-")))
        .isNotBlank()
        .isEqualToNormalizingWhitespace(comments(source, "->"));

    Program program = Intcode.load(object);
    List<Program.Row> own =
        program.rows().stream()
            .filter(row -> row.line().origin().file().equals(source.file().toString()))
            .toList();
    Snapshots.verify(
        construct,
        Intcode.listing(new Program(program.segments(), 0, program.symbols(), own), true));
  }

  private static Source withShow(Source source) {
    if (!source.text().contains("Show(")) {
      return source;
    }
    List<Line> lines = Stream.of(Rig.SHOW, source).flatMap(part -> part.lines().stream()).toList();
    return new Source(source.file(), source.language(), lines);
  }

  /** A line for each comment that begins with the arrow. */
  private static String comments(Source source, String arrow) {
    return Pattern.compile("\\{ " + arrow + " ?(.*?) }")
        .matcher(source.text())
        .results()
        .map(comment -> comment.group(1) + "\n")
        .collect(joining());
  }
}
