package hopstrap.toolchain.debug;

import hopstrap.cpu.Registers;
import hopstrap.machine.Computer;
import hopstrap.toolchain.io.Hex;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Something that holds a value: a register, or a number in memory. */
sealed interface Cell {
  int get(Computer computer);

  void set(Computer computer, int value);

  /** The greatest value that it can hold. */
  default int limit() {
    return 0xFF;
  }

  /** One or two bytes of memory, the low one first. No device notices that they are used. */
  record Memory(int address, int size) implements Cell {
    @Override
    public int get(Computer computer) {
      int low = computer.peek(address);
      return size == 1 ? low : low | computer.peek((address + 1) & 0xFFFF) << 8;
    }

    @Override
    public void set(Computer computer, int value) {
      try {
        computer.load(address, Arrays.copyOf(new byte[] {(byte) value, (byte) (value >> 8)}, size));
      } catch (IllegalArgumentException outside) {
        throw new Mistake("there is no RAM at $" + Hex.ofWord(address));
      }
    }

    @Override
    public int limit() {
      return size == 1 ? 0xFF : 0xFFFF;
    }
  }

  /** The registers, by the names that the user types. */
  enum Register implements Cell {
    A,
    X,
    Y,
    SP,
    PC,
    FLAGS;

    static Optional<Register> named(String name) {
      return Stream.of(values()).filter(one -> one.name().equalsIgnoreCase(name)).findFirst();
    }

    @Override
    public int get(Computer computer) {
      Registers registers = computer.cpu().registers();
      return switch (this) {
        case A -> registers.a();
        case X -> registers.x();
        case Y -> registers.y();
        case SP -> registers.s();
        case PC -> registers.pc();
        case FLAGS -> registers.status();
      };
    }

    @Override
    public void set(Computer computer, int value) {
      Registers registers = computer.cpu().registers();
      switch (this) {
        case A -> registers.setA(value);
        case X -> registers.setX(value);
        case Y -> registers.setY(value);
        case SP -> registers.setS(value);
        case PC -> registers.setPc(value);
        case FLAGS -> registers.setStatus(value);
      }
    }

    @Override
    public int limit() {
      return this == PC ? 0xFFFF : 0xFF;
    }
  }
}
