package hopstrap.stage0.assembler;

import hopstrap.cpu.Mode;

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
    Place place = in.place();
    if (!startsWithName(in.copy())) {
      statement("");
      return;
    }
    Name name = expressions.name();
    if (in.accept('=')) {
      equate(place, name);
    } else {
      label(place, name);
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
    Place place = in.place();
    if (in.accept('*')) {
      in.expect('=');
      origin();
    } else if (in.accept('.')) {
      directive(place);
    } else if (in.peek() != Cursor.END) {
      String word = in.word();
      if (!Instruction.isMnemonic(word)) {
        throw place.error("expected an instruction or a directive" + afterLabel);
      }
      Cursor ahead = in.copy();
      if (Instruction.has(word, Mode.ACCUMULATOR)
          && ahead.accept('A')
          && ahead.peek() == Cursor.END) {
        in.expect('A');
      }
      new Instruction(place, word, Instruction.ANY_WIDTH, expressions).operand();
    }
  }

  /** directive = "BYTE" item { "," item } | ( "WORD" | "DBYTE" ) word { "," word } | "END" */
  private void directive(Place place) {
    switch (in.word()) {
      case "BYTE" -> list(this::item);
      case "WORD" -> list(() -> word(0, 8));
      case "DBYTE" -> list(() -> word(8, 0));
      case "END" -> pass.endFile();
      default -> throw place.error("expected .BYTE, .WORD, .DBYTE or .END");
    }
  }

  /** item = "'" { any | "''" } "'" | expression */
  private void item() {
    Place place = in.place();
    if (!in.accept('\'')) {
      output.emit(place, expressions.byteValue());
      return;
    }
    char c = in.quoted(place);
    while (c != '\'' || in.acceptAdjacent('\'')) {
      output.emit(place, c);
      c = in.quoted(place);
    }
  }
}
