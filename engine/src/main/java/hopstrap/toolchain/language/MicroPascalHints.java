package hopstrap.toolchain.language;

import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Hint;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Origin;
import java.util.List;
import java.util.Optional;

/**
 * What to write in Micro-Pascal in place of a form of standard Pascal or C. The first that fits is
 * told.
 */
final class MicroPascalHints {
  private static final String NO_POINTERS =
      "Micro-Pascal has no pointers: use the subscripts of an array";

  static final List<Hint> ALL =
      List.of(
          // Declarations
          MicroPascalHints::typeSection,
          word(
              "RECORD",
              "Micro-Pascal has no RECORD: declare a variable or an array for each field"),
          word(
              "REAL|SINGLE|DOUBLE|FLOAT",
              "Micro-Pascal has no REAL: count in smaller units, with an INTEGER"),
          Hint.at(
                  "(?i)\\b(SET\\s+OF|IN\\s*[\\[\\w])",
                  "Micro-Pascal has no sets: compare with each member, or use CASE or an ARRAY"
                      + " OF BOOLEAN")
              .when("^expected"),
          word(
              "FILE|TEXT|INPUT|OUTPUT|RESET|REWRITE",
              "Micro-Pascal has units in place of files: 0 is the console, as in WRITELN(0,"
                  + " 'text')"),
          word("PACKED", "Micro-Pascal has no PACKED: leave it out, or write STRING[n]"),
          word("USES|UNIT", "Micro-Pascal has no libraries: name several sources in a .parts file"),
          word(
              "LONGINT|WORD|CARDINAL|SHORTINT|INT",
              "the whole numbers of Micro-Pascal are INTEGER and BYTE, both of 16 bits"),
          Hint.at(
                  ":\\s*[-+]?[\\w\\x27]+\\s*\\.\\.",
                  "Micro-Pascal has no subrange types: write INTEGER or CHAR")
              .when("^expected a type"),
          Hint.at(":\\s*\\(", "Micro-Pascal has no enumerated types: declare a CONST for each name")
              .when("^expected a type"),
          Hint.at(
                  "(?i)\\bSTRING\\b",
                  "only a variable or a parameter is a STRING: use an ARRAY OF CHAR, or a"
                      + " variable of the block around")
              .when("^expected a type"),
          Hint.at("\\^", NO_POINTERS),
          word("NEW|DISPOSE|NIL", NO_POINTERS),
          Hint.at(
                  "(?i)\\b(VAR|ARRAY)\\b",
                  "use a variable of the block around the routine, or a FUNCTION's result")
              .when("by value only|cannot be a parameter"),

          // Statements
          word(
              "FOR",
              "Micro-Pascal has no FOR: write i := 1; WHILE i <= n DO BEGIN ...; i := i + 1"
                  + " END"),
          word(
              "REPEAT|UNTIL",
              "Micro-Pascal has no REPEAT: write done := FALSE; WHILE NOT done DO BEGIN ...;"
                  + " done := ... END"),
          word("WITH", "Micro-Pascal has no WITH, and no records"),
          Hint.at("(?i)\\bOTHERWISE\\b", "in Micro-Pascal the last arm of a CASE begins with ELSE")
              .when("not declared|^expected ;"),
          word(
              "EXIT|BREAK|CONTINUE|RETURN|RESULT",
              "Micro-Pascal lacks this word: GOTO a label, and assign a result to the"
                  + " FUNCTION's name"),
          Hint.at("(?i)\\bELSE\\b", "no semicolon may stand before ELSE")
              .when("^expected ; or END"),
          Hint.at("\\.\\.", "a case label in Micro-Pascal is no range: list its values, or use IF")
              .when("^expected :"),
          Hint.at("=", "Pascal assigns with :=, and compares with =").when("^expected :="),
          Hint.at(
                  "[\\w)\\]]\\s*:(?!=)",
                  "Micro-Pascal has no widths, and writes a number as the character of that"
                      + " code: write each digit, as in '0' + n MOD 10")
              .when("^expected \\)"),

          // Expressions
          word(
              "INC|DEC|SUCC|PRED",
              "Micro-Pascal lacks this routine of Pascal's: write n + 1 or n - 1"),
          word(
              "EOF|EOLN",
              "Micro-Pascal lacks this function of Pascal's: READ gives 10 for a line's end,"
                  + " and 0 after the last card"),
          word(
              "ABS|SQR|SQRT|ODD|ROUND|TRUNC|RANDOM|COPY|CONCAT|POS|UPCASE",
              "the only standard functions of Micro-Pascal are ORD, CHR and LENGTH"),
          Hint.at(
                  "(?i)\\b(XOR|SHL|SHR)\\b",
                  "Micro-Pascal has no operators on bits: write <>, or multiply or divide by 2")
              .when("^expected"),
          Hint.at("\\d\\.\\d", "Micro-Pascal has whole numbers only").when("^expected"),
          Hint.at(
              "==|!=?|&&|\\|\\||%", "this is C's operator: Pascal has =, <>, NOT, AND, OR and MOD"),
          Hint.at("\"", "a string in Pascal stands in single quotes").when("means nothing"),
          Hint.at(
                  "[$#]",
                  "Micro-Pascal has decimal numbers only, and a number serves as a character")
              .when("means nothing"),
          Hint.at("//", "a comment in Micro-Pascal stands in { } or (* *)"),
          Hint.at(
                  "[\\w']+\\s*\\+",
                  "Micro-Pascal cannot join strings: set s[i] and the length, s[0]")
              .when("not a string"));

  private MicroPascalHints() {}

  /** For one of these words, where the compiler does not know it. */
  private static Hint word(String choices, String words) {
    return Hint.at("(?i)\\b(" + choices + ")\\b", words)
        .when("not declared|^expected (a type|LABEL)");
  }

  /** After CONST or VAR, the word passes for a name, so that the error is at the one after it. */
  private static Optional<String> typeSection(Diagnostic error, Hint.Scene scene) {
    Origin at = error.origin();
    String ahead = at.text().substring(0, Math.min(error.column() - 1, at.text().length()));
    String before = ahead.isBlank() ? lineBefore(at, scene) : ahead;
    boolean fits =
        error.text().startsWith("expected LABEL")
            ? at.text().substring(ahead.length()).matches("(?i)TYPE\\b.*")
            : error.text().matches("expected [=:]") && before.matches("(?i).*\\bTYPE\\s*");
    return fits
        ? Optional.of("Micro-Pascal has no TYPE: write the type out for each variable")
        : Optional.empty();
  }

  /** The nearest line above this one that is not blank. */
  private static String lineBefore(Origin at, Hint.Scene scene) {
    String before = "";
    for (Line line : scene.files().get(0).lines()) {
      if (line.origin().equals(at)) {
        break;
      }
      before = line.text().isBlank() ? before : line.text();
    }
    return before;
  }
}
