package hopstrap.cpu;

/**
 * What each instruction does, and how long it takes. An instruction is two switches: its mode gives
 * an address, then its mnemonic acts on that address.
 *
 * <p>The cycles are counted first, so that the access to the operand, which is the last cycle, can
 * tell a device its time. The chip's idle accesses, whose results it throws away, are left out.
 *
 * <p>HotSpot compiles no method of more than 8000 bytes, and inlines no more than that into one.
 * Two switches of short cases, with the undocumented operations set apart, stay well within both
 * limits.
 */
final class Instructions {
  private static final int STACK_PAGE = 0x100;
  private static final int INTERRUPT_CYCLES = 7;

  /** The bits of A that ANE and LXA see as set. Chips differ; this is the most common value. */
  private static final int UNSTABLE_BITS = 0xEE;

  private final Registers r;
  private final Bus bus;
  private long cycles;

  /** When the last CLI, SEI or PLP ended, and the I flag from before it. */
  private long maskChangedAt = -1;

  private boolean formerMask;

  Instructions(Registers registers, Bus bus) {
    this.r = registers;
    this.bus = bus;
  }

  long cycles() {
    return cycles;
  }

  /** Carries out the instruction at the program counter, which has this opcode and is no JAM. */
  void execute(Opcode opcode) {
    cycles += opcode.cycles();
    operate(opcode, address(opcode));
  }

  /** Enters the handler of an IRQ or NMI. */
  void interrupt(int vector) {
    cycles += INTERRUPT_CYCLES;
    enterHandler(vector, r.pc, r.status());
  }

  /** A reset is an interrupt whose three pushes write nothing. */
  void reset(int vector) {
    cycles += INTERRUPT_CYCLES;
    r.s = (r.s - 3) & 0xFF;
    r.interruptDisable = true;
    r.pc = bus.peekWord(vector);
  }

  /**
   * The chip looks for an IRQ before CLI, SEI or PLP change I, so they act one instruction late.
   */
  boolean irqMasked() {
    return cycles == maskChangedAt ? formerMask : r.interruptDisable;
  }

  // Addressing

  /** Moves past the instruction and returns the address of its operand, or 0 if it has none. */
  private int address(Opcode opcode) {
    return switch (opcode.mode()) {
      case IMPLIED, ACCUMULATOR -> noOperand();
      case IMMEDIATE, RELATIVE -> skipByte();
      case ZERO_PAGE -> byteOperand();
      case ZERO_PAGE_X -> (byteOperand() + r.x) & 0xFF;
      case ZERO_PAGE_Y -> (byteOperand() + r.y) & 0xFF;
      case ABSOLUTE -> wordOperand();
      case ABSOLUTE_X -> indexed(opcode, wordOperand(), r.x);
      case ABSOLUTE_Y -> indexed(opcode, wordOperand(), r.y);
      case INDIRECT -> pointer(wordOperand());
      case INDIRECT_X -> pointer((byteOperand() + r.x) & 0xFF);
      case INDIRECT_Y -> indexed(opcode, pointer(byteOperand()), r.y);
    };
  }

  private int noOperand() {
    r.pc = (r.pc + 1) & 0xFFFF;
    return 0;
  }

  /** Moves past an instruction of two bytes and returns the address of the second. */
  private int skipByte() {
    int pc = r.pc;
    r.pc = (pc + 2) & 0xFFFF;
    return (pc + 1) & 0xFFFF;
  }

  private int byteOperand() {
    return bus.peek(skipByte());
  }

  private int wordOperand() {
    int pc = r.pc;
    r.pc = (pc + 3) & 0xFFFF;
    return bus.peekWord(pc + 1);
  }

  /** Both bytes of a pointer come from one page: JMP ($12FF) takes its high byte from $1200. */
  private int pointer(int address) {
    return bus.peek(address) | (bus.peek((address & 0xFF00) | ((address + 1) & 0xFF)) << 8);
  }

  private int indexed(Opcode opcode, int base, int index) {
    if (opcode.pagePenalty()) {
      cycles += ((base & 0xFF) + index) >> 8;
    }
    return (base + index) & 0xFFFF;
  }

