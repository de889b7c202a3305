package hopstrap.toolchain.c02;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A program for each section of the manuals, in {@code resources/c02}, where {@code sections.txt}
 * lists them. Its code is a snapshot, and it must print what its {@code // ->} comments say. Both
 * compilers take those in {@code subset}, and the seed refuses those in {@code later}.
 */
class ManualTest {
  private static final Pattern PRINTS = Pattern.compile("// -> (.*)");

  static List<String> subset() throws IOException {
    return sections("subset");
  }

  @ParameterizedTest
  @MethodSource
  void subset(String section) {
    Source source = read(section);
    check(section, source, Rig.agreed(source));
  }

  static List<String> later() throws IOException {
    return sections("later");
  }

  @ParameterizedTest
  @MethodSource
  void later(String section) {
    Source source = read(section);
    assertThat(Rig.verdict(SEED, source, Rig.JOB)).contains(Rig.LATER);
    check(section, source, HOSTED.compile(source, Rig.JOB));
  }

  @Test
  void theTableOfSectionsNamesTheseProgramsAndNoOthers() throws IOException {
    List<String> named =
        Files.readAllLines(Rig.FOLDER.resolve("sections.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .flatMap(line -> Stream.of(line.substring(line.indexOf(':') + 1).strip().split(" ")))
            .toList();
    assertThat(named)
        .hasSameElementsAs(Stream.concat(subset().stream(), later().stream()).toList());
  }

  private static void check(String section, Source source, Source object) {
    String expected =
        PRINTS.matcher(source.text()).results().map(m -> m.group(1)).collect(joining(" "));
    assertThat(Rig.run(object)).isNotEmpty().isEqualTo(expected);
    Snapshots.verify(
        section.replace('/', '-'),
        object.lines().stream()
            .map(Line::text)
            .dropWhile(text -> !text.equals(";#begin \"program.c02\""))
            .skip(1)
            .collect(joining("\n", "", "\n")));
  }

  private static Source read(String section) {
    return Checkout.source(Rig.FOLDER.resolve(section + ".c02"));
  }

  private static List<String> sections(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Rig.FOLDER.resolve(folder))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder + "/" + file.getFileName().toString().replace(".c02", ""))
          .sorted()
          .toList();
    }
  }
}
