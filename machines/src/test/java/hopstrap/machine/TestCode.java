package hopstrap.machine;

import hopstrap.cpu.Mnemonic;
import hopstrap.cpu.Mode;
import hopstrap.cpu.Opcode;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;

/**
 * Just enough of an assembler for the programs of these tests. Spaces separate the words: {@code
 * name:} is a label, and an operand is {@code #$12}, {@code $1234}, {@code $1234,X} or a label.
 */
public final class TestCode {
  private static final int START = 0x0400;

  private TestCode() {}

  /** Loads a program at $0400 and makes the machine start there. */
  public static void load(Computer computer, String source) {
    computer.load(START, assemble(START, source));
    computer.start(START);
  }

  public static byte[] assemble(int origin, String source) {
    String[] words = source.replaceAll(";.*", "").strip().split("\\s+");
    Map<String, Integer> labels = new HashMap<>();
    pass(origin, words, labels);
    return pass(origin, words, labels);
  }

  private static byte[] pass(int origin, String[] words, Map<String, Integer> labels) {
    ByteArrayOutputStream code = new ByteArrayOutputStream();
    for (int i = 0; i < words.length; i++) {
      int address = origin + code.size();
      if (words[i].endsWith(":")) {
        labels.put(words[i].replace(":", ""), address);
        continue;
      }
      Mnemonic mnemonic = Mnemonic.valueOf(words[i]);
      boolean hasOperand = i + 1 < words.length && words[i + 1].matches("[#$].*|[a-z]+");
      String operand = hasOperand ? words[++i] : "";
      Opcode opcode =
          Opcode.find(mnemonic, Mode.RELATIVE)
              .or(() -> Opcode.find(mnemonic, mode(operand)))
              .or(() -> Opcode.find(mnemonic, Mode.ACCUMULATOR))
              .orElseThrow();
      int value =
          operand.contains("$")
              ? Integer.parseInt(operand.replaceAll("[#$,X]", ""), 16)
              : labels.getOrDefault(operand, 0);
      value -= opcode.mode() == Mode.RELATIVE ? address + 2 : 0;
      code.write(
          new byte[] {(byte) opcode.code(), (byte) value, (byte) (value >> 8)}, 0, opcode.size());
    }
    return code.toByteArray();
  }

  private static Mode mode(String operand) {
    if (operand.isEmpty()) {
      return Mode.IMPLIED;
    }
    if (operand.startsWith("#")) {
      return Mode.IMMEDIATE;
    }
    return operand.endsWith(",X") ? Mode.ABSOLUTE_X : Mode.ABSOLUTE;
  }
}
