package hopstrap.stage0.assembler;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import hopstrap.cpu.Mode;
import hopstrap.cpu.Opcode;
import hopstrap.stage0.Position;
import hopstrap.stage0.SourceError;
import hopstrap.stage0.assembler.Value.Crossing;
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

  /** In place of 1 or 2, the bytes of an address whose width is not forced. */
  static final int ANY_WIDTH = 0;

  private final Position start;
  private final String mnemonic;
  private final int width;
  private final Cursor in;
  private final Output output;
  private final Expressions expressions;
  private final Position operand;

  Instruction(Position start, String mnemonic, int width, Expressions expressions) {
    this.start = start;
    this.mnemonic = mnemonic;
    this.width = width;
    this.in = expressions.in;
    this.output = expressions.pass.output();
    this.expressions = expressions;
    this.operand = in.position();
  }

  static boolean isMnemonic(String word) {
    return CODES.containsKey(word);
  }

  static boolean has(String mnemonic, Mode mode) {
    return CODES.getOrDefault(mnemonic, Map.of()).containsKey(mode);
  }

  /** operand = [ "#" expression | "(" indirect | direct ] */
  void operand() {
    if (width != ANY_WIDTH && ";#(".indexOf(in.peek()) >= 0) {
      throw noSuchMode();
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

  /** indirect = address ( ",X)" | "),Y" | ")" ) */
  private void indirect() {
    Value value = expressions.watched(expressions::address, Crossing.BY_ONE);
    if (in.accept(',')) {
      index("X");
      in.expect(')');
      address(Mode.INDIRECT_X, value);
      return;
    }
    in.expect(')');
    expressions.gap();
    if (in.acceptAdjacent(',')) {
      index("Y");
      address(Mode.INDIRECT_Y, value);
    } else {
      address(Mode.INDIRECT, value);
    }
  }

  /** direct = address [ ",X" | ",Y" ] */
  private void direct() {
    Value value = expressions.address();
    boolean indexed = in.accept(',');
    if (!indexed && jumps()) {
      expressions.counting.target(operand, value);
    }
    expressions.counting.caveat(operand, value, indexed ? Crossing.FORTH : Crossing.BY_ONE);
    if (!indexed) {
      if (has(mnemonic, Mode.RELATIVE) && width == ANY_WIDTH) {
        branch(value);
      } else {
        either(Mode.ZERO_PAGE, Mode.ABSOLUTE, value);
      }
    } else if (index("X", "Y").equals("X")) {
      either(Mode.ZERO_PAGE_X, Mode.ABSOLUTE_X, value);
    } else {
      either(Mode.ZERO_PAGE_Y, Mode.ABSOLUTE_Y, value);
    }
  }

  private boolean jumps() {
    return has(mnemonic, Mode.RELATIVE) || mnemonic.equals("JMP") || mnemonic.equals("JSR");
  }

  /** Takes one of these registers after a comma. */
  private String index(String... registers) {
    expressions.gap();
    Position position = in.adjacentPosition();
    for (String register : registers) {
      if (in.acceptAdjacent(register.charAt(0))) {
        return register;
      }
    }
    throw position.error("expected " + String.join(" or ", registers));
  }

  /** Takes the zero-page mode if the address is known to fit, or if there is no other. */
  private void either(Mode zeroPage, Mode absolute, Value value) {
    boolean fits = value.known() && value.word() < 0x100;
    boolean brief = has(mnemonic, zeroPage) && (fits || !has(mnemonic, absolute));
    address(width == 1 || (width == ANY_WIDTH && brief) ? zeroPage : absolute, value);
  }

  private void address(Mode mode, Value value) {
    code(mode);
    if (mode.operandSize() == 1) {
      expressions.within(operand, value, 0, 0xFF, "an address in page zero");
    }
    emit(mode, value.word());
  }

  private void branch(Value target) {
    int here = output.here(start);
    if (expressions.pass.layout().isFar(operand, here, target)) {
      expressions.counting.addFarBranch(here);
      output.emit(start, code(Mode.RELATIVE) ^ OPPOSITE, 3, JMP, target.word(), target.word() >> 8);
    } else {
      emit(Mode.RELATIVE, target.word() - (here + 2));
    }
  }

  private void emit(Mode mode, int value) {
    output.emit(start, code(mode));
    for (int i = 0; i < mode.operandSize(); i++) {
      output.emit(start, value >> (8 * i));
    }
  }

  private int code(Mode mode) {
    Integer code = CODES.getOrDefault(mnemonic, Map.of()).get(mode);
    if (code == null) {
      throw mode == Mode.IMPLIED ? operand.error(mnemonic + " needs an operand") : noSuchMode();
    }
    return code;
  }

  private SourceError noSuchMode() {
    return operand.error(mnemonic + " has no such addressing mode");
  }
}
