package hopstrap.machine.osi;

/**
 * One of the two ports of a 6821 parallel interface. Its odd address is the control register, whose
 * bit 2 makes the even address the data register (1) or the direction register (0). The handshake
 * lines are not connected.
 */
final class PiaPort {
  private static final int DATA_SELECTED = 0x04;

  /** The two bits above these are flags that only the handshake lines can set. */
  private static final int WRITABLE_CONTROL = 0x3F;

  private int control;

  /** A 1 for each pin that is an output. */
  private int direction;

  private int output;

  /** Reads a register while the outside puts these levels on the pins that are inputs. */
  int read(int address, int inputs) {
    if (isControl(address)) {
      return control;
    }
    return dataSelected() ? pins(inputs) : direction;
  }

  void write(int address, int value) {
    if (isControl(address)) {
      control = value & WRITABLE_CONTROL;
    } else if (dataSelected()) {
      output = value;
    } else {
      direction = value;
    }
  }

  /** Whether the port pulls this pin low. A pin that it does not drive floats high. */
  boolean isLow(int pin) {
    return (pins(0xFF) & pin) == 0;
  }

  private int pins(int inputs) {
    return (output & direction) | (inputs & ~direction);
  }

  private boolean dataSelected() {
    return (control & DATA_SELECTED) != 0;
  }

  private static boolean isControl(int address) {
    return (address & 1) != 0;
  }
}
