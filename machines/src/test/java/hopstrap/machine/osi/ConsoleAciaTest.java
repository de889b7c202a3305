package hopstrap.machine.osi;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.ScriptedConsole;
import hopstrap.machine.Stop;
import hopstrap.machine.TestCode;
import org.junit.jupiter.api.Test;

class ConsoleAciaTest {
  /** Like OS-65D's, this print throws away a key that is ready just after it. */
  private static final String ROUTINES =
      """
      print: PHA
      busy:  LDA $FC00  AND #$02  BEQ busy
             PLA  STA $FC01
             PHA  LDA $FC00  LSR  BCC done  LDA $FC01
      done:  PLA  RTS
      key:   LDA $FC00  LSR  BCC key  LDA $FC01  RTS
      """;

  private final ScriptedConsole console = new ScriptedConsole();
  private final OsiMachine machine = new OsiMachine(new byte[256], console);

  private Stop run(String keys, String program) {
    console.type(keys);
    TestCode.load(machine, program + "\n" + ROUTINES);
    return machine.run(2_000_000);
  }

  @Test
  void pipedKeysSurviveTheOutputBetweenThem() {
    assertThat(run("AB\n", "LDA $FC01  next: LDA #$3E  JSR print  JSR key  JSR print  JMP next"))
        .isEqualTo(new Stop.InputEnded());
    assertThat(console.waited()).isTrue();
    console.type("C");
    assertThat(machine.run(2_000_000)).isEqualTo(new Stop.InputEnded());
    assertThat(console.output()).isEqualTo(">A>B>\n>C>");
  }

  @Test
  void aLineEndArrivesAsAReturn() {
    run("\n", "JSR key  BRK");
    assertThat(machine.cpu().registers().a()).isEqualTo('\r');
  }

  @Test
  void printingClearsBitSevenAndTakesNoKey() {
    run("K", "LDA #$C1  JSR print  JSR print  LDA #$80  JSR print  BRK");
    assertThat(console.output()).isEqualTo("AA");
    assertThat(console.keysLeft()).isEqualTo(1);
  }

  @Test
  void aGameThatLooksOnceInAFrameGetsKeysAndIsNeverHeldUp() {
    String game =
        """
        frame: LDA #$2E  JSR print
        delay: DEX  BNE delay
               LDA $FC00  LSR  BCC frame
               LDA $FC01  JSR print  JMP frame
        """;
    assertThat(run("UD", game)).isEqualTo(new Stop.CycleLimit());
    assertThat(console.output().replace(".", "")).isEqualTo("UD");
    assertThat(console.waited()).isFalse();
  }

  @Test
  void aGameMayWatchTheDataRegisterAlone() {
    run("abQ", "watch: LDA $FC01  CMP #$51  BNE watch  JSR print  BRK");
    assertThat(console.output()).isEqualTo("Q");
  }
}
