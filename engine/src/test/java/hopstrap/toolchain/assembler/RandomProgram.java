package hopstrap.toolchain.assembler;

import hopstrap.cpu.Mode;
import hopstrap.cpu.Opcode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * A valid program in either dialect, whose lines are shuffled so that names are used before and
 * after their definitions. It works out the value of each of its constants by itself.
 */
final class RandomProgram {
  private static final int LABELS = 60;
  private static final int CONSTANTS = 20;
  private static final List<String> LEVELS = List.of("|", "^", "&", "<< >>", "+ -", "* / %");

  /** An expression, its value, and how tightly its outermost operator binds. */
  private record Term(String text, int value, int level) {}

  private final Random random;
  private final boolean dasm;
  private final boolean farBranches;
  private final Map<String, Integer> constants = new TreeMap<>();
  private final String text;

  RandomProgram(long seed, boolean dasm, boolean farBranches) {
    this.random = new Random(seed);
    this.dasm = dasm;
    this.farBranches = farBranches;
    List<String> definitions = new ArrayList<>();
    for (int i = 0; i < CONSTANTS; i++) {
      Term term = dasm ? tree(3) : chain();
      definitions.add("C" + i + " = " + term.text());
      constants.put("C" + i, term.value());
    }
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < LABELS; i++) {
      lines.add("L" + i + statement(i));
      lines.add(statement(i) + (random.nextBoolean() ? "" : " ; 'a' \"comment"));
    }
    Collections.shuffle(definitions, random);
    definitions.forEach(line -> lines.add(random.nextInt(lines.size()), line));
    text = (dasm ? Assemblers.DASM : "*=$1000\n") + String.join("\n", lines) + "\n";
  }

  String text() {
    return text;
  }

  Map<String, Integer> constants() {
    return constants;
  }

  private String statement(int label) {
    int reach = farBranches ? 30 : 5;
    int near = Math.max(0, Math.min(LABELS - 1, label + random.nextInt(-reach, reach + 1)));
    String constant = "C" + random.nextInt(CONSTANTS);
    String low = dasm ? "<" + constant : constant + "*256/256";
    String wide = random.nextBoolean() ? constant : "L" + random.nextInt(LABELS);
    Opcode opcode = pick(Opcodes.DOCUMENTED);
    return switch (random.nextInt(8)) {
      case 0 -> " .BYTE " + low + (dasm ? ",\"a;'\"" : ",'a;\"'");
      case 1 -> " .WORD " + wide + ",*";
      case 2 -> " " + pick(List.of("BNE", "bcc", "BMI", "Bvs")) + " L" + near;
      default ->
          Opcodes.line(opcode, low, opcode.mode() == Mode.INDIRECT ? "L0" : wide, "L" + near);
    };
  }

  /** The OSI dialect: from left to right, in 16 bits. */
  private Term chain() {
    Term left = leaf();
    for (int i = random.nextInt(4); i > 0; i--) {
      Term right = leaf();
      String operator = pick(List.of("+", "-", "*", right.value() == 0 ? "+" : "/"));
      int value = (int) apply(operator, left.value(), right.value()) & 0xFFFF;
      left = new Term(left.text() + operator + right.text(), value, 0);
    }
    return left;
  }

  /** The DASM dialect: brackets only where precedence needs them, and every value in 16 bits. */
  private Term tree(int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return leaf();
    }
    int level = random.nextInt(LEVELS.size());
    String operator = pick(List.of(LEVELS.get(level).split(" ")));
    Term left = tree(depth - 1);
    // A shift must be short, and dasm cannot divide by a name that is defined further down.
    boolean small = operator.matches("<<|>>|/|%");
    Term right = small ? number(random.nextInt(8)) : tree(depth - 1);
    long value = right.value() == 0 ? -1 : apply(operator, left.value(), right.value());
    if (value < 0 || value > 0xFFFF) {
      return left;
    }
    return new Term(bound(left, level) + operator + bound(right, level + 1), (int) value, level);
  }

  private static String bound(Term term, int level) {
    return term.level() < level ? "[" + term.text() + "]" : term.text();
  }

  private static long apply(String operator, long left, long right) {
    return switch (operator) {
      case "|" -> left | right;
      case "^" -> left ^ right;
      case "&" -> left & right;
      case "<<" -> left << right;
      case ">>" -> left >> right;
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> left / right;
      default -> left % right;
    };
  }

  /** A number, or one of the first constants: long chains of definitions take a pass a link. */
  private Term leaf() {
    if (constants.size() > 5 && random.nextInt(3) == 0) {
      String name = "C" + random.nextInt(5);
      return new Term(name, constants.get(name), LEVELS.size());
    }
    return number(random.nextInt(random.nextBoolean() ? 0x100 : 0x10000));
  }

  private Term number(int value) {
    String digits =
        switch (random.nextInt(4)) {
          case 0 -> "$" + Integer.toHexString(value);
          // After some operators, dasm takes a binary number's % for the remainder.
          case 1 -> dasm ? Integer.toString(value) : "%" + Integer.toBinaryString(value);
          case 2 -> (dasm ? "0" : "@") + Integer.toOctalString(value);
          default -> Integer.toString(value);
        };
    return new Term(digits, value, LEVELS.size());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
