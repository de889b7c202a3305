package hopstrap.machine.atari;

import static hopstrap.machine.atari.Rig.CLOSE;
import static hopstrap.machine.atari.Rig.GET_BYTES;
import static hopstrap.machine.atari.Rig.GET_RECORD;
import static hopstrap.machine.atari.Rig.PUT_BYTES;
import static hopstrap.machine.atari.Rig.PUT_RECORD;
import static hopstrap.machine.atari.Rig.STATUS;
import static hopstrap.machine.atari.Rig.iocb;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.Stop;
import hopstrap.machine.atari.disk.MemoryFiles;
import org.junit.jupiter.api.Test;

/** CIO itself, with the screen editor and the keyboard. */
class CioTest {
  private final Rig atari = new Rig();

  @Test
  void onlyTheFirstIocbIsOpenAtTheStart() {
    assertThat(atari.cio(0, STATUS, 0)).isEqualTo(1);
    assertThat(atari.machine.peek(0x031A + atari.machine.peek(iocb(0)))).isEqualTo('E');
    for (int channel = 1; channel < 8; channel++) {
      assertThat(atari.machine.peek(iocb(channel))).isEqualTo(0xFF);
    }
  }

  @Test
  void aRecordEndsAtItsFirstEolOrIsGivenOne() {
    assertThat(atari.cio(0, PUT_RECORD, "one\nlost")).isEqualTo(1);
    assertThat(atari.word(iocb(0) + 8)).isEqualTo(4);
    atari.cio(0, PUT_RECORD, "two");
    atari.cio(0, PUT_BYTES, "a\nb");
    assertThat(atari.console.output()).isEqualTo("one\ntwo\na\nb");
  }

  @Test
  void withALengthOf0OneByteGoesByWayOfA() {
    atari.cio(0, PUT_BYTES, 0);
    assertThat(atari.console.output()).isEqualTo("!");
    atari.console.type("k\n");
    assertThat(atari.cio(0, GET_BYTES, 0)).isEqualTo(1);
    assertThat(atari.machine.cpu().registers().a()).isEqualTo('k');
  }

  @Test
  void thePutByteVectorIsEnteredByAnRts() {
    String call = "LDA #$41 JSR put JMP end put: TAY LDA $%04X PHA LDA $%04X PHA TYA RTS end: NOP";
    atari.execute(call.formatted(0x0347, 0x0346));
    atari.execute(call.formatted(0xE407, 0xE406));
    assertThat(atari.console.output()).isEqualTo("AA");
    atari.execute(call.formatted(0x0357, 0x0356));
    assertThat(atari.machine.cpu().registers().y()).isEqualTo(133);
  }

  @Test
  void theEditorShowsWhatAsciiHasAPlaceFor() {
    atari.cio(0, PUT_BYTES, "\u00C1\u007F\u007D\u00FD\u007E\u001C\u0001\u001B\u007D");
    assertThat(atari.console.output()).isEqualTo("A\t\f\u0007\b \b?}");
  }

  @Test
  void theEditorHandsOutEditedLines() {
    atari.console.type("ax\bb  \n\ntoo long\nnext\nlast");
    assertThat(atari.get(0, GET_RECORD, 40)).isEqualTo("1 ab\n");
    assertThat(atari.get(0, GET_RECORD, 40)).isEqualTo("1 \n");
    assertThat(atari.get(0, GET_RECORD, 4)).isEqualTo("137 too\n");
    assertThat(atari.get(0, GET_BYTES, 7)).isEqualTo("1 next\nla");
    assertThat(atari.get(0, GET_RECORD, 3)).isEqualTo("1 st\n");
    assertThat(atari.console.output()).isEmpty();
  }

  @Test
  void theEditorEchoesForAPerson() {
    Rig typed = new Rig(new MemoryFiles(), true);
    typed.console.type("\bax\bb\n");
    assertThat(typed.get(0, GET_RECORD, 40)).isEqualTo("1 ab\n");
    assertThat(typed.console.output()).isEqualTo("ax\b \bb\n");
  }

  @Test
  void aReadThatWaitsGoesOnWhenMoreIsTyped() {
    atari.console.type("a\n");
    assertThat(atari.attempt(0, GET_BYTES, 4)).isEqualTo(new Stop.InputEnded());
    atari.console.type("b\n");
    assertThat(atari.resume()).isEqualTo(new Stop.Finished());
    assertThat(atari.word(iocb(0) + 8)).isEqualTo(4);
    assertThat(atari.machine.peek(Rig.BUFFER + 2)).isEqualTo('b');
  }

  @Test
  void theKeyboardGivesEachKeyInAtascii() {
    atari.console.type("a\b\t\n\u0005");
    assertThat(atari.open(1, "K:", 4)).isEqualTo(1);
    assertThat(atari.get(1, GET_BYTES, 9)).isEqualTo("136 a\u007E\u007F\n");
  }

  @Test
  void chShowsTheCodeOfAKeyUntilItIsTakenOrCleared() {
    atari.console.type("aAl");
    atari.open(1, "K:", 4);
    atari.execute("LDX $02FC LDA #$FF STA $02FC LDY $02FC");
    assertThat(atari.machine.cpu().registers().x()).isEqualTo(0x3F);
    assertThat(atari.machine.cpu().registers().y()).isEqualTo(0x7F);
    assertThat(atari.get(1, GET_BYTES, 2)).isEqualTo("1 Al");
  }

  @Test
  void eachMisuseHasItsNumber() {
    assertThat(atari.open(0, "E:", 12)).isEqualTo(129);
    assertThat(atari.open(1, "Q:", 4)).isEqualTo(130);
    atari.open(2, "E:", 8);
    assertThat(atari.cio(2, GET_RECORD, 9)).isEqualTo(131);
    assertThat(atari.cio(2, 2, 0)).isEqualTo(132);
    assertThat(atari.cio(1, PUT_BYTES, "x")).isEqualTo(133);
    atari.execute("LDX #$11 JSR $E456");
    assertThat(atari.machine.cpu().registers().y()).isEqualTo(134);
    atari.execute("LDX #$80 JSR $E456");
    assertThat(atari.machine.cpu().registers().y()).isEqualTo(134);
    atari.open(3, "K:", 4);
    assertThat(atari.cio(3, PUT_BYTES, "x")).isEqualTo(135);
    atari.open(4, "K:", 12);
    assertThat(atari.cio(4, PUT_BYTES, "x")).isEqualTo(146);
  }

  @Test
  void aFailedOpenTakesTheIocbUntilItIsClosed() {
    assertThat(atari.open(1, "D:NONE", 4)).isEqualTo(170);
    assertThat(atari.open(1, "K:", 4)).isEqualTo(129);
    assertThat(atari.cio(1, CLOSE, 0)).isEqualTo(1);
    assertThat(atari.cio(1, CLOSE, 0)).isEqualTo(1);
    assertThat(atari.open(1, "K:", 4)).isEqualTo(1);
  }

  @Test
  void aDeviceThatIsNotEmulatedIsNamed() {
    atari.machine.load(Rig.BUFFER, Rig.atascii("P:\n"));
    assertThat(atari.attempt(1, Rig.OPEN, 3))
        .isEqualTo(
            new Stop.Fault(
                "the program called the handler of P:, the printer, at $E530,"
                    + " a part of the OS that is not emulated"));
  }
}
