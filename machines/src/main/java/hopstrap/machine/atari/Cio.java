package hopstrap.machine.atari;

import hopstrap.cpu.Bus;
import hopstrap.cpu.Registers;
import hopstrap.machine.Stop;
import hopstrap.machine.atari.disk.IoError;
import hopstrap.machine.atari.disk.Status;
import java.util.Locale;
import java.util.Map;

/**
 * Central input and output. A program fills an {@link Iocb}, puts 16 times its number in X, and
 * calls CIOV. CIO finds the device in HATABS and moves bytes between the buffer and the handler.
 * The status comes back in Y and the N flag, the last byte in A, and X is kept.
 */
final class Cio {
  private static final int OPEN = 3;
  private static final int FIRST_PUT = 8;
  private static final int CLOSE = 12;
  private static final int STATUS = 13;

  /** The bit of a get or put command that means bytes, and not a record. */
  private static final int BYTES = 2;

  /** The table of devices: for each its letter and the address of its handler's table. */
  private static final int HATABS = 0x031A;

  private static final int LAST_DEVICE = 33;
  private static final int EDITOR_ID = 6;

  private static final int NEGATIVE = 0x80;
  private static final int ZERO = 0x02;
  private static final int CARRY = 0x01;

  private final Bus bus;
  private final Registers registers;

  /** The handlers, by the addresses of their tables. */
  private final Map<Integer, Handler> handlers;

  /** The bytes that the present command has moved. They still count after an interruption. */
  private int moved;

  /** Sets up HATABS and the IOCBs, with the first open to E:. */
  Cio(Bus bus, Registers registers, Handler editor, Handler keys, Handler disk) {
    this.bus = bus;
    this.registers = registers;
    handlers = Map.of(Rom.EDITRV, editor, Rom.KEYBDV, keys, Rom.DISK_TABLE, disk);
    int[] tables = {Rom.PRINTV, Rom.CASETV, Rom.EDITRV, Rom.SCRENV, Rom.KEYBDV, Rom.DISK_TABLE};
    for (int i = 0; i < tables.length; i++) {
      byte letter = (byte) "PCESKD".charAt(i);
      bus.load(HATABS + 3 * i, new byte[] {letter, (byte) tables[i], (byte) (tables[i] >> 8)});
    }
    for (int number = 0; number < Iocb.COUNT; number++) {
      free(new Iocb(bus, number));
    }
    Iocb console = new Iocb(bus, 0);
    attach(console, EDITOR_ID);
    console.set(Iocb.ICDNO, 1);
    console.set(Iocb.ICSTA, Status.SUCCESS.code());
    console.set(Iocb.ICAX1, Iocb.READ | Iocb.WRITE);
  }

  /** Plays the routine at an address of the ROM, and returns whether there is one. */
  boolean serve(int address) {
    int vector = (address - Rom.ROUTINE_OFFSET) & 0xF;
    Handler handler = handlers.get(address - Rom.ROUTINE_OFFSET - vector);
    if (address == Rom.CIOV) {
      answer(command());
    } else if (address == Rom.NOT_OPEN) {
      answer(Status.NOT_OPEN);
    } else if (handler != null && vector % 2 == 0 && vector <= Rom.SPECIAL) {
      answer(callDirectly(handler, vector));
    } else {
      return false;
    }
    return true;
  }

  /** Closes what a program has left open on D:, as DOS does when it takes over. */
  void closeFiles() {
    for (int number = 0; number < Iocb.COUNT; number++) {
      handlerAt(Rom.DISK_TABLE).close(new Iocb(bus, number));
    }
  }

  private Status command() {
    if (registers.x() % Iocb.SIZE != 0 || registers.x() >= Iocb.COUNT * Iocb.SIZE) {
      return Status.BAD_IOCB;
    }
    Iocb iocb = new Iocb(bus, registers.x() / Iocb.SIZE);
    Status status;
    try {
      status = command(iocb, iocb.get(Iocb.ICCOM));
    } catch (IoError error) {
      status = error.status();
    }
    iocb.set(Iocb.ICSTA, status.code());
    return status;
  }

  private Status command(Iocb iocb, int command) {
    if (command < OPEN) {
      return Status.BAD_COMMAND;
    } else if (command == OPEN) {
      open(iocb);
    } else if (command < CLOSE) {
      return transfer(iocb, command >= FIRST_PUT, (command & BYTES) == 0);
    } else if (command == CLOSE) {
      close(iocb);
    } else {
      // These need no open IOCB: the name in the buffer tells the device.
      Handler handler = handler(iocb.isOpen() ? iocb.get(Iocb.ICHID) : findDevice(iocb));
      call(handler, command == STATUS ? Rom.STATUS : Rom.SPECIAL, iocb);
    }
    return Status.SUCCESS;
  }

  /** An IOCB that its handler refuses to open is taken all the same, until it is closed. */
  private void open(Iocb iocb) {
    if (iocb.isOpen()) {
      throw new IoError(Status.ALREADY_OPEN);
    }
    int id = findDevice(iocb);
    Handler handler = handler(id);
    attach(iocb, id);
    handler.open(iocb);
  }

  private void close(Iocb iocb) {
    if (iocb.isOpen()) {
      Handler handler = handler(iocb.get(Iocb.ICHID));
      free(iocb);
      handler.close(iocb);
    }
  }

