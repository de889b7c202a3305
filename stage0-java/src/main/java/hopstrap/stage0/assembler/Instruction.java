package hopstrap.stage0.assembler;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import hopstrap.cpu.Mode;
import hopstrap.cpu.Opcode;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads the operand of one instruction, picks its addressing mode and emits its bytes. */
final class Instruction {
  private static final Map<String, Map<Mode, Integer>> CODES =
      IntStream.range(0, 256)
          .mapToObj(Opcode::of)
          .filter(Opcode::documented)
          .collect(groupingBy(op -> op.mnemonic().name(), toMap(Opcode::mode, Opcode::code)));

  /** The bit in which a branch's code differs from that of the opposite branch. */
  private static final int OPPOSITE = 0x20;

  private static final int JMP = 0x4C;

  private final Place start;
  private final String mnemonic;
  private final Cursor in;
  private final Expressions expressions;
  private final Place operand;

  Instruction(Place start, String mnemonic, Expressions expressions) {
    this.start = start;
    this.mnemonic = mnemonic;
    this.in = expressions.in();
    this.expressions = expressions;
    this.operand = in.place();
  }

  static boolean isMnemonic(String word) {
    return CODES.containsKey(word);
  }

  static boolean has(String mnemonic, Mode mode) {
    return CODES.getOrDefault(mnemonic, Map.of()).containsKey(mode);
  }

  /** operand = [ "A" | "#" expression | "(" indirect | direct ] */
  void operand() {
    Cursor ahead = in.copy();
    if (has(mnemonic, Mode.ACCUMULATOR) && ahead.accept('A') && ahead.peek() == Cursor.END) {
      in.expect('A');
    }
    if (in.peek() == Cursor.END) {
      emit(has(mnemonic, Mode.ACCUMULATOR) ? Mode.ACCUMULATOR : Mode.IMPLIED, 0);
    } else if (in.accept('#')) {
      emit(Mode.IMMEDIATE, expressions.byteValue());
    } else if (in.accept('(')) {
      indirect();
    } else {
      direct();
    }
  }

  /** indirect = expression ( ",X)" | "),Y" | ")" ) */
  private void indirect() {
    Value value = expressions.expression();
    if (in.accept(',')) {
      in.expect('X');
      in.expect(')');
      address(Mode.INDIRECT_X, value);
      return;
    }
    in.expect(')');
    if (in.accept(',')) {
      in.expect('Y');
      address(Mode.INDIRECT_Y, value);
    } else {
      address(Mode.INDIRECT, value);
    }
  }

  /** direct = expression [ ",X" | ",Y" ] */
  private void direct() {
    Value value = expressions.expression();
    if (!in.accept(',')) {
      if (has(mnemonic, Mode.RELATIVE)) {
        branch(value);
      } else {
        either(Mode.ZERO_PAGE, Mode.ABSOLUTE, value);
      }
    } else if (in.accept('X')) {
      either(Mode.ZERO_PAGE_X, Mode.ABSOLUTE_X, value);
    } else if (in.accept('Y')) {
      either(Mode.ZERO_PAGE_Y, Mode.ABSOLUTE_Y, value);
    } else {
      throw in.place().error("expected X or Y");
    }
  }

  /** Takes the zero-page mode if the address is known to fit, or if there is no other. */
  private void either(Mode zeroPage, Mode absolute, Value value) {
    boolean fits = value.known() && value.word() < 0x100;
    boolean brief = has(mnemonic, zeroPage) && (fits || !has(mnemonic, absolute));
    address(brief ? zeroPage : absolute, value);
  }

  private void address(Mode mode, Value value) {
    if (mode.operandSize() == 1) {
      expressions.requireByte(operand, value);
    }
    emit(mode, value.word());
  }

  private void branch(Value target) {
    Output output = expressions.output();
    int here = output.here(start);
    if (expressions.layout().isFar(operand, here, target)) {
      output.emit(start, code(Mode.RELATIVE) ^ OPPOSITE, 3, JMP, target.word(), target.word() >> 8);
    } else {
      emit(Mode.RELATIVE, target.word() - (here + 2));
    }
  }

  private void emit(Mode mode, int value) {
    expressions.output().emit(start, code(mode));
    for (int i = 0; i < mode.operandSize(); i++) {
      expressions.output().emit(start, value >> (8 * i));
    }
  }

  private int code(Mode mode) {
    Integer code = CODES.getOrDefault(mnemonic, Map.of()).get(mode);
    if (code == null) {
      String why = mode == Mode.IMPLIED ? " needs an operand" : " has no such addressing mode";
      throw operand.error(mnemonic + why);
    }
    return code;
  }
}
