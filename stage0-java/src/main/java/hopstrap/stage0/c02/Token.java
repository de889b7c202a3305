package hopstrap.stage0.c02;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The kinds of token. One with no spelling given is a key word, spelled as its name. */
enum Token {
  END_OF_SOURCE("the end"),
  NAME("a name"),
  NUMBER("a number"),
  STRING("a string"),
  A,
  X,
  Y,
  AND,
  OR,
  IF,
  ELSE,
  WHILE,
  DO,
  FOR,
  SELECT,
  CASE,
  DEFAULT,
  BREAK,
  CONTINUE,
  GOTO,
  RETURN,
  PUSH,
  POP,
  INLINE,
  SWITCH,
  CHAR,
  VOID,
  CONST,
  ZEROPAGE,
  ALIAS,
  ENUM,
  INT,
  STRUCT,
  BITMASK,
  ALIGNED,
  INCREMENT("++"),
  DECREMENT("--"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  LESS_EQUAL("<="),
  GREATER_EQUAL(">="),
  NOT_EQUAL("<>"),
  SAME("=="),
  C_NOT_EQUAL("!="),
  PLUS("+"),
  MINUS("-"),
  AMPERSAND("&"),
  BAR("|"),
  CARET("^"),
  BANG("!"),
  EQUAL("="),
  LESS("<"),
  GREATER(">"),
  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  LEFT_BRACE("{"),
  RIGHT_BRACE("}"),
  COMMA(","),
  SEMICOLON(";"),
  COLON(":"),
  QUESTION("?"),
  HASH("#"),
  STAR("*"),
  PERIOD("."),
  AT("@");

  private static final Map<String, Token> SPELLED = new HashMap<>(Map.of("&&", AND, "||", OR));

  static {
    for (Token token : values()) {
      SPELLED.put(token.spelling, token);
    }
  }

  final String spelling;

  Token() {
    spelling = name();
  }

  Token(String spelling) {
    this.spelling = spelling;
  }

  static Optional<Token> spelled(String text) {
    return Optional.ofNullable(SPELLED.get(text));
  }

  boolean isRegister() {
    return isIn(A, Y);
  }

  boolean isIn(Token first, Token last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }
}