  /** With a length of 0, one byte moves, by way of A. */
  private Status transfer(Iocb iocb, boolean put, boolean record) {
    Handler handler = handler(iocb.get(Iocb.ICHID));
    if ((iocb.get(Iocb.ICAX1) & (put ? Iocb.WRITE : Iocb.READ)) == 0) {
      return put ? Status.READ_ONLY : Status.WRITE_ONLY;
    }
    int length = iocb.word(Iocb.ICBLL);
    Status status;
    try {
      if (put) {
        status = put(handler, iocb, length, record);
      } else {
        status = length == 0 ? call(handler, Rom.GET, iocb) : get(handler, iocb, length, record);
      }
    } catch (IoError error) {
      status = error.status();
    }
    iocb.setWord(Iocb.ICBLL, moved);
    moved = 0;
    return status;
  }

  /** A record that is too long is read to its end, and the buffer then ends with EOL. */
  private Status get(Handler handler, Iocb iocb, int length, boolean record) {
    int buffer = iocb.word(Iocb.ICBAL);
    Status status = Status.SUCCESS;
    if (!record) {
      handler.expect(iocb, length - moved);
    }
    while (moved < length) {
      status = call(handler, Rom.GET, iocb);
      Rom.store(bus, buffer + moved++, registers.a());
      if (record && registers.a() == Atascii.EOL) {
        return status;
      }
    }
    if (!record) {
      return status;
    }
    Rom.store(bus, buffer + length - 1, Atascii.EOL);
    do {
      call(handler, Rom.GET, iocb);
    } while (registers.a() != Atascii.EOL);
    return Status.TRUNCATED_RECORD;
  }

  /** A record ends at its first EOL, and is given one if the buffer has none. */
  private Status put(Handler handler, Iocb iocb, int length, boolean record) {
    int buffer = iocb.word(Iocb.ICBAL);
    if (length == 0) {
      handler.put(iocb, registers.a());
    }
    while (moved < length) {
      registers.setA(bus.peek(buffer + moved));
      handler.put(iocb, registers.a());
      moved++;
      if (record && registers.a() == Atascii.EOL) {
        break;
      }
    }
    if (record && registers.a() != Atascii.EOL) {
      handler.put(iocb, Atascii.EOL);
    }
    return Status.SUCCESS;
  }

  /** A call through a handler's table or an IOCB's put-byte vector. Only D: looks at X. */
  private Status callDirectly(Handler handler, int vector) {
    try {
      return call(handler, vector, new Iocb(bus, registers.x() / Iocb.SIZE % Iocb.COUNT));
    } catch (IoError error) {
      return error.status();
    }
  }

  private Status call(Handler handler, int vector, Iocb iocb) {
    switch (vector) {
      case Rom.OPEN -> handler.open(iocb);
      case Rom.CLOSE -> handler.close(iocb);
      case Rom.PUT -> handler.put(iocb, registers.a());
      case Rom.STATUS -> handler.status(iocb);
      case Rom.SPECIAL -> handler.special(iocb);
      default -> {
        int value = handler.get(iocb);
        registers.setA(value);
        return value < Handler.LAST ? Status.SUCCESS : Status.LAST_BYTE;
      }
    }
    return Status.SUCCESS;
  }

  /** Sets the unit from the name in the buffer, and returns the device's place in HATABS. */
  private int findDevice(Iocb iocb) {
    int letter = bus.peek(iocb.word(Iocb.ICBAL));
    int digit = bus.peek(iocb.word(Iocb.ICBAL) + 1);
    iocb.set(Iocb.ICDNO, digit >= '1' && digit <= '9' ? digit - '0' : 1);
    for (int id = LAST_DEVICE; id >= 0 && letter != 0; id -= 3) {
      if (bus.peek(HATABS + id) == letter) {
        return id;
      }
    }
    throw new IoError(Status.NO_DEVICE);
  }

  private Handler handler(int id) {
    if (id > LAST_DEVICE) {
      throw new IoError(Status.NOT_OPEN);
    }
    return handlerAt(bus.peekWord(HATABS + id + 1));
  }

  private Handler handlerAt(int table) {
    Handler handler = handlers.get(table);
    if (handler != null) {
      return handler;
    }
    if (table >= Rom.START) {
      throw new Interruption(Rom.missing(table + Rom.ROUTINE_OFFSET));
    }
    throw new Interruption(
        new Stop.Fault(
            String.format(
                Locale.ROOT,
                "the program has a handler of its own at $%04X, which CIO cannot call here",
                table)));
  }

  private void attach(Iocb iocb, int id) {
    iocb.set(Iocb.ICHID, id);
    iocb.setWord(Iocb.ICPTL, bus.peekWord(bus.peekWord(HATABS + id + 1) + Rom.PUT));
  }

  private static void free(Iocb iocb) {
    iocb.set(Iocb.ICHID, Iocb.FREE);
    iocb.setWord(Iocb.ICPTL, Rom.NOT_OPEN - 1);
  }

  /** Leaves Y and the flags as the OS does. */
  void answer(Status status) {
    registers.setY(status.code());
    registers.setStatus(
        (registers.status() & ~(NEGATIVE | ZERO)) | (status.code() & NEGATIVE) | CARRY);
  }
}
