package hopstrap.stage0.assembler;

/** What tells one symbol from another: its text and, if it is local, its SUBROUTINE's number. */
record Name(String text, int scope) {
  static final int GLOBAL = -1;
}
