package hopstrap.toolchain.c02;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.engine.Build;
import hopstrap.engine.Hopstrap;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every error and warning. Each line of a file in {@code resources/c02/errors} is a program, which
 * follows some declarations; a pilcrow in it ends a line.
 */
class ErrorTest {
  private static final String NAMES =
      "#define K 1\nchar b, c, r[3]; const char one = 1; void f() {}\n";
  private static final String LATER_NAMES =
      NAMES + "int n; zeropage int p; struct rec { char tag, data[3]; int at; }; struct rec s;\n";
  private static final String USES = "show(@b + @c + @r + @one + @n + @p + @s);\n";

  @Test
  void bothCompilersGiveEachInTheSameWordsAtTheSamePlace() throws IOException {
    Snapshots.verify(
        "errors-subset", verdicts("subset", text -> Rig.agreedVerdict(NAMES + text, Rig.JOB)));
  }

  @Test
  void theSeedRefusesWhatOnlyTheLaterLanguageHas() throws IOException {
    Snapshots.verify("errors-outside", verdicts("outside", ErrorTest::refusal));
  }

  @Test
  void theLaterLanguageHasErrorsOfItsOwn() throws IOException {
    Snapshots.verify(
        "errors-later",
        verdicts("later", text -> Rig.verdict(HOSTED, Rig.source(LATER_NAMES + text), Rig.JOB)));
  }

  @Test
  void trapsAreWarnedOfAndTheirHarmlessNeighboursAreNot() throws IOException {
    Snapshots.verify("warnings", verdicts("warnings", ErrorTest::warnings));
  }

  @Test
  void aFormOfCIsNamedWithWhatToWriteAndANameWithWhereItIs() throws IOException {
    Snapshots.verify("hints", verdicts("hints", ErrorTest::advised));
  }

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

  private static String refusal(String text) {
    Source source = Rig.source(NAMES + text);
    assertThat(Rig.verdict(HOSTED, source, Rig.JOB)).as(text).endsWith("\nL_END\n");
    String refusal = Rig.verdict(SEED, source, Rig.JOB);
    assertThat(refusal).as(text).contains(Rig.LATER);
    return refusal;
  }

  private static String advised(String text) {
    String names = "#include <system.h02>\nchar b, c, r[3]; int n;\n";
    Build build =
        Hopstrap.source("t.c02", names + "struct t { char m; }; struct t s; main: exit();\n" + text)
            .on(Target.ATARI)
            .build();
    return build.diagnostics().get(build.diagnostics().size() - 1).report();
  }

  private static String warnings(String text) {
    List<String> reports = new ArrayList<>();
    HOSTED.compile(
        Rig.source(LATER_NAMES + USES + text),
        Rig.JOB.onWarning(warning -> reports.add(warning.report())));
    return reports.isEmpty() ? "no warning: " + text : String.join("\n", reports);
  }

  private static String verdicts(String name, UnaryOperator<String> verdict) throws IOException {
    return Files.readAllLines(Rig.FOLDER.resolve("errors/" + name + ".txt")).stream()
        .map(line -> verdict.apply(line.replace(" \u00b6 ", "\n")))
        .collect(joining("\n", "", "\n"))
        .replace(Rig.FOLDER + "/", "");
  }
}
