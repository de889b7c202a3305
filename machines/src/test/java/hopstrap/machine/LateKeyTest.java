package hopstrap.machine;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.atari.AtariMachine;
import hopstrap.machine.atari.Atascii;
import hopstrap.machine.atari.Xex;
import hopstrap.machine.bare.BareMachine;
import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.machine.intcode.Units;
import hopstrap.machine.teaching.Lesson;
import hopstrap.machine.teaching.Message;
import hopstrap.machine.teaching.TeachingMachine;
import hopstrap.machine.teaching.Translator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.junit.jupiter.api.Test;

/** Every machine returns to its caller while a key is yet to come, and then goes on. */
class LateKeyTest {
  private static final long SLICE = 100_000;

  private final Queue<Integer> keys = new ArrayDeque<>();
  private final StringBuilder screen = new StringBuilder();

  private final Console console =
      new Console() {
        @Override
        public int read(boolean wait) {
          return keys.isEmpty() ? NO_KEY : keys.remove();
        }

        @Override
        public void write(int character) {
          screen.append((char) character);
        }
      };

  @Test
  void aProcessorThatPolls() {
    BareMachine bare = new BareMachine(console);
    TestCode.load(bare, "wait: LDA $F004 BEQ wait STA $F001 BRK");

    typeSlowly(bare, "k");

    assertThat(screen).hasToString("k");
  }

  @Test
  void theAtarisEditorKeepsHalfALine() {
    AtariMachine atari = new AtariMachine(console, false, List.of());
    String getRecord = "LDA #$05 STA $0342 LDA #$40 STA $0345 STA $0348 LDX #$00 JSR $E456 RTS";
    atari.load(new Xex(List.of(new Xex.Segment(0x0600, TestCode.assemble(0x0600, getRecord)))));

    typeSlowly(atari, "ab\n");

    assertThat(List.of(atari.peek(0x4000), atari.peek(0x4001), atari.peek(0x4002)))
        .containsExactly((int) 'a', (int) 'b', Atascii.EOL);
  }

  @Test
  void theIntcodeMachineCountsAReadOnce() {
    // WRITE(0, READ(0)); READLN(0)
    byte[] code = {041, 0, 041, 0, 0123, 0122, 041, 0, 0121, 0144};
    IntcodeMachine machine =
        new IntcodeMachine(code, 10, new Units(console, Optional.empty(), Optional.empty()));

    typeSlowly(machine, "xyz\n");

    assertThat(screen).hasToString("x");
    assertThat(machine.cycles()).isEqualTo(7);
  }

  @Test
  void theTeachingMachineKeepsHalfANumber() {
    Lesson lesson = Translator.translate(List.of("INP $0001", "PRT $0001", "STP"), false);
    List<Message> warnings = new ArrayList<>();

    typeSlowly(new TeachingMachine(lesson, 10, console, warnings::add), " 123\n");

    assertThat(screen).hasToString("123\n");
  }

  /** Gives the machine one key at a time. It must finish after the last, and no sooner. */
  private void typeSlowly(Machine machine, String text) {
    for (char key : text.toCharArray()) {
      assertThat(machine.run(machine.cycles() + SLICE)).isEqualTo(new Stop.CycleLimit());
      keys.add((int) key);
    }
    assertThat(machine.run(machine.cycles() + SLICE)).isEqualTo(new Stop.Finished());
  }
}
