package hopstrap.toolchain.inspect;

import hopstrap.cpu.Disassembler;
import hopstrap.cpu.Mode;
import hopstrap.cpu.Opcode;
import hopstrap.toolchain.io.Hex;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/**
 * An instruction as it stood in memory.
 *
 * @param operand the bytes after the opcode, the first of them lowest
 */
public record Instruction(int address, Opcode opcode, int operand) {
  /** The instruction at an address of a memory, which gives the byte at each address. */
  public static Instruction at(IntUnaryOperator memory, int address) {
    Opcode opcode = Opcode.of(memory.applyAsInt(address));
    int operand = 0;
    for (int i = opcode.mode().operandSize(); i > 0; i--) {
      operand = (operand << 8) | memory.applyAsInt((address + i) & 0xFFFF);
    }
    return new Instruction(address, opcode, operand);
  }

  /** The address after it, which is past $FFFF for one that wraps. */
  public int end() {
    return address + opcode.size();
  }

  /** The address that the operand names, if any. That of a branch may lie outside memory. */
  public OptionalInt target() {
    return switch (opcode.mode()) {
      case IMPLIED, ACCUMULATOR, IMMEDIATE -> OptionalInt.empty();
      case RELATIVE -> OptionalInt.of(end() + (byte) operand);
      default -> OptionalInt.of(operand);
    };
  }

  public boolean isBranch() {
    return opcode.mode() == Mode.RELATIVE;
  }

  public byte[] bytes() {
    byte[] bytes = new byte[opcode.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) byteAt(address + i);
    }
    return bytes;
  }

  /** Such as {@code B1 FE}. */
  public String hex() {
    return Hex.ofBytes(bytes());
  }

  /** Such as {@code LDA ($FE),Y}. */
  public String text() {
    return Disassembler.instruction(this::byteAt, address);
  }

  /** The text, with a name in place of the target. */
  public String text(String target) {
    String text = text();
    int start = text.indexOf('$');
    int digits = isBranch() ? 4 : 2 * opcode.mode().operandSize();
    return text.substring(0, start) + target + text.substring(start + 1 + digits);
  }

  private int byteAt(int at) {
    return (((operand << 8) | opcode.code()) >> (8 * ((at - address) & 0xFFFF))) & 0xFF;
  }
}
