package hopstrap.stage0.small;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of token in a source. */
enum Token {
  NAME(""),
  NUMBER(""),
  TEXT(""),
  END_OF_SOURCE(""),
  VAR("var"),
  PROC("proc"),
  BEGIN("begin"),
  END("end"),
  IF("if"),
  THEN("then"),
  ELIF("elif"),
  ELSE("else"),
  FI("fi"),
  REP("rep"),
  RIF("rif"),
  PER("per"),
  RETURN("return"),
  USE("use"),
  AUX("aux"),
  OPEN("open"),
  CLOSE("close"),
  WRITE("write"),
  WRITEL("writel"),
  READLN("readln"),
  DOS("dos"),
  PLUS("+"),
  PLUS_CARRY("+c"),
  MINUS("-"),
  MINUS_CARRY("-c"),
  AND("&"),
  OR("|"),
  EXCLUSIVE_OR(":"),
  EQUAL("="),
  NOT_EQUAL("<>"),
  LESS("<"),
  LESS_EQUAL("<="),
  GREATER(">"),
  GREATER_EQUAL(">="),
  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  AT("@"),
  COMMA(","),
  SEMICOLON(";"),
  PERIOD(".");

  /** The key words and the marks. */
  private static final Map<String, Token> SPELLED =
      Stream.of(values())
          .filter(token -> !token.spelling.isEmpty())
          .collect(Collectors.toUnmodifiableMap(token -> token.spelling, token -> token));

  final String spelling;

  Token(String spelling) {
    this.spelling = spelling;
  }

  static Optional<Token> spelled(String text) {
    return Optional.ofNullable(SPELLED.get(text));
  }

  boolean isKeyWord() {
    return spelling.matches("[a-z]+");
  }
}
