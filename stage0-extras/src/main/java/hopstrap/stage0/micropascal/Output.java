package hopstrap.stage0.micropascal;

import java.util.ArrayList;
import java.util.List;

/**
 * The object, in the octal format. Bytes gather in a buffer, and leave as a code block. A forward
 * jump is printed with address 0, a hole, which a fix-up block fills in later. Line n of the object
 * holds what line n of the source became, and a routine's name stands before its code.
 */
final class Output {
  private static final int CODE_BLOCK = 1;
  private static final int FIX_UP_BLOCK = 2;
  private static final int END_BLOCK = 0143;
  private static final int BLOCK_SIZE = 100;
  private static final int MAX_CODE = 32_000;

  private final Cursor cursor;
  private final List<Integer> buffer = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();
  private int here;

  Output(Cursor cursor) {
    this.cursor = cursor;
  }

  /** The address of the next byte. */
  int here() {
    return here;
  }

  void emit(int value) {
    if (buffer.size() == BLOCK_SIZE) {
      flush();
    }
    buffer.add(value);
    here++;
  }

  void emitAddress(int address) {
    emit(address >> 8);
    emit(address);
  }

  /** Makes a hole lead to the next byte. */
  void fixUp(int hole) {
    flush();
    List.of(FIX_UP_BLOCK, 4, hole >> 8, hole, here >> 8, here).forEach(this::octal);
  }

  /** Prints a name and a colon. Its digits 0 to 7 become marks, which the loader passes over. */
  void caption(String name) {
    flush();
    line.append(line.isEmpty() ? "" : " ");
    name.chars().forEach(c -> line.append((char) (c < '8' ? c - '0' + '!' : c)));
    line.append(':');
  }

  /** Ends lines of the object until it has come as far as the token in hand. */
  void catchUp() {
    while (lines.size() + 1 < cursor.here.line()) {
      flush();
      endLine();
    }
  }

  List<String> end() {
    flush();
    octal(END_BLOCK);
    octal(0);
    endLine();
    return lines;
  }

  private void flush() {
    if (buffer.isEmpty()) {
      return;
    }
    if (here > MAX_CODE) {
      throw cursor.errorAtPrevious("a program has at most " + MAX_CODE + " bytes of code");
    }
    octal(CODE_BLOCK);
    octal(buffer.size());
    buffer.forEach(this::octal);
    buffer.clear();
  }

  /** Prints the low eight bits as three digits. */
  private void octal(int value) {
    line.append(line.isEmpty() ? "" : " ");
    line.append((value >> 6) & 3).append((value >> 3) & 7).append(value & 7);
  }

  private void endLine() {
    lines.add(line.toString());
    line.setLength(0);
  }
}