  // Operations

  private void operate(Opcode opcode, int address) {
    switch (opcode.mnemonic()) {
      case LDA -> r.a = r.result(read(opcode, address));
      case LDX -> r.x = r.result(read(opcode, address));
      case LDY -> r.y = r.result(read(opcode, address));
      case STA -> write(address, r.a);
      case STX -> write(address, r.x);
      case STY -> write(address, r.y);
      case TAX -> r.x = r.result(r.a);
      case TAY -> r.y = r.result(r.a);
      case TXA -> r.a = r.result(r.x);
      case TYA -> r.a = r.result(r.y);
      case TSX -> r.x = r.result(r.s);
      case TXS -> r.s = r.x;
      case PHA -> push(r.a);
      case PHP -> push(r.status() | Registers.BREAK);
      case PLA -> r.a = r.result(pull());
      case PLP -> setStatusLate(pull());
      case AND -> r.a = r.result(r.a & read(opcode, address));
      case ORA -> r.a = r.result(r.a | read(opcode, address));
      case EOR -> r.a = r.result(r.a ^ read(opcode, address));
      case ADC -> Alu.add(r, read(opcode, address));
      case SBC -> Alu.subtract(r, read(opcode, address));
      case CMP -> Alu.compare(r, r.a, read(opcode, address));
      case CPX -> Alu.compare(r, r.x, read(opcode, address));
      case CPY -> Alu.compare(r, r.y, read(opcode, address));
      case BIT -> Alu.testBits(r, read(opcode, address));
      case ASL -> shiftLeft(opcode, address, 0);
      case ROL -> shiftLeft(opcode, address, r.carry);
      case LSR -> shiftRight(opcode, address, 0);
      case ROR -> shiftRight(opcode, address, r.carry);
      case INC -> increment(address, 1);
      case DEC -> increment(address, -1);
      case INX -> r.x = r.result(r.x + 1);
      case INY -> r.y = r.result(r.y + 1);
      case DEX -> r.x = r.result(r.x - 1);
      case DEY -> r.y = r.result(r.y - 1);
      case BCC -> branch(r.carry == 0, address);
      case BCS -> branch(r.carry != 0, address);
      case BNE -> branch(!r.zero(), address);
      case BEQ -> branch(r.zero(), address);
      case BPL -> branch(!r.negative(), address);
      case BMI -> branch(r.negative(), address);
      case BVC -> branch(!r.overflow, address);
      case BVS -> branch(r.overflow, address);
      case JMP -> r.pc = address;
      case JSR -> call(address);
      case RTS -> r.pc = (pullWord() + 1) & 0xFFFF;
      case BRK -> enterHandler(Cpu.IRQ_VECTOR, r.pc + 1, r.status() | Registers.BREAK);
      case RTI -> leaveHandler();
      case CLC -> r.carry = 0;
      case SEC -> r.carry = 1;
      case CLD -> r.decimal = false;
      case SED -> r.decimal = true;
      case CLI -> setStatusLate(r.status() & ~Registers.INTERRUPT_DISABLE);
      case SEI -> setStatusLate(r.status() | Registers.INTERRUPT_DISABLE);
      case CLV -> r.overflow = false;
      case NOP -> read(opcode, address);
      default -> operateUndocumented(opcode, address);
    }
  }

