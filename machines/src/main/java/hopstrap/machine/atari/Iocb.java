package hopstrap.machine.atari;

import hopstrap.cpu.Bus;

/** One of the eight control blocks at $0340, through which a program talks to CIO. */
record Iocb(Bus bus, int number) {
  static final int COUNT = 8;
  static final int SIZE = 16;

  /** The handler's place in HATABS, or {@link #FREE}. */
  static final int ICHID = 0;

  /** The unit: 2 for D2:. */
  static final int ICDNO = 1;

  static final int ICCOM = 2;
  static final int ICSTA = 3;

  /** The address of the buffer, or of the file's name. */
  static final int ICBAL = 4;

  /** The handler's put-byte routine, less one. */
  static final int ICPTL = 6;

  /** The length of the buffer; afterwards, how many bytes were moved. */
  static final int ICBLL = 8;

  /** The mode: {@link #READ}, {@link #WRITE}, and bits that the handler defines. */
  static final int ICAX1 = 10;

  /** For NOTE and POINT: a sector, and a byte within it. */
  static final int ICAX3 = 12;

  static final int ICAX5 = 14;

  static final int FREE = 0xFF;
  static final int READ = 4;
  static final int WRITE = 8;

  private static final int FIRST = 0x0340;

  /** Room for two names, as a rename has them. */
  private static final int LONGEST_NAME = 64;

  int get(int field) {
    return bus.peek(address(field));
  }

  void set(int field, int value) {
    bus.poke(address(field), value);
  }

  int word(int field) {
    return bus.peekWord(address(field));
  }

  void setWord(int field, int value) {
    set(field, value);
    set(field + 1, value >> 8);
  }

  boolean isOpen() {
    return get(ICHID) != FREE;
  }

  /** The text in the buffer, such as {@code D2:NAME.EXT}, up to a character that ends any name. */
  String name() {
    StringBuilder name = new StringBuilder();
    for (int at = word(ICBAL); name.length() < LONGEST_NAME; at++) {
      int character = bus.peek(at);
      if (character < ' ' || character > 'z') {
        break;
      }
      name.append((char) character);
    }
    return name.toString();
  }

  private int address(int field) {
    return FIRST + number * SIZE + field;
  }
}
