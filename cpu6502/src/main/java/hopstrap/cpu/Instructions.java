package hopstrap.cpu;

/**
 * What each documented instruction does: a line for each opcode, which names its operation and its
 * addressing mode. As in the chip, an opcode's top three bits pick a row of 32, which is named here
 * for the operation that fills most of it.
 *
 * <p>This is where an emulation spends its time, and it is shaped for HotSpot. A row is a method
 * small enough to be compiled soon, with all its helpers inlined. The registers, the arithmetic and
 * the access to memory are layers of one object, so that each is one load away. The program
 * counter, on which every dispatch waits, is a local variable. The loop tests two things between
 * instructions, and whatever else needs attention calls {@link #pause}.
 */
final class Instructions extends Access {
  private static final int INTERRUPT_CYCLES = 7;
  private static final byte[] CYCLES = new byte[256];

  static {
    for (int code = 0; code < CYCLES.length; code++) {
      CYCLES[code] = (byte) Opcode.of(code).cycles();
    }
  }

  private final Undocumented undocumented = new Undocumented(this);

  /** The cycle at which {@link #run} returns. */
  private long deadline;

  /** When the last CLI, SEI or PLP ended, and the I flag from before it. */
  private long maskChangedAt = -1;

  private boolean formerMask;

  Instructions(Bus bus) {
    super(bus);
  }

  /**
   * Carries out instructions until the cycle count reaches {@code limit}, the program arrives at a
   * stop, or a device calls {@link #pause}. It returns ahead of a BRK or a JAM.
   */
  void run(long limit) {
    deadline = limit;
    int pc = this.pc;
    int code = peek(pc);
    do {
      cycles += CYCLES[code & 0xFF];
      int last =
          switch (code >> 5) {
            case 0 -> oraRow(code, pc);
            case 1 -> andRow(code, pc);
            case 2 -> eorRow(code, pc);
            case 3 -> adcRow(code, pc);
            case 4 -> staRow(code, pc);
            case 5 -> ldaRow(code, pc);
            case 6 -> cmpRow(code, pc);
            default -> sbcRow(code, pc);
          };
      pc = (last + 1) & 0xFFFF;
      code = opcodeOrStop(pc);
    } while (code <= 0xFF && cycles < deadline);
    this.pc = pc;
  }

  // A row is given the address of its opcode, and returns the one before the next instruction:
  // that of its own last byte, or one less than its target, which is what RTS finds on the stack.

  private int oraRow(int code, int pc) {
    switch (code) {
      case 0x08 -> push(status() | BREAK); // PHP
      case 0x09 -> lda(a | immediate(++pc)); // ORA
      case 0x05 -> lda(a | read(zeroPage(++pc)));
      case 0x15 -> lda(a | read(zeroPage(++pc, x)));
      case 0x0D -> lda(a | read(absolute(pc += 2)));
      case 0x1D -> lda(a | read(absolute(pc += 2), x));
      case 0x19 -> lda(a | read(absolute(pc += 2), y));
      case 0x01 -> lda(a | read(indirectX(++pc)));
      case 0x11 -> lda(a | read(pointer(zeroPage(++pc)), y));
      case 0x0A -> a = shiftLeft(a, 0); // ASL
      case 0x06 -> shiftLeftAt(zeroPage(++pc), 0);
      case 0x16 -> shiftLeftAt(zeroPage(++pc, x), 0);
      case 0x0E -> shiftLeftAt(absolute(pc += 2), 0);
      case 0x1E -> shiftLeftAt(absolute(pc += 2, x), 0);
      case 0x10 -> pc = branch(++pc, !negative()); // BPL
      case 0x18 -> carry = 0; // CLC
      default -> pc = other(code, pc);
    }
    return pc;
  }

