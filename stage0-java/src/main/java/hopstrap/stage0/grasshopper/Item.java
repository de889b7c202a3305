package hopstrap.stage0.grasshopper;

/** What stands between two symbols (Table 6.1), or for a name, what it means (Table 4.2). */
enum Item {
  NONE,
  STRING,
  BYTE_LITERAL,
  WORD_LITERAL,
  LONG_LITERAL,
  REGISTER,
  BYTE_CONSTANT,
  WORD_CONSTANT,
  BYTE,
  WORD,
  ARRAY,
  ZEROPAGE,
  CONDITION,
  /** A name inside its own declaration. */
  INCOMPLETE,
  UNDECLARED,
  /** A label that a goto or gosub has named, and nothing has defined yet. */
  WANTED_LABEL,
  /** The first word on a line of an insert, which may be a label. */
  INSERTED_LABEL,
  LABEL;

  /** Whether this is a name that no declaration has claimed, and so can be a label. */
  boolean isFreeName() {
    return this == UNDECLARED || this == WANTED_LABEL || this == INSERTED_LABEL || this == LABEL;
  }
}
