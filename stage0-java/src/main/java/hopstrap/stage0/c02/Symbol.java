package hopstrap.stage0.c02;

/** A declared name, or a string or a byte that the compiler has named itself. */
final class Symbol {
  /** What a name stands for. An alias or a header's variable is EITHER, a byte or an array. */
  enum Kind {
    UNFINISHED,
    BYTE,
    ARRAY,
    EITHER,
    CONSTANT,
    CODE
  }

  final String name;
  final Source source;
  final int line;
  Kind kind = Kind.UNFINISHED;
  boolean readOnly;

  /** For a function or a label: its place in the code is known. */
  boolean defined;

  /** For a function or a label: a header was the first to name it. */
  boolean fromHeader;

  /** For a function: it pops nothing before it pushes, and so leaves its caller's bytes alone. */
  boolean tidy;

  /** For a function: its signature, without the blanks. */
  String signature = "";

  /** For a variable: it gets its bytes after the code. */
  boolean stored;

  /** A constant's value, or an array's last index. */
  int value;

  /** The initial bytes, if any, and whether a string is among them. */
  String bytes = "";

  boolean text;

  Symbol(String name, Source source, int line) {
    this.name = name;
    this.source = source;
    this.line = line;
  }

  boolean isVariable() {
    return kind == Kind.BYTE || kind == Kind.ARRAY || kind == Kind.EITHER;
  }
}