  private int andRow(int code, int pc) {
    switch (code) {
      case 0x28 -> setStatusLate(pull()); // PLP
      case 0x29 -> lda(a & immediate(++pc)); // AND
      case 0x25 -> lda(a & read(zeroPage(++pc)));
      case 0x35 -> lda(a & read(zeroPage(++pc, x)));
      case 0x2D -> lda(a & read(absolute(pc += 2)));
      case 0x3D -> lda(a & read(absolute(pc += 2), x));
      case 0x39 -> lda(a & read(absolute(pc += 2), y));
      case 0x21 -> lda(a & read(indirectX(++pc)));
      case 0x31 -> lda(a & read(pointer(zeroPage(++pc)), y));
      case 0x24 -> testBits(read(zeroPage(++pc))); // BIT
      case 0x2C -> testBits(read(absolute(pc += 2)));
      case 0x2A -> a = shiftLeft(a, carry); // ROL
      case 0x26 -> shiftLeftAt(zeroPage(++pc), carry);
      case 0x36 -> shiftLeftAt(zeroPage(++pc, x), carry);
      case 0x2E -> shiftLeftAt(absolute(pc += 2), carry);
      case 0x3E -> shiftLeftAt(absolute(pc += 2, x), carry);
      case 0x30 -> pc = branch(++pc, negative()); // BMI
      case 0x20 -> pc = call(pc + 2) - 1; // JSR
      case 0x38 -> carry = 1; // SEC
      default -> pc = other(code, pc);
    }
    return pc;
  }

  private int eorRow(int code, int pc) {
    switch (code) {
      case 0x48 -> push(a); // PHA
      case 0x49 -> lda(a ^ immediate(++pc)); // EOR
      case 0x45 -> lda(a ^ read(zeroPage(++pc)));
      case 0x55 -> lda(a ^ read(zeroPage(++pc, x)));
      case 0x4D -> lda(a ^ read(absolute(pc += 2)));
      case 0x5D -> lda(a ^ read(absolute(pc += 2), x));
      case 0x59 -> lda(a ^ read(absolute(pc += 2), y));
      case 0x41 -> lda(a ^ read(indirectX(++pc)));
      case 0x51 -> lda(a ^ read(pointer(zeroPage(++pc)), y));
      case 0x4A -> a = shiftRight(a, 0); // LSR
      case 0x46 -> shiftRightAt(zeroPage(++pc), 0);
      case 0x56 -> shiftRightAt(zeroPage(++pc, x), 0);
      case 0x4E -> shiftRightAt(absolute(pc += 2), 0);
      case 0x5E -> shiftRightAt(absolute(pc += 2, x), 0);
      case 0x50 -> pc = branch(++pc, !overflow); // BVC
      case 0x4C -> pc = absolute(pc + 2) - 1; // JMP
      case 0x40 -> pc = leaveHandler() - 1; // RTI
      case 0x58 -> setStatusLate(status() & ~INTERRUPT_DISABLE); // CLI
      default -> pc = other(code, pc);
    }
    return pc;
  }

  private int adcRow(int code, int pc) {
    switch (code) {
      case 0x68 -> lda(pull()); // PLA
      case 0x69 -> add(immediate(++pc)); // ADC
      case 0x65 -> add(read(zeroPage(++pc)));
      case 0x75 -> add(read(zeroPage(++pc, x)));
      case 0x6D -> add(read(absolute(pc += 2)));
      case 0x7D -> add(read(absolute(pc += 2), x));
      case 0x79 -> add(read(absolute(pc += 2), y));
      case 0x61 -> add(read(indirectX(++pc)));
      case 0x71 -> add(read(pointer(zeroPage(++pc)), y));
      case 0x6A -> a = shiftRight(a, carry); // ROR
      case 0x66 -> shiftRightAt(zeroPage(++pc), carry);
      case 0x76 -> shiftRightAt(zeroPage(++pc, x), carry);
      case 0x6E -> shiftRightAt(absolute(pc += 2), carry);
      case 0x7E -> shiftRightAt(absolute(pc += 2, x), carry);
      case 0x70 -> pc = branch(++pc, overflow); // BVS
      case 0x6C -> pc = pointer(absolute(pc + 2)) - 1; // JMP
      case 0x60 -> pc = pullWord(); // RTS
      case 0x78 -> setStatusLate(status() | INTERRUPT_DISABLE); // SEI
      default -> pc = other(code, pc);
    }
    return pc;
  }

