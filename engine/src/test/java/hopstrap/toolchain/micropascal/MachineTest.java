package hopstrap.toolchain.micropascal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.machine.Stop;
import hopstrap.machine.intcode.Summary;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Interpretation;
import hopstrap.toolchain.testing.Translators;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The loader, the faults and the units of both machines. */
class MachineTest {
  private static final int CODE = 20;
  private static final int STACK = 100;

  /** The first five are errors 1, 2, 4, 5 and 6 of the thesis. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          041 001 360                 | illegal group number 15, at code address 2
          052                         | illegal level number 10, at code address 0
          043 003 020 000 000 044     | the display has no entry 16, at code address 5
          040 144 041 000             | stack overflow, at code address 2
          041 001 047 002             | stack underflow, at code address 2
          072                         | illegal level number 10, at code address 0
          114                         | illegal level number 12, at code address 0
          125                         | illegal level number 5, at code address 0
          145                         | illegal level number 5, at code address 0
          040 145                     | stack overflow, at code address 0
          221 000 000                 | stack overflow, at code address 0
          061                         | stack underflow, at code address 0
          143                         | stack underflow, at code address 0
          043 002 001 000 064         | division by zero, at code address 4
          043 004 000 001 000 000 071 | division by zero, at code address 6
          000 000 144 000 000 145     | address 101 is outside the stack, at code address 3
          041 001 020 377 377         | address 65535 is outside the stack, at code address 2
          043 003 000 000 144 050     | address 101 is outside the stack, at code address 5
          140 000 003                 | address 3 is outside the code, at code address 0
          221 001 000                 | address 256 is outside the code, at code address 0
          041 001                     | address 2 is outside the code, at code address 2
          043 005 001                 | address 3 is outside the code, at code address 0
          041 001 142 000 000 003     | a case header leads backward, at code address 2
          """)
  void aFaultIsToldInWords(String bytes, String fault) {
    assertThat(Rig.run(Rig.sized(Rig.intcode(bytes), CODE, STACK), "").text()).isEqualTo(fault);
  }

  /** The first two are errors 3 and 7 of the thesis. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 25 1 2 3 4 5 6 7 1 2 3 4 5 6 7 1 2 3 4 5 6 7 | 46: error: code overflow: the code array holds 20 bytes
          1 1 144 142 0           | 9: error: illegal block type: it must be 1, 2 or 143
          1 1 400                 | 5: error: a byte is at most 377
          1 2 144                 | 5: error: the program stops without its end block, 143 000
          1 1 144 143             | 9: error: the program stops without its end block, 143 000
          1 2 0 0 2 3 0 0 0       | 11: error: a fix-up block's length must be a multiple of 4
          1 2 0 0 2 4 0 1 0 0     | 15: error: this fix-up is for an address outside the code
          2 4 377 377 0 0         | 9: error: this fix-up is for an address outside the code
          """)
  void theLoaderPointsAtWhatItRefuses(String text, String refusal) {
    Source object = Translators.source("t.intcode", "\n" + text);
    assertThat(Rig.run(Rig.sized(object, CODE, STACK), "").text())
        .isEqualTo("t.intcode:2:" + refusal);
    if (!refusal.contains("overflow")) {
      assertThatThrownBy(() -> Translators.HOSTED.assemble(object, Job.of(Target.INTCODE)))
          .as("the linker")
          .hasMessageStartingWith("t.intcode:2:" + refusal);
    }
  }

  @Test
  void aProgramMustHaveBytes() {
    assertThat(Rig.run(Interpretation.of(Translators.source("t.intcode", "143 0")), "").text())
        .isEqualTo("t.intcode:1:5: error: the program has no bytes");
  }

  @Test
  void theLoaderSkipsAllButOctalDigitsAndAppliesFixUps() {
    String text = "code: 1,4; 140 0 0 (then) 144\n1 0 1 6 43 2 0 101 8 122 9 144 2 4 0 1 0 4 143 0";
    assertThat(Rig.screen(Translators.source("t.intcode", text), "")).isEqualTo("A");
  }

  @Test
  void theSummaryCountsInstructionsStackAndCode() {
    Source countdown = Rig.intcode("041 372 041 001 062 000 000 001 141 000 016 140 000 002 144");
    assertThat(Rig.run(Interpretation.of(countdown), "").summary())
        .contains(new Summary(1 + 250 * 5, 2, 15));
  }

  @Test
  void unitOneIsTheCardsAndThePrinter() {
    String program =
        """
        VAR c : CHAR;  s : STRING;
        BEGIN
          READLN(1, c);  WRITE(1, c, 0, 13, 'a' + 128);
          READ(0, c);  WRITELN(2, c);
          READLN(1, s);  WRITE(0, s);
          READ(1, c);  WRITE(0, '0' + c);
          READLN(1);  READ(1, c)
        END.
        """;
    Rig.Seen seen = Rig.run(withCards(program, "one\ntwo\n"), "k");
    assertThat(seen.printed()).isEqualTo("oak\n");
    assertThat(seen.text()).startsWith("two0there are no more cards, at code address ");
  }

  @Test
  void aProgramThatWaitsForAKeyStopsWithTheInput() {
    Interpretation run = Interpretation.of(Rig.intcode("041 000 123 041 000 121 144"));
    for (Target machine : new Target[] {Target.INTCODE, Target.OSI}) {
      assertThat(Rig.runOn(machine, run, "").stop()).isEqualTo(new Stop.InputEnded());
      assertThat(Rig.runOn(machine, run, "ab").stop()).isEqualTo(new Stop.InputEnded());
      assertThat(Rig.runOn(machine, run, "ab\n").stop()).isEqualTo(new Stop.Finished());
    }
  }

  private static Interpretation withCards(String program, String cards) {
    Source object = Rig.compile(Rig.source(program));
    return new Interpretation(object, Optional.of(Rig.source(cards)), true, 1000, 1000);
  }
}
