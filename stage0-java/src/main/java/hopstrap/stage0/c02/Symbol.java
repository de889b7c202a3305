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

  /** For a function or a label: a declaration has said what it takes, so it is a function. */
  boolean described;

  /** For a function: it leads only to other such functions, or a header's, so it never recurs. */
  boolean sealed;

  /** For a function: it pops what it has not pushed, or might, being called but undefined. */
  boolean digs;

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
