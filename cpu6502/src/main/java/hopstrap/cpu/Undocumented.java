package hopstrap.cpu;

/**
 * The opcodes that the data sheet leaves out. Most are two documented operations at once. They are
 * rare, so each is decoded from its row of the opcode table.
 */
final class Undocumented {
  /** The bits of A that ANE and LXA see as set. Chips differ; this is the most common value. */
  private static final int UNSTABLE_BITS = 0xEE;

  private final Instructions cpu;

  /** The addressing mode of the instruction at hand, and the address of its last byte. */
  private Mode mode = Mode.IMPLIED;

  private int last;

  Undocumented(Instructions cpu) {
    this.cpu = cpu;
  }

  /** Carries out the instruction whose last byte is at {@code end}. */
  void execute(Opcode opcode, int end) {
    mode = opcode.mode();
    last = end;
    switch (opcode.mnemonic()) {
      case NOP -> operand();
      case SBC -> cpu.subtract(operand());
      case SLO -> cpu.lda(cpu.a | cpu.shiftLeftAt(address(), 0));
      case RLA -> cpu.lda(cpu.a & cpu.shiftLeftAt(address(), cpu.carry));
      case SRE -> cpu.lda(cpu.a ^ cpu.shiftRightAt(address(), 0));
      case RRA -> cpu.add(cpu.shiftRightAt(address(), cpu.carry));
      case DCP -> cpu.compare(cpu.a, cpu.incrementAt(address(), -1));
      case ISC -> cpu.subtract(cpu.incrementAt(address(), 1));
      case SAX -> cpu.write(address(), cpu.a & cpu.x);
      case LAX -> lax(operand());
      case LXA -> lax((cpu.a | UNSTABLE_BITS) & operand());
      case ANE -> cpu.lda((cpu.a | UNSTABLE_BITS) & cpu.x & operand());
      case ALR -> cpu.a = cpu.shiftRight(cpu.a & operand(), 0);
      case ARR -> cpu.andRotate(operand());
      case SBX -> cpu.x = cpu.compare(cpu.a & cpu.x, operand());
      case ANC -> {
        cpu.lda(cpu.a & operand());
        cpu.carry = cpu.a >> 7;
      }
      case LAS -> {
        cpu.s &= operand();
        lax(cpu.s);
      }
      case SHA -> writeMasked(address(), cpu.y, cpu.a & cpu.x);
      case SHX -> writeMasked(address(), cpu.y, cpu.x);
      case SHY -> writeMasked(address(), cpu.x, cpu.y);
      case TAS -> {
        cpu.s = cpu.a & cpu.x;
        writeMasked(address(), cpu.y, cpu.s);
      }
      default -> throw new IllegalArgumentException(opcode + " is documented");
    }
  }

  private int operand() {
    return switch (mode) {
      case IMPLIED -> 0;
      case IMMEDIATE -> cpu.immediate(last);
      case ABSOLUTE_X -> cpu.read(cpu.absolute(last), cpu.x);
      case ABSOLUTE_Y -> cpu.read(cpu.absolute(last), cpu.y);
      case INDIRECT_Y -> cpu.read(cpu.pointer(cpu.zeroPage(last)), cpu.y);
      default -> cpu.read(address());
    };
  }

  private int address() {
    return switch (mode) {
      case ZERO_PAGE -> cpu.zeroPage(last);
      case ZERO_PAGE_X -> cpu.zeroPage(last, cpu.x);
      case ZERO_PAGE_Y -> cpu.zeroPage(last, cpu.y);
      case ABSOLUTE -> cpu.absolute(last);
      case ABSOLUTE_X -> cpu.absolute(last, cpu.x);
      case ABSOLUTE_Y -> cpu.absolute(last, cpu.y);
      case INDIRECT_X -> cpu.indirectX(last);
      case INDIRECT_Y -> cpu.indirectY(last);
      default -> throw new IllegalArgumentException(mode + " has no address");
    };
  }

  private void lax(int value) {
    cpu.lda(value);
    cpu.ldx(value);
  }

  /**
   * The store of SHA, SHX, SHY and TAS. The value is masked with the base address's page plus one,
   * and when indexing leaves that page it also takes the place of the page.
   */
  private void writeMasked(int address, int index, int value) {
    int basePage = ((address - index) >> 8) & 0xFF;
    int masked = value & (basePage + 1);
    cpu.write(basePage == address >> 8 ? address : (masked << 8) | (address & 0xFF), masked);
  }
}
