package hopstrap.machine.osi;

/**
 * How a 6850 frames a byte on the line: a start bit of 0, the data from bit 0 up, perhaps a parity
 * bit, and stop bits of 1. A frame is held in an int, with the earliest bit in the lowest place.
 */
record WordFormat(int dataBits, Parity parity, int stopBits) {
  /** The number of ones that the parity bit makes of itself and the data. */
  enum Parity {
    NONE,
    EVEN,
    ODD
  }

  /** The format that bits 2 to 4 of a control byte pick. */
  static WordFormat of(int control) {
    return switch ((control >> 2) & 7) {
      case 0 -> new WordFormat(7, Parity.EVEN, 2);
      case 1 -> new WordFormat(7, Parity.ODD, 2);
      case 2 -> new WordFormat(7, Parity.EVEN, 1);
      case 3 -> new WordFormat(7, Parity.ODD, 1);
      case 4 -> new WordFormat(8, Parity.NONE, 2);
      case 5 -> new WordFormat(8, Parity.NONE, 1);
      case 6 -> new WordFormat(8, Parity.EVEN, 1);
      default -> new WordFormat(8, Parity.ODD, 1);
    };
  }

  /** The place in a frame of the first stop bit, which is the last bit that a receiver looks at. */
  int stopPlace() {
    return 1 + dataBits + (parity == Parity.NONE ? 0 : 1);
  }

  /** The frame that carries a byte. Its highest 1 is its last stop bit. */
  int frame(int value) {
    int data = value & dataMask();
    int stops = (1 << stopBits) - 1;
    return (data << 1) | (parityBit(data) << (1 + dataBits)) | (stops << stopPlace());
  }

  int data(int frame) {
    return (frame >> 1) & dataMask();
  }

  boolean hasParityError(int frame) {
    return parity != Parity.NONE && ((frame >> (1 + dataBits)) & 1) != parityBit(data(frame));
  }

  boolean hasFramingError(int frame) {
    return ((frame >> stopPlace()) & 1) == 0;
  }

  private int dataMask() {
    return (1 << dataBits) - 1;
  }

  private int parityBit(int data) {
    return switch (parity) {
      case NONE -> 0;
      case EVEN -> Integer.bitCount(data) & 1;
      case ODD -> ~Integer.bitCount(data) & 1;
    };
  }
}
