package hopstrap.cpu;

import java.util.function.IntUnaryOperator;

/** Turns one instruction back into text. */
public final class Disassembler {
  private Disassembler() {}

  /**
   * The instruction at an address, such as {@code LDA ($FE),Y}. A branch shows its target. {@link
   * Opcode#size} tells where the next instruction is.
   *
   * @param memory gives the byte at an address
   */
  public static String instruction(IntUnaryOperator memory, int address) {
    Opcode opcode = Opcode.of(memory.applyAsInt(address));
    int operand = 0;
    for (int i = opcode.mode().operandSize(); i > 0; i--) {
      operand = (operand << 8) | memory.applyAsInt((address + i) & 0xFFFF);
    }
    if (opcode.mode() == Mode.RELATIVE) {
      operand = (address + opcode.size() + (byte) operand) & 0xFFFF;
    }
    return opcode.mnemonic() + operandFormat(opcode.mode()).formatted(operand);
  }

  private static String operandFormat(Mode mode) {
    return switch (mode) {
      case IMPLIED -> "";
      case ACCUMULATOR -> " A";
      case IMMEDIATE -> " #$%02X";
      case ZERO_PAGE -> " $%02X";
      case ZERO_PAGE_X -> " $%02X,X";
      case ZERO_PAGE_Y -> " $%02X,Y";
      case ABSOLUTE, RELATIVE -> " $%04X";
      case ABSOLUTE_X -> " $%04X,X";
      case ABSOLUTE_Y -> " $%04X,Y";
      case INDIRECT -> " ($%04X)";
      case INDIRECT_X -> " ($%02X,X)";
      case INDIRECT_Y -> " ($%02X),Y";
    };
  }
}
