package hopstrap.stage0.grasshopper;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The thesis's symbols: key words (Table 4.1), operators (Table 6.5) and punctuation. */
enum Token {
  /** No symbol: an operand stands where one was looked for. */
  NONE,
  AND("and"),
  ARRAY("array"),
  AT("at"),
  BEGIN("begin"),
  BYTE("byte"),
  CASE("case"),
  CONDITION("condition"),
  CONSTANT("constant"),
  DEC("dec"),
  ELSE("else"),
  END("end"),
  ENDCASE("endcase"),
  ENDIF("endif"),
  ENDLOOP("endloop"),
  EXITLOOP("exitloop"),
  EXOR("exor", "eor"),
  GOSUB("gosub"),
  GOTO("goto"),
  HI("hi"),
  IF("if"),
  INC("inc"),
  IND("ind"),
  LO("lo"),
  LOC("loc"),
  LOOP("loop"),
  OF("of"),
  OR("or"),
  ORIF("orif"),
  OTHER("other"),
  PROGRAM("program"),
  RETURN("return"),
  THEN("then"),
  WORD("word"),
  ZEROPAGE("zeropage"),
  EQUAL("="),
  NOT_EQUAL("/="),
  LESS("<"),
  LESS_EQUAL("<="),
  GREATER(">"),
  GREATER_EQUAL(">="),
  PLUS("+"),
  MINUS("-"),
  ARROW("->"),
  COLON(":"),
  SEMICOLON(";"),
  COMMA(","),
  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  INSERT("["),
  /** Symbols that the scan knows and no rule takes. */
  UNUSED("*", "/", ".", "]");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> spellings;

  Token(String... spellings) {
    this.spellings = List.of(spellings);
  }

  static Optional<Token> spelled(String text) {
    return Stream.of(values()).filter(token -> token.spellings.contains(text)).findFirst();
  }
}
