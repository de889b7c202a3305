package hopstrap.toolchain.dos;

import static hopstrap.toolchain.dos.Challenger.PAGE;
import static hopstrap.toolchain.dos.Challenger.PROMPT;
import static hopstrap.toolchain.dos.Challenger.TRACK;
import static hopstrap.toolchain.dos.Challenger.TURN;
import static hopstrap.toolchain.dos.Challenger.noise;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.DiskSize;
import hopstrap.disk.FileHeader;
import hopstrap.disk.Sectors;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileTest {
  private static final int WORKSPACE = 0x3179;

  private final Challenger osi = Challenger.booted();

  @Test
  void loadFollowsTheHeaderWhateverTheTracksHold() {
    byte[] file = noise(20 * PAGE);
    file[4] = 3;
    Sectors.write(osi.disk, 29, 1, Arrays.copyOfRange(file, 0, 11 * PAGE));
    Sectors.write(osi.disk, 30, 1, Arrays.copyOfRange(file, 11 * PAGE, 12 * PAGE));
    Sectors.write(osi.disk, 31, 1, Arrays.copyOfRange(file, 12 * PAGE, 20 * PAGE));
    Sectors.write(osi.disk, 32, 1, noise(PAGE));
    byte[] beyond = osi.memory(WORKSPACE + file.length, PAGE);
    assertThat(osi.command("LOAD 29")).isEmpty();
    assertThat(osi.memory(WORKSPACE, file.length)).isEqualTo(file);
    assertThat(osi.memory(WORKSPACE + file.length, PAGE)).isEqualTo(beyond);
  }

  @Test
  void loadTakesATurnForEachTrack() {
    osi.volume.write("BIG", file(11 * TRACK - 5));
    long cycles = osi.cyclesOf(() -> assertThat(osi.command("LOAD BIG")).isEmpty());
    assertThat(cycles).isBetween(11 * TURN, 14 * TURN);
  }

  @Test
  void loadStopsAtTheEndOfRam() {
    osi.volume.write("HUGE", file(12 * TRACK - 5));
    assertThat(osi.command("LOAD HUGE")).isEqualTo("ERR #B BAD LENGTH");
  }

  @Test
  void loadStopsAtTheEndOfTheFile() {
    osi.volume.write("SHORT", Arrays.copyOf(file(2 * TRACK), TRACK));
    assertThat(osi.command("LOAD SHORT")).isEqualTo("ERR #D END OF FILE");
  }

  @ParameterizedTest
  @CsvSource({"10, 11", "5627, 11", "5628, 12", "6139, 12"})
  void putWritesAllThatLoadRead(int length, int pages) {
    osi.volume.write("OLD", file(length));
    osi.volume.reserve("NEW", 2);
    assertThat(osi.type("LOAD OLD\nPUT NEW\n")).doesNotContain("ERR");
    assertThat(FileHeader.unwrap(osi.volume.read("NEW"))).isEqualTo(noise(length));
    assertThat(Sectors.read(osi.disk, osi.volume.entry("NEW").firstTrack(), 1))
        .hasSize(pages * PAGE);
    assertThat(osi.volume.check()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 3, D END OF FILE",
    "2, 0, B BAD LENGTH",
    "13, 13, B BAD LENGTH",
    "30, 30, B BAD LENGTH"
  })
  void putWritesNothingUnlessAllFits(int owned, int needed, String error) {
    osi.volume.write("OLD", file(100), owned);
    osi.poke(WORKSPACE + 4, needed);
    assertThat(osi.command("PUT OLD")).isEqualTo("ERR #" + error);
    assertThat(FileHeader.unwrap(osi.volume.read("OLD"))).isEqualTo(noise(100));
  }

  @Test
  void xqtRunsAProgramFile() {
    byte[] program = Seed.image(Seed.assemble("*=$200\nBRK\nJSR $2D73\n.BYTE 'HELLO',0\nRTS"));
    osi.volume.write(
        "HELLO", FileHeader.wrap(DiskSize.EIGHT_INCH, withLoader(program, 0x200, 0x201)));
    assertThat(osi.command("xqt hello")).isEqualTo("HELLO");
  }

  @ParameterizedTest
  @ValueSource(ints = {0x3179, 0x3279, 0x3A79})
  void theLoaderMovesAProgramAnywhereFromEachWorkspace(int workspace) {
    for (int length : new int[] {0, 1, 255, 256, 257, 0x2100}) {
      int source = workspace + 5 + withLoader(new byte[0], 0, 0).length;
      for (int address :
          new int[] {0x200, 0x3179, source - 1, source, source + 1, 0x4000, 0xC000 - length}) {
        osi.machine.load(workspace + 5, withLoader(noise(length), address, 0x2A51));
        int below = osi.machine.peek(address - 1);
        int above = osi.machine.peek(address + length);
        osi.machine.start(workspace + 5);
        assertThat(osi.type("")).isEqualTo(PROMPT);
        assertThat(osi.memory(address, length)).isEqualTo(noise(length));
        assertThat(osi.machine.peek(address + length)).isEqualTo(above);
        if (address > 0x200) {
          assertThat(osi.machine.peek(address - 1)).isEqualTo(below);
        }
      }
    }
  }

  @Test
  void noByteOfTheLoaderDependsOnItsOrigin() {
    String moved = Seed.read("loader.asm").replace("*= $317E", "*= $9ABC");
    assertThat(Seed.origin(Seed.assemble(moved))).isEqualTo(0x9ABC);
    assertThat(Seed.image(Seed.assemble(moved))).isEqualTo(Seed.image(Seed.LOADER));
  }

  private static byte[] file(int length) {
    return FileHeader.wrap(DiskSize.EIGHT_INCH, noise(length));
  }

  private static byte[] withLoader(byte[] program, int address, int entry) {
    byte[] loader = Seed.image(Seed.LOADER);
    return ByteBuffer.allocate(loader.length + 6 + program.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(loader)
        .putShort((short) address)
        .putShort((short) program.length)
        .putShort((short) entry)
        .put(program)
        .array();
  }
}
