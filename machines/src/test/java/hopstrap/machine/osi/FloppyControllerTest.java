package hopstrap.machine.osi;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskSize;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Works the controller through its registers, at times that each test picks. */
class FloppyControllerTest {
  private static final int IDLE = 0xFF;
  private static final int READING = 0x7F;
  private static final int WRITING = 0x7C;
  private static final long TURN = 166_668;

  private final FloppyController controller = new FloppyController(Assertions::fail);
  private final Disk disk = new Disk(DiskSize.EIGHT_INCH);
  private long now;

  @BeforeEach
  void setUpAsADosDoes() {
    controller.insert(0, disk, false, now);
    for (int port : new int[] {0, 2}) {
      pia(port + 1, 4);
      pia(port, 0xFF);
      pia(port + 1, 0);
      pia(port, port == 0 ? 0x40 : 0xFF);
      pia(port + 1, 4);
    }
    controller.acia().write(0, 0x58, now);
  }

  private void pia(int register, int value) {
    controller.pia().write(register, value, now);
  }

  private int portA() {
    return controller.pia().read(0, now);
  }

  private boolean byteReceived() {
    return (controller.acia().read(0, now) & Acia.BYTE_RECEIVED) != 0;
  }

  private void step(int inward) {
    int direction = inward > 0 ? 0xFB : 0xFF;
    for (int i = 0; i < Math.abs(inward); i++) {
      pia(2, direction);
      pia(2, direction & ~0x08);
    }
    pia(2, IDLE);
  }

  /** Sends $FE, whose frame has 0s in its first two places, from bit 1000 of a turn. */
  private void sendByte(int portB) {
    now += TURN - now % TURN + 4000;
    pia(2, portB);
    controller.acia().write(1, 0xFE, now);
    now += 100;
    pia(2, IDLE);
  }

  private static List<Integer> zeros(Disk disk, int track) {
    return IntStream.range(0, disk.size().bitsPerTurn())
        .filter(position -> !disk.track(track).bit(position))
        .boxed()
        .toList();
  }

  @Test
  void theControlRegisterPicksDataOrDirection() {
    pia(1, 0xC0);
    assertThat(controller.pia().read(1, now)).isZero();
    assertThat(portA()).isEqualTo(0x40);
    assertThat(controller.pia().read(2, now)).isEqualTo(IDLE);
  }

  @Test
  void portASensesTheDrives() {
    assertThat(portA()).as("A ready, on track 0, at the index").isEqualTo(0b0111_1100);
    now = 10_000;
    step(1);
    assertThat(portA()).isEqualTo(0b1111_1110);
    controller.insert(1, disk, true, now);
    pia(0, 0);
    assertThat(portA()).as("B ready too, on track 0, protected").isEqualTo(0b1000_1100);
  }

  @ParameterizedTest
  @CsvSource({"EIGHT_INCH, 166668, 3000", "FIVE_INCH, 200000, 5500"})
  void theIndexPulseComesOnceInATurn(DiskSize size, long turn, long pulse) {
    controller.insert(0, new Disk(size), false, now);
    for (long offset : new long[] {-1, 0, pulse - 1, pulse}) {
      now = 5 * turn + offset;
      assertThat(portA() < 0x80).as("at %d", offset).isEqualTo(offset >= 0 && offset < pulse);
    }
  }

  @Test
  void theHeadStepsBetweenItsStops() {
    step(-3);
    step(2);
    sendByte(WRITING);
    step(100);
    step(-1);
    sendByte(WRITING);
    assertThat(IntStream.range(0, 77).filter(track -> !zeros(disk, track).isEmpty()))
        .containsExactly(2, 75);
  }

  @ParameterizedTest
  @CsvSource({"0, 0x40, 0x7C", "1, 0x00, 0x7C", "2, 0x40, 0x5C", "3, 0x00, 0x5C"})
  void twoLinesPickAmongFourDrives(int picked, int portA, int portB) {
    List<Disk> disks = IntStream.range(0, 4).mapToObj(i -> new Disk(disk.size())).toList();
    IntStream.range(0, 4).forEach(drive -> controller.insert(drive, disks.get(drive), false, now));
    pia(0, portA);
    sendByte(portB);
    assertThat(disks).filteredOn(d -> !zeros(d, 0).isEmpty()).containsExactly(disks.get(picked));
    assertThat(zeros(disks.get(picked), 0)).containsExactly(1000, 1001);
  }

  @Test
  void writingNeedsTheWriteLineALoadedHeadAndAnUnprotectedDisk() {
    sendByte(READING);
    sendByte(WRITING | 0x80);
    controller.insert(0, disk, true, now);
    sendByte(WRITING);
    assertThat(zeros(disk, 0)).isEmpty();
  }

  @Test
  void anOpenWriteLineErasesWhatPassesAndNoMore() {
    sendByte(WRITING);
    now = 2 * TURN;
    pia(2, WRITING);
    now += 4004;
    pia(2, IDLE);
    assertThat(zeros(disk, 0)).containsExactly(1001);
    pia(2, WRITING);
    controller.acia().write(1, 0, now);
    now += 1000 * TURN + 50;
    pia(2, IDLE);
    assertThat(zeros(disk, 0)).isEmpty();
  }

  @Test
  void aByteArrivesWithItsStopBitAndOnlyUnderALoadedHead() {
    sendByte(WRITING);
    now = 5 * TURN;
    assertThat(byteReceived()).isFalse();
    pia(2, READING);
    now += 4043;
    assertThat(byteReceived()).isFalse();
    now++;
    assertThat(byteReceived()).isTrue();
    assertThat(controller.acia().read(1, now)).isEqualTo(0xFE);
  }
}
