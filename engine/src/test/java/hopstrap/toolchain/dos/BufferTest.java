package hopstrap.toolchain.dos;

import static hopstrap.toolchain.dos.Challenger.PAGE;
import static hopstrap.toolchain.dos.Challenger.TRACK;
import static hopstrap.toolchain.dos.Challenger.noise;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.Sectors;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BufferTest {
  /** The variables of each buffer, its read and write pointers, and its device bit. */
  private static final int[][] BUFFERS = {
    {0x2326, 0x23AC, 0x23C3, 0x20}, {0x232E, 0x23FD, 0x2416, 0x40}
  };

  /** Runs the body for each byte of so many pages, with X and Y as the counters. */
  private static final String LOOP =
      "LDA #%d|STA $2321|LDA #%d|STA $2322|LDX #%d|LDY #0|L %s|INY|BNE L|DEX|BNE L|"
          + "LDA #1|STA $2321|STA $2322";

  private final Challenger osi = Challenger.booted();

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0"})
  void copiesAFileAcrossTrackEnds(int from, int to) {
    byte[] text = noise(3 * TRACK);
    for (int i = 0; i < text.length; i++) {
      text[i] = text[i] == '\n' ? 0 : text[i];
    }
    for (int i = 0; i < 3; i++) {
      Sectors.write(osi.disk, 19 + i, 1, Arrays.copyOfRange(text, i * TRACK, (i + 1) * TRACK));
    }
    int in = open(from, 0x4080, 0x19, 0x21);
    int out = open(to, 0x6000, 0x39, 0x41);
    String copy = "STX 0|STY 1|JSR $2339|LDX 0|LDY 1|LDA $2363|JSR $2343|LDA #10|JSR $2343";
    assertThat(osi.run(LOOP.formatted(in, out, 36, copy))).isEmpty();
    assertThat(Sectors.read(osi.disk, 41, 1)).as("the last track, unflushed").containsOnly(0);
    assertThat(osi.machine.peek(BUFFERS[to][0] + 7)).as("the dirty flag").isNotZero();

    assertThat(osi.run("LDA #" + out + "|STA $2322|JSR $2343")).isEqualTo("ERR #D END OF FILE");
    for (int i = 0; i < 3; i++) {
      assertThat(Sectors.read(osi.disk, 39 + i, 1)).isEqualTo(Sectors.read(osi.disk, 19 + i, 1));
    }
    assertThat(osi.run("LDA #" + in + "|STA $2321|JSR $2339")).isEqualTo("ERR #D END OF FILE");
    assertThat(osi.volume.check()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aChangeToPartOfATrackKeepsTheRest(int buffer) {
    Sectors.write(osi.disk, 20, 1, noise(TRACK));
    int device = open(buffer, 0x4000, 0x20, 0x21);
    osi.run(LOOP.formatted(1, device, 1, "TYA|ORA #$80|JSR $2343"));
    osi.pokeWord(BUFFERS[buffer][1], 0x4000 + TRACK);
    osi.run("LDA #" + device + "|STA $2321|JSR $2339|LDA #1|STA $2321");
    byte[] expected = noise(TRACK);
    for (int i = 0; i < PAGE; i++) {
      expected[i] = (byte) (i | 0x80);
    }
    assertThat(Sectors.read(osi.disk, 20, 1)).isEqualTo(expected);
  }

  @Test
  void aTrackLongerThanTheBufferDoesNotOverrunIt() {
    int device = open(0, 0x4000, 0x20, 0x20);
    osi.pokeWord(0x2328, 0x4100);
    osi.pokeWord(0x23AC, 0x4100);
    assertThat(osi.run("LDA #" + device + "|STA $2321|JSR $2339")).isEqualTo("ERR #B BAD LENGTH");
  }

  @ParameterizedTest
  @CsvSource({"$2339, 90", "$2343, 130"})
  void aCharacterTakesFewCycles(String entry, int most) {
    int device = open(1, 0x4000, 0x20, 0x20);
    osi.pokeWord(0x23FD, 0x4000);
    osi.pokeWord(0x2416, 0x4000);
    String count = "STX 0|STY 1|LDA #0|%s|LDX 0|LDY 1";
    long idle = osi.cyclesOf(() -> osi.run(LOOP.formatted(device, device, 8, count.formatted(""))));
    String call = count.formatted("JSR " + entry);
    long busy = osi.cyclesOf(() -> osi.run(LOOP.formatted(device, device, 8, call)));
    assertThat((busy - idle) / (8 * PAGE)).isBetween(20L, (long) most);
  }

  /** Opens a buffer on a run of tracks, given in BCD, and returns its device bit. */
  private int open(int buffer, int start, int first, int last) {
    int[] places = BUFFERS[buffer];
    osi.pokeWord(places[0], start);
    osi.pokeWord(places[0] + 2, start + TRACK);
    osi.poke(places[0] + 4, first, last, first % 16 == 0 ? first - 7 : first - 1, 0);
    osi.pokeWord(places[1], start + TRACK);
    osi.pokeWord(places[2], start + TRACK);
    return places[3];
  }
}
