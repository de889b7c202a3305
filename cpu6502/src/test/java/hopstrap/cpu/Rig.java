package hopstrap.cpu;

import java.util.HexFormat;

/** A processor on 64K of RAM, about to run from $0400, with every flag clear. */
final class Rig {
  static final int START = 0x0400;

  final Bus bus = new Bus();
  final Cpu cpu = new Cpu(bus);
  final Registers registers = cpu.registers();

  /** Takes the program as bytes in hex, with spaces between them. */
  Rig(String program) {
    put(START, program);
    registers.setPc(START);
    registers.setStatus(0);
  }

  void put(int address, String bytes) {
    bus.load(address, HexFormat.ofDelimiter(" ").parseHex(bytes));
  }

  /** Runs one instruction and returns its cycles. */
  long step() {
    long before = cpu.cycles();
    cpu.step();
    return cpu.cycles() - before;
  }

  /** The bytes on the stack in hex, the last pushed first. */
  String stack() {
    byte[] bytes = new byte[0xFD - registers.s()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) bus.peek(0x101 + registers.s() + i);
    }
    return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes);
  }
}
