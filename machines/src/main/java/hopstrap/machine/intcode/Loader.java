package hopstrap.machine.intcode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a program: octal numbers, with any other characters between them. They form blocks, each a
 * type, a count and that many bytes. A word and a colon before a block are a caption for the code
 * that follows, and have the marks {@code !} to {@code (} for the digits 0 to 7.
 */
public final class Loader {
  private static final int CODE_BLOCK = 1;
  private static final int FIX_UP_BLOCK = 2;
  private static final int END_BLOCK = 0143;
  private static final int FIX_UP_BYTES = 4;
  private static final Pattern CAPTION = Pattern.compile("\\s*+([A-Za-z_][A-Za-z_!-(89]*+):");

  private final String text;
  private final byte[] code;
  private final List<Integer> lines = new ArrayList<>();
  private final SortedMap<Integer, String> captions = new TreeMap<>();
  private int at;
  private int line = 1;
  private int lineStart;
  private int numberLine = 1;
  private int numberColumn = 1;

  /**
   * A program as it lies in the code array.
   *
   * @param lines for each byte, the line of the text that it came from
   * @param captions the name of each address that has one
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Loaded(byte[] code, List<Integer> lines, SortedMap<Integer, String> captions) {}

  private Loader(String text, int capacity) {
    this.text = text;
    this.code = new byte[capacity];
  }

  /**
   * Loads a program into a code array of this many bytes.
   *
   * @throws LoadError at the first fault
   */
  public static Loaded load(String text, int capacity) {
    return new Loader(text, capacity).program();
  }

  /** program = { code-block | fix-up-block } 143 count */
  private Loaded program() {
    for (int type = blockType(); type != END_BLOCK; type = blockType()) {
      switch (type) {
        case CODE_BLOCK -> codeBlock();
        case FIX_UP_BLOCK -> fixUpBlock();
        default -> throw error("illegal block type: it must be 1, 2 or 143");
      }
    }
    number();
    if (lines.isEmpty()) {
      throw error("the program has no bytes");
    }
    return new Loaded(Arrays.copyOf(code, lines.size()), List.copyOf(lines), captions);
  }

  private int blockType() {
    Matcher caption = CAPTION.matcher(text).region(at, text.length());
    if (caption.lookingAt()) {
      StringBuilder name = new StringBuilder();
      caption.group(1).chars().forEach(c -> name.append((char) (c < '0' ? c - '!' + '0' : c)));
      captions.put(lines.size(), name.toString());
    }
    return number();
  }

  /** code-block = 1 count { byte } */
  private void codeBlock() {
    for (int left = number(); left > 0; left--) {
      int value = number();
      if (lines.size() == code.length) {
        throw error("code overflow: the code array holds " + code.length + " bytes");
      }
      code[lines.size()] = (byte) value;
      lines.add(numberLine);
    }
  }

  /** fix-up-block = 2 count { address-high address-low byte byte } */
  private void fixUpBlock() {
    int count = number();
    if (count % FIX_UP_BYTES != 0) {
      throw error("a fix-up block's length must be a multiple of 4");
    }
    for (int left = count; left > 0; left -= FIX_UP_BYTES) {
      int address = (number() << 8) | number();
      if (address + 1 >= lines.size()) {
        throw error("this fix-up is for an address outside the code");
      }
      code[address] = (byte) number();
      code[address + 1] = (byte) number();
    }
  }

  private int number() {
    for (; !atDigit(); at++) {
      if (at == text.length()) {
        throw error("the program stops without its end block, 143 000");
      }
      if (text.charAt(at) == '\n') {
        line++;
        lineStart = at + 1;
      }
    }
    numberLine = line;
    numberColumn = at - lineStart + 1;
    int value = 0;
    for (; atDigit(); at++) {
      value = value * 8 + text.charAt(at) - '0';
      if (value > 0377) {
        throw error("a byte is at most 377");
      }
    }
    return value;
  }

  private boolean atDigit() {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '7';
  }

  private LoadError error(String what) {
    return new LoadError(numberLine, numberColumn, what);
  }
}
