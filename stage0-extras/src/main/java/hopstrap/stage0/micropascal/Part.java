package hopstrap.stage0.micropascal;

/** A part of the parser, with the tools that all such parts share. */
abstract class Part {
  final Cursor cursor;
  final Output out;
  final Symbols symbols;
  final Scanner scan;
  final Code code;
  final Strings strings;

  /** The first part, which makes the tools. */
  Part(String source) {
    cursor = new Cursor();
    out = new Output(cursor);
    symbols = new Symbols(cursor);
    scan = new Scanner(source, cursor, symbols, out);
    code = new Code(cursor, symbols, out);
    strings = new Strings(cursor, out, code);
  }

  /** A part that works with the tools of another. */
  Part(Part other) {
    cursor = other.cursor;
    out = other.out;
    symbols = other.symbols;
    scan = other.scan;
    code = other.code;
    strings = other.strings;
  }
}
