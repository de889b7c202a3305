package hopstrap.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.machine.Stop;
import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.FilesInMemory;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.testing.Checkout;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The facade, as docs/api.md describes it. */
class HopstrapTest {
  private static final String ECHO =
      """
      #include <system.h02>
      #include <stdio.h02>
      char line[40];
      void main() { puts("? "); gets(&line); putln(&line); }
      """;

  @Test
  void theExampleOfTheDocsPrintsWhatTheySay(@TempDir Path folder) throws Exception {
    String page = Files.readString(Checkout.ROOT.resolve("docs/api.md"));
    Path example = Files.writeString(folder.resolve("Example.java"), block(page, "java"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.contains("test"))
            .collect(Collectors.joining(File.pathSeparator));

    Process run =
        new ProcessBuilder(java, "-cp", classes, example.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo(block(page, "text"));
  }

  private static String block(String page, String kind) {
    return page.split("```" + kind + "\n", 2)[1].split("```", 2)[0];
  }

  @Test
  void anErrorIsReturnedWithItsPlace() {
    Build build = Hopstrap.source("t.ghp", "program $4000;\nbegin inc NOPE end").build();

    assertThat(build.succeeded()).isFalse();
    assertThat(build.diagnostics())
        .singleElement()
        .extracting(Diagnostic::report)
        .asString()
        .startsWith("t.ghp:2:11: error: 'NOPE' is not declared");
    assertThatThrownBy(build::program).isInstanceOf(Failure.class).hasMessageContaining("NOPE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t.c02   | ' '       | osi   | it is empty",
        "t.small | begin end | osi   | This language runs only on the atari machine",
        "t.mpas  | BEGIN END.| bare  | Micro-Pascal and intcode run on the intcode and osi machines",
        "t.txt   | words     | osi   | a source's name ends in one of"
      })
  void aFaultOfTheWholeSourceIsReturnedToo(String name, String text, String machine, String why) {
    Build build = Hopstrap.source(name, text).on(Target.named(machine).orElseThrow()).build();

    assertThat(build.diagnostics()).singleElement().matches(error -> error.text().startsWith(why));
  }

  @Test
  void partsAndIncludedFilesComeFromTheProvider() {
    FileProvider files =
        new FilesInMemory()
            .with("src/all.parts", "head.c02\n../main.c02\n")
            .with("src/head.c02", "#include <system.h02>\n#include <mine.c02>\n")
            .with("inc/mine.c02", "void star() { putchr('*'); }\n")
            .with("main.c02", "void main() { star(); star(); }\n");

    Build build = Hopstrap.file(files, "src/all.parts").searching("inc").build();

    assertThat(build.diagnostics()).isEmpty();
    assertThat(build.run("").output()).isEqualTo("**");
  }

  @Test
  void aSourceInMemoryCannotIncludeAFileOfTheHost(@TempDir Path folder) throws IOException {
    Path real = Files.writeString(folder.resolve("x.asm"), " RTS\n");
    String text = " PROCESSOR 6502\n ORG $4000\n INCLUDE \"" + real + "\"\n";

    assertThat(Hopstrap.source("t.asm", text).build().succeeded()).isFalse();
    FileProvider both = new FilesInMemory().with("t.asm", text).with(real.toString(), " NOP\n");
    assertThat(Hopstrap.file(both, "t.asm").build().file(Format.BIN)).containsExactly(0xEA);
  }

  @ParameterizedTest
  @ValueSource(strings = {"osi", "atari", "bare"})
  void aProgramThatLacksAKeyReturnsAndGoesOn(String machine) {
    Target target = Target.named(machine).orElseThrow();
    Running running = Hopstrap.source("t.c02", ECHO).on(target).build().start();

    assertThat(running.resume(Long.MAX_VALUE).isWaiting()).isTrue();
    assertThat(running.output()).isEqualTo("? ");
    assertThat(running.type("ho").resume(Long.MAX_VALUE).isWaiting()).isTrue();
    assertThat(running.type("p\n").resume(Long.MAX_VALUE).stop()).isEqualTo(new Stop.Finished());
    assertThat(running.output()).endsWith("hop\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"intcode", "osi"})
  void soDoesMicroPascalAndItsFaultHasALine(String machine) {
    String text = "VAR c : CHAR;\nBEGIN READ(0, c);\n  WRITE(0, c, 1 DIV (c - 'a'))\nEND.";
    Target target = Target.named(machine).orElseThrow();
    Running running = Hopstrap.source("t.mpas", text).on(target).build().start();

    assertThat(running.resume(Long.MAX_VALUE).isWaiting()).isTrue();
    running.type("a").resume(Long.MAX_VALUE);

    assertThat(running.output()).isEqualTo("a");
    assertThat(running.error().orElseThrow().report()).startsWith("t.mpas:3:17: error: division");
  }

  @Test
  void aLessonRunsAndWarns() {
    Build build = Hopstrap.source("t.sim", "CCT #0009\nINP $0001\nPRT $0001\n").build();

    Running run = build.run("42");

    assertThat(run.output()).isEqualTo("42\n");
    assertThat(run.warnings()).singleElement().asString().contains("carriage control");
    assertThat(build.run("").stop()).isEqualTo(new Stop.InputEnded());
  }

  @Test
  void aLoopStopsAtItsCyclesAndCanBeResumed() {
    Running loop = Hopstrap.source("t.asm", " *=$4000\nL JMP L").on(Target.BARE).build().start();

    assertThat(loop.resume(300).resume(90_000).cycles()).isEqualTo(90_300);
    assertThat(loop.stop()).isEqualTo(new Stop.CycleLimit());
    assertThat(loop.isWaiting()).isFalse();
  }

  @Test
  void theChoicesReachTheTools() {
    String far = " *=$4000\n BEQ $5000";
    assertThat(Hopstrap.source("t.asm", far).build().succeeded()).isTrue();
    assertThat(Hopstrap.source("t.asm", far).strict().build().succeeded()).isFalse();

    String beyondTheSeed = "int n; void main() { putchr('k'); }";
    Hopstrap source = Hopstrap.source("t.c02", beyondTheSeed).header("system");
    assertThat(source.build().run("").output()).isEqualTo("k");
    assertThat(source.withSeed().build().succeeded()).isFalse();
  }
}
