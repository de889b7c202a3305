package hopstrap.stage0.assembler;

import hopstrap.cpu.Mode;
import hopstrap.stage0.Line;
import java.util.List;

/** Reads one line in one pass: its label, then its directive or instruction. */
final class Parser {
  private final Cursor in;
  private final Layout layout;
  private final Output output;
  private final Expressions expressions;
  private boolean ended;

  private Parser(Line line, Layout layout, Output output) {
    this.in = new Cursor(line);
    this.layout = layout;
    this.output = output;
    this.expressions = new Expressions(in, layout, output);
  }

  /** source = { line }. The lines after .END are listed but not read. */
  static void source(List<Line> lines, Layout layout, Output output) {
    boolean ended = false;
    for (Line line : lines) {
      if (!ended) {
        Parser parser = new Parser(line, layout, output);
        parser.line();
        ended = parser.ended;
      }
      output.endLine(line);
    }
  }

  /** line = { digit } ( name "=" expression | [ name ] [ statement ] ) [ ";" comment ] */
  private void line() {
    in.peek();
    while (Character.isDigit(in.adjacent())) {
      in.take();
    }
    Place place = in.place();
    String name = startsWithName(in.copy()) ? in.word() : "";
    if (!name.isEmpty() && in.accept('=')) {
      boolean label = in.peek() == '*';
      layout.define(place, name, expressions.expression(), label);
    } else {
      if (!name.isEmpty()) {
        layout.define(place, name, Value.of(output.here(place)), true);
      }
      statement(name);
    }
    if (in.peek() != Cursor.END) {
      throw in.place().error("expected the end of the line, or ; before a comment");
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

  /** statement = "*" "=" origin | "." directive | mnemonic operand */
  private void statement(String label) {
    Place place = in.place();
    if (in.accept('*')) {
      in.expect('=');
      origin();
    } else if (in.accept('.')) {
      directive(place);
    } else if (in.peek() != Cursor.END) {
      String word = in.word();
      if (!Instruction.isMnemonic(word)) {
        String after = label.isEmpty() ? "" : " after the label " + label;
        throw place.error("expected an instruction or a directive" + after);
      }
      new Instruction(place, word, expressions).operand();
    }
  }

  /** origin = expression */
  private void origin() {
    Place place = in.place();
    Value value = expressions.expression();
    if (!value.known()) {
      throw place.error("an origin may use only names that have a value above it");
    }
    if (value.exact() < 0 || value.exact() > 0x10000) {
      layout.hold(place, "the origin lies outside $0000 to $FFFF");
    }
    output.origin(value.exact() == 0x10000 ? value.exact() : value.word());
  }

  /** directive = "BYTE" item { "," item } | ( "WORD" | "DBYTE" ) word { "," word } | "END" */
  private void directive(Place place) {
    switch (in.word()) {
      case "BYTE" -> list(this::item);
      case "WORD" -> list(() -> word(0, 8));
      case "DBYTE" -> list(() -> word(8, 0));
      case "END" -> ended = true;
      default -> throw place.error("expected .BYTE, .WORD, .DBYTE or .END");
    }
  }

  private void list(Runnable element) {
    do {
      element.run();
    } while (in.accept(','));
  }

  /** item = "'" { any | "''" } "'" | expression */
  private void item() {
    Place place = in.place();
    if (!in.accept('\'')) {
      output.emit(place, expressions.byteValue());
      return;
    }
    while (!in.atLineEnd()) {
      char c = in.take();
      if (c == '\'' && !in.acceptAdjacent('\'')) {
        return;
      }
      output.emit(place, c);
    }
    throw place.error("the text has no closing quote");
  }

  /** word = expression. The shifts give the order of its two bytes. */
  private void word(int firstShift, int secondShift) {
    Place place = in.place();
    int word = expressions.expression().word();
    output.emit(place, word >> firstShift, word >> secondShift);
  }
}
