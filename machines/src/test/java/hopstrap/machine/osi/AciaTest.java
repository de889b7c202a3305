package hopstrap.machine.osi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AciaTest {
  private static final int EIGHT_EVEN_ONE = 0x58;
  private static final int BOTH_READY = Acia.BYTE_RECEIVED | Acia.READY_TO_SEND;

  private final Acia acia = new Acia();

  private void receive(String bits) {
    bits.replace(" ", "").chars().forEach(bit -> acia.receive(bit == '1'));
  }

  private String send(int count) {
    StringBuilder bits = new StringBuilder();
    while (bits.length() < count) {
      bits.append(acia.send() ? '1' : '0');
    }
    return bits.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "0x00, 0 1100001 1 11, 0x43",
    "0x04, 0 1100001 0 11, 0x43",
    "0x08, 0 1100001 1 1, 0x43",
    "0x0C, 0 1100001 0 1, 0x43",
    "0x10, 0 11000011 11, 0xC3",
    "0x14, 0 11000011 1, 0xC3",
    "0x18, 0 11000011 0 1, 0xC3",
    "0x1C, 0 11000011 1 1, 0xC3"
  })
  void eachWordFormatGoesOutBackToBackAndComesIn(int control, String spaced, int received) {
    String frame = spaced.replace(" ", "");
    acia.writeControl(control);
    acia.writeData(0xC3);
    assertThat(acia.readStatus()).isZero();
    String line = send(1);
    assertThat(acia.readStatus()).isEqualTo(Acia.READY_TO_SEND);
    acia.writeData(0xC3);
    assertThat(line + send(2 * frame.length() + 2)).isEqualTo(frame + frame + "111");

    receive("111" + frame);
    assertThat(acia.readStatus()).isEqualTo(BOTH_READY);
    assertThat(acia.readData()).isEqualTo(received);
    assertThat(acia.readStatus()).isEqualTo(Acia.READY_TO_SEND);
  }

  @Test
  void aBadFrameIsFlaggedAndStillDelivered() {
    acia.writeControl(EIGHT_EVEN_ONE);
    receive("0 10000000 0 1");
    assertThat(acia.readStatus()).isEqualTo(BOTH_READY | Acia.PARITY_ERROR);
    assertThat(acia.readData()).isEqualTo(1);
    receive("0 01000000 1 0");
    assertThat(acia.readStatus()).isEqualTo(BOTH_READY | Acia.FRAMING_ERROR);
    assertThat(acia.readData()).isEqualTo(2);
  }

  @Test
  void anOverrunKeepsTheOlderByteAndShowsAfterIt() {
    acia.writeControl(EIGHT_EVEN_ONE);
    receive("0 10000000 1 1" + "0 01000000 1 1");
    assertThat(acia.readStatus()).isEqualTo(BOTH_READY);
    assertThat(acia.readData()).isEqualTo(1);
    assertThat(acia.readStatus()).isEqualTo(BOTH_READY | Acia.OVERRUN);
    acia.readData();
    assertThat(acia.readStatus()).isEqualTo(Acia.READY_TO_SEND);
  }

  @Test
  void aMasterResetForgetsEverythingAndHoldsTheChip() {
    acia.writeControl(EIGHT_EVEN_ONE);
    acia.writeData(0);
    send(2);
    receive("0 10000000 1 1 0 1");
    acia.writeControl(0x03);
    receive("0 10000000 1 1");
    assertThat(acia.readStatus()).isZero();
    acia.writeControl(EIGHT_EVEN_ONE);
    receive("111111111111");
    assertThat(acia.readStatus()).isEqualTo(Acia.READY_TO_SEND);
    assertThat(send(3)).isEqualTo("111");
  }

  @Test
  void theInterruptFlagFollowsTheControlByte() {
    acia.writeControl(0x98);
    assertThat(acia.readStatus()).isEqualTo(Acia.READY_TO_SEND);
    receive("0 10000000 1 1");
    assertThat(acia.readStatus()).isEqualTo(BOTH_READY | Acia.INTERRUPT);
    acia.readData();
    acia.writeControl(0x38);
    assertThat(acia.readStatus()).isEqualTo(Acia.READY_TO_SEND | Acia.INTERRUPT);
  }

  @Test
  void aBreakHoldsTheLineLow() {
    acia.writeControl(0x78);
    assertThat(send(3)).isEqualTo("000");
  }
}
