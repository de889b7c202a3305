package hopstrap.toolchain.atari;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Translators;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Given one source and one target, it makes no difference which machine the tools run on. */
class SameOutputTest {
  private static final Tools ON_OSI = new Hosted(Stage.carried(), target -> false);
  private static final Tools ON_ATARI = new Hosted(Stage.carried(), target -> true);

  @ParameterizedTest
  @CsvSource({
    "stage1-sources/c02/c02.parts, ATARI",
    "stage1-sources/assembler/assembler.c02, OSI",
    "examples/number.c02, OSI",
    "examples/number.c02, ATARI",
    "examples/sort.c02, BARE",
    "examples/fibonacci.asm, OSI",
    "stage2-output/osi/dos.asm, OSI"
  })
  void theTextAndTheBytesAreTheSame(String file, Target target) {
    Source source = Checkout.source(Checkout.ROOT.resolve(file));
    Job job = Job.of(target);
    Source text = ON_OSI.compile(source, job);
    assertThat(ON_ATARI.compile(source, job).lines()).isEqualTo(text.lines());
    assertThat(segments(ON_ATARI.assemble(text, job)))
        .isEqualTo(segments(ON_OSI.assemble(text, job)));
  }

  @ParameterizedTest
  @CsvSource({"examples/fibonacci.asm, OSI", "examples/sort.c02, ATARI"})
  void soAreTheListingAndTheSymbols(String file, Target target) {
    Source source = Checkout.source(Checkout.ROOT.resolve(file));
    Job job = Job.of(target).withListing(true);
    Program fromOsi = ON_OSI.build(source, job);
    assertThat(fromOsi.symbols()).isNotEmpty();
    assertThat(ON_ATARI.build(source, job)).usingRecursiveComparison().isEqualTo(fromOsi);
  }

  @ParameterizedTest
  @ValueSource(ints = {254, 255, 256, 257, 1000})
  void soIsWhatFollowsALongLine(int length) {
    String line = ("\tNOP ;" + "ab".repeat(length)).substring(0, length);
    Source source = Translators.source("t.asm", "*=0\n" + line + "\nRTS");
    for (Tools tools : List.of(ON_OSI, ON_ATARI)) {
      assertThat(segments(tools.assemble(source, Job.of(Target.BARE)))).containsExactly("0: ea60");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t.c02 | char a1;~a1 = none;
          t.c02 | char a1;~#include "none.h02"
          t.c02 | char caf\u00e9;
          t.asm | ' *=$4000~ JMP NONE'
          t.asm | ' PROCESSOR 6502~ INCLUDE "none.a02"'
          """)
  void soAreTheErrors(String name, String text) {
    Source source = Translators.source(name, text.replace('~', '\n'));
    Throwable fromOsi = catchThrowable(() -> ON_OSI.build(source, Job.of(Target.BARE)));
    assertThat(fromOsi).hasMessageStartingWith(name + ":");
    assertThat(catchThrowable(() -> ON_ATARI.build(source, Job.of(Target.BARE))))
        .hasMessage(fromOsi.getMessage());
  }

  private static List<String> segments(Program program) {
    return program.segments().stream()
        .map(segment -> segment.address() + ": " + HexFormat.of().formatHex(segment.bytes()))
        .toList();
  }
}
