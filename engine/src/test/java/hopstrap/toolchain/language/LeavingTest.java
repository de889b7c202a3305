package hopstrap.toolchain.language;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.Stop;
import hopstrap.machine.atari.AtariMachine;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.testing.Translators;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a Small or an Ecom program goes back to a DOS that lies in RAM, as a real one does. */
class LeavingTest {
  private static final int DOSVEC = 0x0A;
  private static final int MENU = 0x0600;
  private static final byte[] JUMP_TO_WARMSV = {0x4C, 0x74, (byte) 0xE4};
  private static final long CYCLES = 1_000_000;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          t.small | begin write('k') end                   | k
          t.small | begin write('k'); dos; write('?') end  | k
          t.ecom  | begin put('k') end                     | k
          t.ecom  | begin put('k'); dos; put('?') end      | k
          """)
  void itWaitsForAKeyFirst(String name, String text, String output) {
    Dialogue console = new Dialogue();
    Run run = underDos(name, text, console);
    assertThat(run.finish(CYCLES, () -> {})).isEqualTo(new Stop.InputEnded());
    console.type(" ");
    assertThat(run.finish(CYCLES, () -> {})).isEqualTo(new Stop.Finished());
    assertThat(console.screen()).isEqualTo(output);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          t.small | begin use(1); write('x') end                         | Error 133
          t.small | proc f; begin f; f end; begin f end                  | Error: out of memory
          t.ecom  | proc f(n): (f(n) + 1); begin f(1) end                | Error: out of stack
          t.ecom  | var mode@#34a; begin put('k'); 4 -> mode; put(1) end | k
          """)
  void aFailureCountsWhileItWaits(String name, String text, String output) {
    Dialogue console = new Dialogue();
    assertThat(underDos(name, text, console).finish(10 * CYCLES, () -> {}))
        .isEqualTo(new Stop.Fault("the program has reported a failure"));
    assertThat(console.screen()).startsWith(output);
  }

  private static Run underDos(String name, String text, Dialogue console) {
    Program program = HOSTED.build(Translators.source(name, text), Job.of(Target.ATARI));
    Run run = Target.ATARI.launch("test", program, Setup.of(console));
    AtariMachine atari = (AtariMachine) run.machine();
    atari.load(MENU, JUMP_TO_WARMSV);
    atari.load(DOSVEC, new byte[] {0, MENU >> 8});
    return run;
  }
}
