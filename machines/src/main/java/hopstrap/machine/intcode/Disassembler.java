package hopstrap.machine.intcode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns code into mnemonics, with numbers in decimal. It reads straight through, and knows a case
 * header by the CASE or the other header that leads to it.
 */
public final class Disassembler {
  private static final int CASE_HEADER_BYTES = 3;

  private final byte[] code;
  private final BitSet caseHeaders = new BitSet();

  /** An instruction or a case header, and the bytes that it takes. */
  public record Instruction(int address, int length, String text) {}

  private Disassembler(byte[] code) {
    this.code = code;
  }

  /** All of the code. A byte that begins no whole instruction is shown as {@code ???}. */
  public static List<Instruction> disassemble(byte[] code) {
    Disassembler disassembler = new Disassembler(code);
    List<Instruction> instructions = new ArrayList<>();
    int at = 0;
    while (at < code.length) {
      Instruction found =
          disassembler.caseHeaders.get(at)
              ? disassembler.caseHeader(at)
              : disassembler.instruction(at);
      Instruction shown = at + found.length() <= code.length ? found : unknown(at);
      instructions.add(shown);
      at += shown.length();
    }
    return instructions;
  }

  private Instruction caseHeader(int at) {
    int following = address(at + 1);
    if (following == 0) {
      return new Instruction(at, CASE_HEADER_BYTES, "OTHERWISE");
    }
    caseHeaders.set(following);
    return new Instruction(at, CASE_HEADER_BYTES, "WHEN " + unsigned(at) + ", " + following);
  }

  private Instruction instruction(int at) {
    Operation operation = Operation.of(unsigned(at));
    if (operation == null) {
      return unknown(at);
    }
    if (operation == Operation.CASE) {
      caseHeaders.set(at + 1);
    }
    int level = unsigned(at) % Operation.LEVELS;
    int count = unsigned(at + 1);
    return switch (operation.operands) {
      case NONE -> new Instruction(at, 1, operation.name());
      case BYTE -> new Instruction(at, 2, operation + " " + count);
      case ADDRESS -> new Instruction(at, 3, operation + " " + address(at + 1));
      case LEVEL_AND_ADDRESS ->
          new Instruction(at, 3, operation + " " + level + ", " + address(at + 1));
      case BYTES -> new Instruction(at, 2 + count, operation + " " + numbers(at + 2, count));
      case STRING -> {
        String text = quoted(at + 3, Math.min(count, unsigned(at + 2)));
        yield new Instruction(at, 3 + count, operation + " " + count + ", " + text);
      }
    };
  }

  private static Instruction unknown(int at) {
    return new Instruction(at, 1, "???");
  }

  private String numbers(int from, int count) {
    return IntStream.range(from, from + count)
        .mapToObj(at -> Integer.toString(unsigned(at)))
        .collect(Collectors.joining(", "));
  }

  private String quoted(int from, int count) {
    return IntStream.range(from, from + count)
        .map(this::unsigned)
        .mapToObj(c -> c == '\'' ? "''" : String.valueOf(c >= ' ' && c <= '~' ? (char) c : '?'))
        .collect(Collectors.joining("", "'", "'"));
  }

  private int address(int at) {
    return (unsigned(at) << 8) | unsigned(at + 1);
  }

  private int unsigned(int at) {
    return at < code.length ? code[at] & 0xFF : 0;
  }
}