  private void operateUndocumented(Opcode opcode, int address) {
    switch (opcode.mnemonic()) {
      case SLO -> r.a = r.result(r.a | shiftLeft(opcode, address, 0));
      case RLA -> r.a = r.result(r.a & shiftLeft(opcode, address, r.carry));
      case SRE -> r.a = r.result(r.a ^ shiftRight(opcode, address, 0));
      case RRA -> Alu.add(r, shiftRight(opcode, address, r.carry));
      case DCP -> Alu.compare(r, r.a, increment(address, -1));
      case ISC -> Alu.subtract(r, increment(address, 1));
      case SAX -> write(address, r.a & r.x);
      case LAX -> r.a = r.x = r.result(read(opcode, address));
      case LAS -> r.a = r.x = r.s = r.result(r.s & read(opcode, address));
      case ALR -> r.a = Alu.shiftRight(r, r.a & read(opcode, address), 0);
      case ARR -> Alu.andRotate(r, read(opcode, address));
      case SBX -> r.x = Alu.compare(r, r.a & r.x, read(opcode, address));
      case ANC -> {
        r.a = r.result(r.a & read(opcode, address));
        r.carry = r.a >> 7;
      }
      case ANE -> r.a = r.result((r.a | UNSTABLE_BITS) & r.x & read(opcode, address));
      case LXA -> r.a = r.x = r.result((r.a | UNSTABLE_BITS) & read(opcode, address));
      case SHA -> writeMasked(address, r.y, r.a & r.x);
      case SHX -> writeMasked(address, r.y, r.x);
      case SHY -> writeMasked(address, r.x, r.y);
      case TAS -> {
        r.s = r.a & r.x;
        writeMasked(address, r.y, r.s);
      }
      default -> throw new IllegalArgumentException("cannot execute " + opcode);
    }
  }

  private int shiftLeft(Opcode opcode, int address, int incoming) {
    if (opcode.mode() == Mode.ACCUMULATOR) {
      r.a = Alu.shiftLeft(r, r.a, incoming);
      return r.a;
    }
    return writeBack(address, Alu.shiftLeft(r, readToModify(address), incoming));
  }

  private int shiftRight(Opcode opcode, int address, int incoming) {
    if (opcode.mode() == Mode.ACCUMULATOR) {
      r.a = Alu.shiftRight(r, r.a, incoming);
      return r.a;
    }
    return writeBack(address, Alu.shiftRight(r, readToModify(address), incoming));
  }

  private int increment(int address, int amount) {
    return writeBack(address, r.result(readToModify(address) + amount));
  }

  private void branch(boolean taken, int address) {
    if (taken) {
      int target = (r.pc + (byte) bus.peek(address)) & 0xFFFF;
      cycles += (target ^ r.pc) > 0xFF ? 2 : 1;
      r.pc = target;
    }
  }

  /** The chip fetches the high byte of the target last, after pushes that may have changed it. */
  private void call(int address) {
    int lastByte = r.pc - 1;
    pushWord(lastByte);
    r.pc = (address & 0xFF) | (bus.peek(lastByte) << 8);
  }

  private void enterHandler(int vector, int returnAddress, int status) {
    pushWord(returnAddress);
    push(status);
    r.interruptDisable = true;
    r.pc = bus.peekWord(vector);
  }

  private void leaveHandler() {
    r.setStatus(pull());
    r.pc = pullWord();
  }

  private void setStatusLate(int status) {
    formerMask = r.interruptDisable;
    maskChangedAt = cycles;
    r.setStatus(status);
  }

  // Memory

  /** An immediate operand is part of the instruction, and so never comes from a device. */
  private int read(Opcode opcode, int address) {
    return opcode.mode() == Mode.IMMEDIATE ? bus.peek(address) : bus.read(address, cycles - 1);
  }

  private void write(int address, int value) {
    bus.write(address, value, cycles - 1);
  }

  /** An instruction that changes memory reads it two cycles before it writes. */
  private int readToModify(int address) {
    return bus.read(address, cycles - 3);
  }

  private int writeBack(int address, int value) {
    write(address, value);
    return value;
  }

  /**
   * The store of SHA, SHX, SHY and TAS. The value is masked with the base address's page plus one,
   * and when indexing leaves that page it also takes the place of the page.
   */
  private void writeMasked(int address, int index, int value) {
    int basePage = ((address - index) >> 8) & 0xFF;
    int masked = value & (basePage + 1);
    write(basePage == address >> 8 ? address : (masked << 8) | (address & 0xFF), masked);
  }

  private void push(int value) {
    bus.poke(STACK_PAGE | r.s, value);
    r.s = (r.s - 1) & 0xFF;
  }

  private int pull() {
    r.s = (r.s + 1) & 0xFF;
    return bus.peek(STACK_PAGE | r.s);
  }

  private void pushWord(int value) {
    push(value >> 8);
    push(value);
  }

  private int pullWord() {
    int low = pull();
    return low | (pull() << 8);
  }
}
