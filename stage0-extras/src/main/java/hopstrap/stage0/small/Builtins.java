package hopstrap.stage0.small;

import hopstrap.stage0.small.Symbol.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * The built-in procedures. Those that work on bytes call the run-time routine of their name, and
 * describe the bytes just after the call: a length and a text, or 255, an address and a size.
 */
final class Builtins {
  private static final int LAST_CHANNEL = 7;
  private static final int CONTROL_BLOCK_SIZE = 16;
  private static final int MAX_MODE = 255;
  private static final int CHARACTERS_IN_A_LINE = 60;

  private final Scanner scan;
  private final Symbols symbols;
  private final Output out;

  Builtins(Scanner scan, Symbols symbols, Output out) {
    this.scan = scan;
    this.symbols = symbols;
    this.out = out;
  }

  /** The key word, "(", its argument and ")". */
  void call() {
    Token procedure = scan.token;
    scan.advance();
    scan.expect(Token.LEFT_PAREN);
    switch (procedure) {
      case USE -> {
        out.emit("LDX #" + channel());
        out.emit("STX CHAN");
      }
      case CLOSE -> {
        out.emit("LDX #" + channel());
        out.emit("JSR CLOSE");
      }
      case AUX -> {
        scan.require(scan.requireNumber() <= MAX_MODE, Problem.LARGE_VALUE);
        out.emit("LDX #" + scan.number);
        out.emit("STX MODE");
      }
      default -> {
        if (scan.token == Token.TEXT && procedure != Token.READLN) {
          text(procedure, scan.text);
        } else {
          array(procedure, symbols.variable(scan));
        }
      }
    }
    scan.advance();
    scan.expect(Token.RIGHT_PAREN);
  }

  /** The system knows a channel by the offset of its control block. */
  private int channel() {
    scan.require(scan.requireNumber() <= LAST_CHANNEL, Problem.CHANNEL);
    return scan.number * CONTROL_BLOCK_SIZE;
  }

  private void array(Token procedure, Variable variable) {
    out.emit("JSR " + procedure.name());
    out.emit(".BYTE 255");
    out.emit(".WORD " + variable.label() + "," + variable.size);
  }

  /** The system wants a line end after a file's name, and never a length of 0. */
  private void text(Token procedure, String text) {
    if (text.isEmpty() && procedure == Token.WRITE) {
      return;
    }
    boolean ended = text.isEmpty() || procedure == Token.OPEN;
    out.emit("JSR " + procedure.name());
    List<String> items = new ArrayList<>(List.of(String.valueOf(text.length() + (ended ? 1 : 0))));
    for (int start = 0; start < text.length(); start += CHARACTERS_IN_A_LINE) {
      if (start > 0) {
        bytes(items);
      }
      String piece = text.substring(start, Math.min(text.length(), start + CHARACTERS_IN_A_LINE));
      items.add("'" + piece.replace("'", "''") + "'");
    }
    if (ended) {
      items.add("155");
    }
    bytes(items);
  }

  private void bytes(List<String> items) {
    out.emit(".BYTE " + String.join(",", items));
    items.clear();
  }
}
