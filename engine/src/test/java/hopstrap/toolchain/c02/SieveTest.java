package hopstrap.toolchain.c02;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sieve in which the compiler keeps the words of assembly files. */
class SieveTest {
  @Test
  void fewMissingFunctionsHideBehindTheLabelsOfALargeLibrary(@TempDir Path folder)
      throws IOException {
    List<String> names =
        new Random(1)
            .ints(0, 1 << 25)
            .distinct()
            .limit(800)
            .mapToObj(n -> "F" + Integer.toString(n, 32))
            .toList();
    Path library = Files.write(folder.resolve("l.a02"), names.subList(0, 250));
    String calls = names.stream().collect(joining("();\n", "", "();\n"));
    List<Diagnostic> warnings = new ArrayList<>();
    HOSTED.compile(
        Rig.source(calls + "#include \"" + library + "\""), Rig.NO_HEADER.onWarning(warnings::add));
    assertThat(warnings)
        .hasSizeBetween(550 * 97 / 100, 550)
        .allSatisfy(warning -> assertThat(warning.origin().number()).isGreaterThan(250));
  }
}
