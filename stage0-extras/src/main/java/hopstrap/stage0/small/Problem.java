package hopstrap.stage0.small;

/** The errors. In a sentence, {@code ~} stands for the current token as it is written. */
enum Problem {
  LONG_LINE("a line has at most 255 characters"),
  MANY_LINES("a program has at most 65535 lines"),
  MANY_TOKENS("a program has at most 65535 symbols"),
  CHARACTER("this character means nothing outside a text or a comment"),
  CAPITAL("names and key words are written in small letters"),
  OPEN_TEXT("this text has no closing quote on its line"),
  TEXT_CHARACTER("a text holds only printable ASCII characters"),
  LARGE_NUMBER("a number is at most 65535"),
  TOO_DEEP("procedures, if, rep and brackets nest at most 40 deep"),
  NO_NAME("expected a name"),
  NO_NUMBER("expected a number"),
  RESERVED("'~' is a key word, and cannot be a name"),
  UNDECLARED("'~' is not declared"),
  REDECLARED("'~' is already declared in this block, where six letters count"),
  MANY_NAMES("a program declares at most 900 names"),
  MANY_PROCEDURES("a program has at most 255 procedures"),
  MANY_LABELS("a program has at most 9999 names and jump labels together"),
  SIZE("an array has 1 to 256 bytes"),
  AFTER_END("the program has ended, and only comments may follow"),
  NO_VALUE("expected a value"),
  LARGE_VALUE("a value is at most 255"),
  LONG_VALUE("only a text of one character is a value"),
  NOT_VARIABLE("'~' is a procedure, and a variable is needed here"),
  NOT_POINTER("'~' has one byte, and a pointer needs two"),
  NOT_ARRAY("only an array or a fixed variable takes an index"),
  INDEX("this index lies outside the array"),
  NOT_PROCEDURE("a variable takes no argument; an index stands in [ ]"),
  NO_ARGUMENT("this procedure needs an argument"),
  ARGUMENT("this procedure has no parameter"),
  ASSIGNED_CALL("a procedure cannot be assigned to"),
  NO_SEMICOLON("expected ';' before this statement"),
  NO_LOOP("'per' stands outside every 'rep'"),
  AFTER_PER("'per' ends its branch, so 'elif', 'else' or 'fi' must follow"),
  CHANNEL("the channels are 0 to 7");

  final String sentence;

  Problem(String sentence) {
    this.sentence = sentence;
  }
}