  private int staRow(int code, int pc) {
    switch (code) {
      case 0x85 -> write(zeroPage(++pc), a); // STA
      case 0x95 -> write(zeroPage(++pc, x), a);
      case 0x8D -> write(absolute(pc += 2), a);
      case 0x9D -> write(absolute(pc += 2, x), a);
      case 0x99 -> write(absolute(pc += 2, y), a);
      case 0x81 -> write(indirectX(++pc), a);
      case 0x91 -> write(indirectY(++pc), a);
      case 0x86 -> write(zeroPage(++pc), x); // STX
      case 0x96 -> write(zeroPage(++pc, y), x);
      case 0x8E -> write(absolute(pc += 2), x);
      case 0x84 -> write(zeroPage(++pc), y); // STY
      case 0x94 -> write(zeroPage(++pc, x), y);
      case 0x8C -> write(absolute(pc += 2), y);
      case 0x8A -> lda(x); // TXA
      case 0x98 -> lda(y); // TYA
      case 0x9A -> s = x; // TXS
      case 0x88 -> ldy(y - 1); // DEY
      case 0x90 -> pc = branch(++pc, carry == 0); // BCC
      default -> pc = other(code, pc);
    }
    return pc;
  }

  private int ldaRow(int code, int pc) {
    switch (code) {
      case 0xA9 -> lda(immediate(++pc)); // LDA
      case 0xA5 -> lda(read(zeroPage(++pc)));
      case 0xB5 -> lda(read(zeroPage(++pc, x)));
      case 0xAD -> lda(read(absolute(pc += 2)));
      case 0xBD -> lda(read(absolute(pc += 2), x));
      case 0xB9 -> lda(read(absolute(pc += 2), y));
      case 0xA1 -> lda(read(indirectX(++pc)));
      case 0xB1 -> lda(read(pointer(zeroPage(++pc)), y));
      case 0xA2 -> ldx(immediate(++pc)); // LDX
      case 0xA6 -> ldx(read(zeroPage(++pc)));
      case 0xB6 -> ldx(read(zeroPage(++pc, y)));
      case 0xAE -> ldx(read(absolute(pc += 2)));
      case 0xBE -> ldx(read(absolute(pc += 2), y));
      case 0xA0 -> ldy(immediate(++pc)); // LDY
      case 0xA4 -> ldy(read(zeroPage(++pc)));
      case 0xB4 -> ldy(read(zeroPage(++pc, x)));
      case 0xAC -> ldy(read(absolute(pc += 2)));
      case 0xBC -> ldy(read(absolute(pc += 2), x));
      case 0xAA -> ldx(a); // TAX
      case 0xA8 -> ldy(a); // TAY
      case 0xBA -> ldx(s); // TSX
      case 0xB0 -> pc = branch(++pc, carry != 0); // BCS
      case 0xB8 -> overflow = false; // CLV
      default -> pc = other(code, pc);
    }
    return pc;
  }

  private int cmpRow(int code, int pc) {
    switch (code) {
      case 0xC9 -> compare(a, immediate(++pc)); // CMP
      case 0xC5 -> compare(a, read(zeroPage(++pc)));
      case 0xD5 -> compare(a, read(zeroPage(++pc, x)));
      case 0xCD -> compare(a, read(absolute(pc += 2)));
      case 0xDD -> compare(a, read(absolute(pc += 2), x));
      case 0xD9 -> compare(a, read(absolute(pc += 2), y));
      case 0xC1 -> compare(a, read(indirectX(++pc)));
      case 0xD1 -> compare(a, read(pointer(zeroPage(++pc)), y));
      case 0xC0 -> compare(y, immediate(++pc)); // CPY
      case 0xC4 -> compare(y, read(zeroPage(++pc)));
      case 0xCC -> compare(y, read(absolute(pc += 2)));
      case 0xC6 -> incrementAt(zeroPage(++pc), -1); // DEC
      case 0xD6 -> incrementAt(zeroPage(++pc, x), -1);
      case 0xCE -> incrementAt(absolute(pc += 2), -1);
      case 0xDE -> incrementAt(absolute(pc += 2, x), -1);
      case 0xC8 -> ldy(y + 1); // INY
      case 0xCA -> ldx(x - 1); // DEX
      case 0xD0 -> pc = branch(++pc, !zero()); // BNE
      case 0xD8 -> decimal = false; // CLD
      default -> pc = other(code, pc);
    }
    return pc;
  }

