package hopstrap.stage0.small;

import hopstrap.stage0.small.Operand.Mode;
import hopstrap.stage0.small.Symbol.Procedure;
import hopstrap.stage0.small.Symbol.Variable;
import java.util.Map;

/** Expressions. Each rule writes what code it must, and returns where its value is. */
final class Expressions {
  private static final int MAX_VALUE = 255;
  private static final Map<Token, String> OPERATORS =
      Map.of(
          Token.PLUS, "ADC",
          Token.PLUS_CARRY, "ADC",
          Token.MINUS, "SBC",
          Token.MINUS_CARRY, "SBC",
          Token.AND, "AND",
          Token.OR, "ORA",
          Token.EXCLUSIVE_OR, "EOR");

  private final Scanner scan;
  private final Symbols symbols;
  private final Output out;
  private final Registers registers;
  private final Calls calls;

  Expressions(Scanner scan, Symbols symbols, Output out, Registers registers, Calls calls) {
    this.scan = scan;
    this.symbols = symbols;
    this.out = out;
    this.registers = registers;
    this.calls = calls;
  }

  /** An expression, whose value is left in A. */
  void value() {
    registers.load(expression());
  }

  /** The relation and the right side of a comparison whose left side is in A. */
  void compare() {
    registers.leftInA = true;
    scan.advance();
    out.emit("CMP " + besideLeft(expression()));
  }

  /** expression = factor { operator factor } */
  private Operand expression() {
    Operand left = factor();
    while (OPERATORS.containsKey(scan.token)) {
      registers.load(left);
      operate(scan.token);
      left = Operand.ACCUMULATOR;
    }
    return left;
  }

  private void operate(Token operator) {
    registers.leftInA = true;
    scan.advance();
    String right = besideLeft(factor());
    if (operator == Token.PLUS) {
      out.emit("CLC");
    } else if (operator == Token.MINUS) {
      out.emit("SEC");
    }
    out.emit(OPERATORS.get(operator) + " " + right);
  }

  /** Brings the left operand back to A if it was pushed, and returns where the right one is. */
  private String besideLeft(Operand right) {
    boolean inA = right.mode() == Mode.ACCUMULATOR;
    if (inA) {
      out.emit("STA TEMP");
    }
    if (!registers.leftInA) {
      registers.pull();
    }
    registers.leftInA = false;
    return inA ? "TEMP" : right.text();
  }

  /** factor = number | text | "(" expression ")" | place | call */
  private Operand factor() {
    return switch (scan.token) {
      case NUMBER -> {
        scan.require(scan.number <= MAX_VALUE, Problem.LARGE_VALUE);
        yield constant(scan.number);
      }
      case TEXT -> {
        scan.require(scan.text.length() == 1, Problem.LONG_VALUE);
        yield constant(scan.text.charAt(0));
      }
      case LEFT_PAREN -> bracketed();
      case AT -> pointedAt(pointer());
      case NAME -> {
        Symbol symbol = symbols.find(scan);
        yield symbol instanceof Procedure procedure ? call(procedure) : element((Variable) symbol);
      }
      default -> throw scan.error(Problem.NO_VALUE);
    };
  }

  private Operand constant(int value) {
    scan.advance();
    return Operand.constant(value);
  }

  /** "(" expression ")" */
  private Operand bracketed() {
    scan.enter();
    Operand inside = expression();
    scan.leave(Token.RIGHT_PAREN);
    return inside;
  }

  private Operand element(Variable variable) {
    Operand index = index(variable);
    if (index.mode() == Mode.CONSTANT) {
      return Operand.direct(variable, index.value());
    }
    registers.loadIndex('Y', index);
    return Operand.indexed(variable.label());
  }

  /** name [ "[" expression "]" ]. Returns the index, which is 0 if there is none. */
  Operand index(Variable variable) {
    scan.advance();
    scan.require(scan.token != Token.LEFT_PAREN, Problem.NOT_PROCEDURE);
    if (scan.token != Token.LEFT_BRACKET) {
      return Operand.constant(0);
    }
    scan.require(variable.array || variable.fixed, Problem.NOT_ARRAY);
    scan.enter();
    Operand index = expression();
    if (index.mode() == Mode.CONSTANT && variable.array) {
      scan.requireAtPrevious(index.value() < variable.size, Problem.INDEX);
    }
    scan.leave(Token.RIGHT_BRACKET);
    return index;
  }

  /** "@" name */
  Variable pointer() {
    scan.advance();
    Variable pointer = symbols.variable(scan);
    scan.require(pointer.array ? pointer.size > 1 : pointer.fixed, Problem.NOT_POINTER);
    scan.advance();
    return pointer;
  }

  /** Whether both bytes of a pointer are in page zero, where the 6502 can follow it. */
  static boolean isDirectPointer(Variable pointer) {
    return pointer.fixed && pointer.address < 255;
  }

  Operand pointedAt(Variable pointer) {
    if (isDirectPointer(pointer)) {
      out.emit("LDY #0");
      return Operand.indexed("(" + pointer.label() + ")");
    }
    registers.load(Operand.direct(pointer, 0));
    registers.loadIndex('Y', Operand.direct(pointer, 1));
    out.emit("JSR PEEK");
    return Operand.ACCUMULATOR;
  }

  /** call = name [ "(" expression ")" ]. An index that waits in X is kept on the stack. */
  Operand call(Procedure procedure) {
    scan.advance();
    registers.freeA();
    boolean keepsIndex = registers.indexInX;
    if (keepsIndex) {
      out.emit("TXA");
      registers.push();
      registers.indexInX = false;
    }
    if (procedure.parameter == null) {
      scan.require(scan.token != Token.LEFT_PAREN, Problem.ARGUMENT);
    } else {
      scan.requireAtPrevious(scan.token == Token.LEFT_PAREN, Problem.NO_ARGUMENT);
      registers.load(bracketed());
    }
    calls.jumpTo(procedure);
    if (keepsIndex) {
      out.emit("TAY");
      registers.pull();
      out.emit("TAX");
      out.emit("TYA");
      registers.indexInX = true;
    }
    return Operand.ACCUMULATOR;
  }
}
