package hopstrap.machine.atari;

import hopstrap.cpu.Bus;
import hopstrap.cpu.Device;
import hopstrap.machine.Stop;
import java.util.function.Consumer;

/**
 * The little that a program with no graphics or sound asks of the chips at $D000: the time, a
 * random number, and that no button is down. The clock in page zero is here too, since the
 * interrupt that would count it does not run. Time is that of an NTSC machine.
 */
final class Chips implements Device {
  static final int FIRST = 0xD000;
  static final int LAST = 0xD7FF;

  private static final int PAL = 0xD014;
  private static final int CONSOL = 0xD01F;
  private static final int RANDOM = 0xD20A;
  private static final int PORTB = 0xD301;
  private static final int VCOUNT = 0xD40B;

  /** Three bytes that count frames, the highest first. */
  private static final int RTCLOK = 0x12;

  private static final int CYCLES_PER_LINE = 114;
  private static final int CYCLES_PER_FRAME = 262 * CYCLES_PER_LINE;
  private static final int NTSC = 0x0F;
  private static final int NO_BUTTON = 0x07;
  private static final int OS_ROM_ON = 0x01;

  private final Consumer<Stop> stop;

  /** What the program has added to the clock by setting it. */
  private long clockOffset;

  /** POKEY's 17-bit shift register. Here it moves only when it is read, so runs repeat. */
  private int noise = 0x1ACE5;

  Chips(Consumer<Stop> stop) {
    this.stop = stop;
  }

  void attachTo(Bus bus) {
    bus.attach(FIRST, LAST, this);
    bus.attach(RTCLOK, RTCLOK + 2, this);
  }

  @Override
  public int read(int address, long cycle) {
    return switch (address) {
      case RTCLOK, RTCLOK + 1, RTCLOK + 2 -> (int) (frames(cycle) >> shift(address)) & 0xFF;
      case PAL -> NTSC;
      case CONSOL -> NO_BUTTON;
      case RANDOM -> random();
      case VCOUNT -> (int) (cycle % CYCLES_PER_FRAME) / (2 * CYCLES_PER_LINE);
      default -> 0xFF;
    };
  }

  @Override
  public void write(int address, int value, long cycle) {
    if (address < FIRST) {
      clockOffset += (long) (value - read(address, cycle)) << shift(address);
    } else if (address == PORTB && (value & OS_ROM_ON) == 0) {
      stop.accept(
          new Stop.Fault(
              "the program switched the OS off through PORTB at $D301,"
                  + " and the RAM beneath it is not emulated"));
    }
  }

  private long frames(long cycle) {
    return cycle / CYCLES_PER_FRAME + clockOffset;
  }

  private static int shift(int clockAddress) {
    return Byte.SIZE * (RTCLOK + 2 - clockAddress);
  }

  private int random() {
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      noise = (noise >> 1) | ((noise ^ (noise >> 5)) & 1) << 16;
    }
    return noise & 0xFF;
  }
}