  private int sbcRow(int code, int pc) {
    switch (code) {
      case 0xE9 -> subtract(immediate(++pc)); // SBC
      case 0xE5 -> subtract(read(zeroPage(++pc)));
      case 0xF5 -> subtract(read(zeroPage(++pc, x)));
      case 0xED -> subtract(read(absolute(pc += 2)));
      case 0xFD -> subtract(read(absolute(pc += 2), x));
      case 0xF9 -> subtract(read(absolute(pc += 2), y));
      case 0xE1 -> subtract(read(indirectX(++pc)));
      case 0xF1 -> subtract(read(pointer(zeroPage(++pc)), y));
      case 0xE0 -> compare(x, immediate(++pc)); // CPX
      case 0xE4 -> compare(x, read(zeroPage(++pc)));
      case 0xEC -> compare(x, read(absolute(pc += 2)));
      case 0xE6 -> incrementAt(zeroPage(++pc), 1); // INC
      case 0xF6 -> incrementAt(zeroPage(++pc, x), 1);
      case 0xEE -> incrementAt(absolute(pc += 2), 1);
      case 0xFE -> incrementAt(absolute(pc += 2, x), 1);
      case 0xE8 -> ldx(x + 1); // INX
      case 0xF0 -> pc = branch(++pc, zero()); // BEQ
      case 0xF8 -> decimal = true; // SED
      case 0xEA -> {} // NOP
      default -> pc = other(code, pc);
    }
    return pc;
  }

  /** Makes {@link #run} return after the present instruction. */
  void pause() {
    deadline = 0;
  }

  /** Carries out the BRK at the program counter, which returns past the byte that follows it. */
  void brk(int vector) {
    enterHandler(vector, pc + 2, status() | BREAK);
  }

  /** Enters the handler of an IRQ or NMI. */
  void interrupt(int vector) {
    enterHandler(vector, pc, status());
  }

  /** A reset is an interrupt whose three pushes write nothing. */
  void reset(int vector) {
    cycles += INTERRUPT_CYCLES;
    s = (s - 3) & 0xFF;
    interruptDisable = true;
    pc = pointer(vector);
  }

  /**
   * The chip looks for an IRQ before CLI, SEI or PLP change I, so they act one instruction late.
   */
  boolean irqMasked() {
    return cycles == maskChangedAt ? formerMask : interruptDisable;
  }

  // These three change a byte of memory, and return its new value.

  int shiftLeftAt(int address, int incoming) {
    return write(address, shiftLeft(readToModify(address), incoming));
  }

  int shiftRightAt(int address, int incoming) {
    return write(address, shiftRight(readToModify(address), incoming));
  }

  int incrementAt(int address, int amount) {
    return write(address, result(readToModify(address) + amount));
  }

  /** Carries out an undocumented opcode, or backs away from one that ends the run. */
  private int other(int code, int address) {
    Opcode opcode = Opcode.of(code);
    if (opcode.mnemonic() == Mnemonic.BRK || opcode.mnemonic() == Mnemonic.JAM) {
      cycles -= opcode.cycles();
      pause();
      return address - 1;
    }
    int last = address + opcode.size() - 1;
    undocumented.execute(opcode, last);
    return last;
  }

  private int branch(int last, boolean taken) {
    return taken ? jumpFrom(last, last + (byte) peek(last)) : last;
  }

  /** A branch that is taken costs a cycle, and another if it leads to another page. */
  private int jumpFrom(int from, int to) {
    cycles += samePage(from + 1, to + 1) ? 1 : 2;
    return to;
  }

  private static boolean samePage(int one, int other) {
    return ((one ^ other) & 0xFF00) == 0;
  }

  /** The chip fetches the high byte of the target last, after pushes that may have changed it. */
  private int call(int last) {
    int low = peek(last - 1);
    pushWord(last);
    return low | (peek(last) << 8);
  }

  private void enterHandler(int vector, int returnAddress, int status) {
    cycles += INTERRUPT_CYCLES;
    pushWord(returnAddress);
    push(status);
    interruptDisable = true;
    pc = pointer(vector);
  }

  private int leaveHandler() {
    setStatus(pull());
    return pullWord();
  }

  private void setStatusLate(int status) {
    formerMask = interruptDisable;
    maskChangedAt = cycles;
    setStatus(status);
  }
}
