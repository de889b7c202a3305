package hopstrap.stage0.micropascal;

/** A part of the parser, with the tools that all such parts share. */
abstract class Part {
  final Cursor cursor;
  final ObjectText object;
  final Symbols symbols;
  final Scanner scan;
  final Code code;
  final Strings strings;

  /** The first part, which makes the tools. */
  Part(String source) {
    cursor = new Cursor();
    object = new ObjectText(cursor);
    symbols = new Symbols(cursor);
    scan = new Scanner(source, cursor, symbols, object);
    code = new Code(cursor, symbols, object);
    strings = new Strings(cursor, object, code);
  }

  /** A part that works with the tools of another. */
  Part(Part other) {
    cursor = other.cursor;
    object = other.object;
    symbols = other.symbols;
    scan = other.scan;
    code = other.code;
    strings = other.strings;
  }
}
