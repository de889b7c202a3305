package hopstrap.machine.osi;

/**
 * A 6850 serial interface, bit by bit. Its owner supplies the clock, by calling {@link #send} and
 * {@link #receive} once for each bit of the line. The clock is never divided.
 */
final class Acia {
  static final int BYTE_RECEIVED = 0x01;
  static final int READY_TO_SEND = 0x02;
  static final int FRAMING_ERROR = 0x10;
  static final int OVERRUN = 0x20;
  static final int PARITY_ERROR = 0x40;
  static final int INTERRUPT = 0x80;

  private static final int MASTER_RESET = 0x03;
  private static final int SENDER_CONTROL = 0x60;
  private static final int SENDER_INTERRUPTS = 0x20;
  private static final int SEND_BREAK = 0x60;
  private static final int RECEIVER_INTERRUPTS = 0x80;

  private int control = MASTER_RESET;
  private WordFormat format = WordFormat.of(control);
  private int status;

  private int byteToSend;

  /** What is left of the frame that is going out, or 0. */
  private int outgoing;

  private int receivedByte;

  /** The bits of the frame that is coming in, and their number. */
  private int incoming;

  private int incomingBits;

  /** Whether a byte came while the one before it was still unread. */
  private boolean byteLost;

  /** Whether an address picks the data register, and not status and control. */
  static boolean isData(int address) {
    return (address & 1) != 0;
  }

  /** A master reset clears the status and holds the chip still until the next control byte. */
  void writeControl(int value) {
    if (inReset()) {
      status = READY_TO_SEND;
    }
    control = value;
    format = WordFormat.of(value);
    if (inReset()) {
      status = 0;
      outgoing = 0;
      incoming = 0;
      incomingBits = 0;
      byteLost = false;
    }
  }

  int readStatus() {
    boolean received = (control & RECEIVER_INTERRUPTS) != 0 && has(BYTE_RECEIVED);
    boolean sent = (control & SENDER_CONTROL) == SENDER_INTERRUPTS && has(READY_TO_SEND);
    return received || sent ? status | INTERRUPT : status;
  }

  void writeData(int value) {
    byteToSend = value;
    status &= ~READY_TO_SEND;
  }

  /** An overrun shows once the last good byte has been read, and the next read clears it. */
  int readData() {
    if (byteLost && !has(OVERRUN)) {
      status |= OVERRUN;
    } else {
      status &= ~(BYTE_RECEIVED | OVERRUN);
      byteLost = false;
    }
    return receivedByte;
  }

  /** Whether time on an idle line would change nothing. */
  boolean isIdle() {
    return inReset() || (has(READY_TO_SEND) && outgoing == 0 && incomingBits == 0);
  }

  /** The next bit to go out. */
  boolean send() {
    if (inReset()) {
      return true;
    }
    if (outgoing == 0 && !has(READY_TO_SEND)) {
      outgoing = format.frame(byteToSend);
      status |= READY_TO_SEND;
    }
    boolean bit = outgoing == 0 || (outgoing & 1) != 0;
    outgoing >>= 1;
    return bit && (control & SENDER_CONTROL) != SEND_BREAK;
  }

  /** Takes the next bit to come in. */
  void receive(boolean bit) {
    if ((incomingBits == 0 && bit) || inReset()) {
      return;
    }
    incoming |= (bit ? 1 : 0) << incomingBits;
    incomingBits++;
    if (incomingBits > format.stopPlace()) {
      deliver(incoming);
      incoming = 0;
      incomingBits = 0;
    }
  }

  private void deliver(int frame) {
    if (has(BYTE_RECEIVED)) {
      byteLost = true;
      return;
    }
    receivedByte = format.data(frame);
    status =
        (status & READY_TO_SEND)
            | BYTE_RECEIVED
            | (format.hasFramingError(frame) ? FRAMING_ERROR : 0)
            | (format.hasParityError(frame) ? PARITY_ERROR : 0);
  }

  private boolean inReset() {
    return (control & MASTER_RESET) == MASTER_RESET;
  }

  private boolean has(int flag) {
    return (status & flag) != 0;
  }
}
