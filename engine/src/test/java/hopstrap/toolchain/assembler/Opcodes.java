package hopstrap.toolchain.assembler;

import hopstrap.cpu.Opcode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every documented opcode as a line that both dialects accept, and the bytes that it must give. */
final class Opcodes {
  static final List<Opcode> DOCUMENTED =
      IntStream.range(0, 256).mapToObj(Opcode::of).filter(Opcode::documented).toList();

  private Opcodes() {}

  static String text() {
    return DOCUMENTED.stream()
        .map(opcode -> line(opcode, "$34", "$1234", "*+$36") + "\n")
        .collect(Collectors.joining());
  }

  static String bytes() {
    return DOCUMENTED.stream()
        .map(opcode -> "%02X 34 12".formatted(opcode.code()).substring(0, 3 * opcode.size() - 1))
        .collect(Collectors.joining(" "));
  }

  /** An instruction, with whichever of these operands its mode takes. */
  static String line(Opcode opcode, String low, String wide, String target) {
    String operand =
        switch (opcode.mode()) {
          case IMPLIED, ACCUMULATOR -> "";
          case IMMEDIATE -> "#" + low;
          case ZERO_PAGE -> low;
          case ZERO_PAGE_X -> low + ",X";
          case ZERO_PAGE_Y -> low + ",Y";
          case ABSOLUTE -> wide;
          case ABSOLUTE_X -> wide + ",X";
          case ABSOLUTE_Y -> wide + ",Y";
          case INDIRECT -> "(" + wide + ")";
          case INDIRECT_X -> "(" + low + ",X)";
          case INDIRECT_Y -> "(" + low + "),Y";
          case RELATIVE -> target;
        };
    return " " + opcode.mnemonic() + " " + operand;
  }
}
