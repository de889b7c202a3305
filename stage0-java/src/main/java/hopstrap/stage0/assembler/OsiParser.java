package hopstrap.stage0.assembler;

import hopstrap.cpu.Mode;
import hopstrap.stage0.Position;

/** Reads a line of the OSI dialect, in which a label may stand in any column. */
final class OsiParser extends Parser {
  OsiParser(Cursor in, Pass pass) {
    super(new OsiExpressions(in, pass));
  }

  /** line = { digit } ( name "=" equate | [ name ] [ statement ] ) */
  @Override
  void line() {
    in.peek();
    while (Cursor.isDigit(in.adjacent())) {
      in.take();
    }
    Position position = in.position();
    if (!startsWithName(in.copy())) {
      statement("");
      return;
    }
    Name name = expressions.name();
    if (in.accept('=')) {
      equate(position, name);
    } else {
      // A character beyond ASCII is the line's first fault, whatever it has made a label of.
      if (in.peek() <= '~') {
        label(position, name);
      }
      statement(" after the label " + name.text());
    }
  }

  /** A mnemonic is a name too where what follows it could not be its operand. */
  private static boolean startsWithName(Cursor ahead) {
    String first = ahead.word();
    if (!Instruction.isMnemonic(first)) {
      return !first.isEmpty();
    }
    if (ahead.accept('*')) {
      return ahead.peek() == '=';
    }
    if (ahead.peek() == '=' || ahead.peek() == '.') {
      return true;
    }
    return Instruction.isMnemonic(ahead.word())
        && (Instruction.has(first, Mode.IMPLIED) || ",+-/;".indexOf(ahead.peek()) < 0);
  }

  /** statement = "*" "=" origin | "." directive | mnemonic [ "A" | operand ] */
  private void statement(String afterLabel) {
    Position position = in.position();
    if (in.accept('*')) {
      in.expect('=');
      origin();
    } else if (in.accept('.')) {
      directive(position);
    } else if (in.peek() != Cursor.END) {
      String word = in.word();
      if (!Instruction.isMnemonic(word)) {
        throw position.error("expected an instruction or a directive" + afterLabel);
      }
      Cursor ahead = in.copy();
      if (Instruction.has(word, Mode.ACCUMULATOR)
          && ahead.accept('A')
          && ahead.peek() == Cursor.END) {
        in.expect('A');
      }
      new Instruction(position, word, Instruction.ANY_WIDTH, expressions).operand();
    }
  }

  /** directive = "BYTE" item { "," item } | ( "WORD" | "DBYTE" ) word { "," word } | "END" */
  private void directive(Position position) {
    switch (in.word()) {
      case "BYTE" -> list(this::item);
      case "WORD" -> list(() -> word(0, 8));
      case "DBYTE" -> list(() -> word(8, 0));
      case "END" -> pass.endFile();
      default -> throw position.error("expected .BYTE, .WORD, .DBYTE or .END");
    }
  }

  /** item = "'" { any | "''" } "'" | expression */
  private void item() {
    Position position = in.position();
    if (!in.accept('\'')) {
      output.emit(position, expressions.byteValue());
      return;
    }
    char c = in.quoted(position);
    while (c != '\'' || in.acceptAdjacent('\'')) {
      output.emit(position, c);
      c = in.quoted(position);
    }
  }
}
