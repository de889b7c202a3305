package hopstrap.stage0.assembler;

import hopstrap.stage0.Position;

/** Reads one line in one pass. This is the part of the grammar that the two dialects share. */
abstract sealed class Parser permits OsiParser, DasmParser {
  final Cursor in;
  final Pass pass;
  final Layout layout;
  final Output output;
  final Expressions expressions;

  Parser(Expressions expressions) {
    this.in = expressions.in;
    this.pass = expressions.pass;
    this.layout = pass.layout();
    this.output = pass.output();
    this.expressions = expressions;
  }

  /** Reads as far as the comment. */
  abstract void line();

  void label(Position position, Name name) {
    layout.define(position, name, Value.ofPlace(output.address(position)), true);
  }

  /** equate = expression. One that begins with * moves with the code, as a label does. */
  void equate(Position position, Name name) {
    boolean label = in.peek() == '*';
    layout.define(position, name, expressions.symbolValue(), label);
  }

  /** origin = expression */
  void origin() {
    Position position = in.position();
    Value value = expressions.expression();
    if (!value.known()) {
      throw position.error("an origin may use only names that have a value above it");
    }
    output.origin(expressions.within(position, value, 0, 0x10000, "an address"));
  }

  /** list = element { "," element } */
  void list(Runnable element) {
    do {
      element.run();
    } while (in.accept(','));
  }

  /** word = expression. The shifts give the order of its two bytes. */
  void word(int firstShift, int secondShift) {
    Position position = in.position();
    int word = expressions.wordValue();
    output.emit(position, word >> firstShift, word >> secondShift);
  }
}
