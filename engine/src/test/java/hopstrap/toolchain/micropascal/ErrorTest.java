package hopstrap.toolchain.micropascal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each error of the compilers that is not a limit. A {@code ^} stands before the place it names.
 */
class ErrorTest {
  private static final String DECLARATIONS =
      "CONST k = 1; VAR b : BYTE; s : STRING[2]; a : ARRAY [1..2, 1..2] OF BYTE;"
          + " PROCEDURE p(x, y : BYTE); BEGIN END; FUNCTION f : BYTE; BEGIN END; ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          BEGIN ^$ END.                          | this character means nothing outside a comment or a string
          BEGIN ^{ END.                          | this comment is never closed
          BEGIN ^(* END. *                       | this comment is never closed
          CONST c = ^'open;                      | this string has no closing quote on its line
          CONST c = 'caf^é';                     | a string holds only printable ASCII characters
          BEGIN ^END                             | the source stops here, before END and a full stop
          BEGIN END^;                            | expected a full stop after the last END
          PROGRAM ^; BEGIN END.                  | expected a name
          ^TYPE t = BYTE;                        | expected LABEL, CONST, VAR, PROCEDURE, FUNCTION or BEGIN
          VAR ^end : BYTE;                       | 'end' is a key word, and cannot be declared
          VAR v, ^V : BYTE;                      | 'V' is declared twice
          VAR v : ^REAL;                         | expected a type such as BYTE, CHAR or INTEGER
          VAR v : ARRAY [1..2] OF ^STRING;       | expected a type such as BYTE, CHAR or INTEGER
          VAR v : ARRAY ^OF BYTE;                | expected ( and the bounds of the array
          VAR v : ARRAY [2..^1] OF BYTE;         | the upper bound is below the lower one
          VAR v : ARRAY [1^, 2] OF BYTE;         | expected ..
          VAR v : ARRAY [1..2^) OF BYTE;         | expected ]
          VAR v : STRING[^0];                    | a string holds from 1 to 255 characters
          CONST c ^:= 1;                         | expected =
          CONST c = ^c;                          | expected a constant
          CONST c = ^d;                          | 'd' is not declared
          CONST c = -^'ab';                      | a number or a character is needed here, not a string
          LABEL ^x;                              | expected a label, which is a number
          LABEL 1, ^01;                          | this label is declared twice
          LABEL 1, ^2; BEGIN 1: END.             | this label is never placed
          LABEL 1; BEGIN 1: ; ^1: END.           | this label is placed twice
          BEGIN GOTO ^1 END.                     | this label is not declared
          LABEL 1; PROCEDURE p; BEGIN GOTO ^1 END; | this label belongs to another block
          PROCEDURE p(^VAR v : BYTE);            | parameters are passed by value only
          PROCEDURE p(v : ^ARRAY [1..2] OF BYTE); | an array cannot be a parameter
          FUNCTION f^;                           | expected :
          FUNCTION f : ^STRING;                  | expected a type such as BYTE, CHAR or INTEGER
          PROCEDURE p; ^FORWARD; BEGIN END.      | the block of this FORWARD declaration never comes
          PROCEDURE p(v : BYTE); FORWARD; PROCEDURE p(v : INTEGER^); | this heading differs from the FORWARD one
          PROCEDURE p(v : BYTE); FORWARD; PROCEDURE p(v, w : BYTE^); | this heading differs from the FORWARD one
          PROCEDURE p; FORWARD; FUNCTION ^p : BYTE; | 'p' is declared twice
          PROCEDURE p(v : BYTE); BEGIN END; BEGIN ^v := 1 END. | 'v' is not declared
          """)
  void aProgramIsRefused(String marked, String message) {
    assertRefused(marked, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ^total := 1               | 'total' is not declared
          b := 1 + ^Total           | 'Total' is not declared
          ^k := 1                   | expected a variable
          READ(0, ^k)               | expected a variable
          b ^= 1                    | expected :=
          b := ^;                   | expected an expression
          b := (1 ^;                | expected )
          b := 1 ^b := 2            | expected ; or END
          b := 1 < 2 ^< 3           | expected ; or END
          b := ^s                   | a number or a character is needed here, not a string
          b := ^'ab' + 1            | a number or a character is needed here, not a string
          s := ^'abc'               | this string is too long for its variable
          b := a ^+ 1               | expected a subscript for each dimension of the array
          b := a[1] ^+ 1            | expected a subscript for each dimension of the array
          b := a[1, 1^, 1]          | expected ]
          b := ^p(1, 2)             | 'p' is a procedure, and has no value
          b := ^WRITE               | 'WRITE' has no value
          ^f                        | 'f' is a function: its value must be used, and is set only within it
          p^;                       | expected ( and the arguments
          p(1^)                     | expected a comma and another argument
          p(1, 2^, 3)               | there are more arguments than parameters
          b := f^(1)                | there are more arguments than parameters
          IF b ^DO                  | expected THEN
          WHILE b ^THEN             | expected DO
          CASE b ^DO                | expected OF
          CASE b OF ^b : END        | expected a constant
          CASE b OF -^1 : END       | a case label is from 0 to 255
          CASE b OF 1 : ; 2, ^k : END | this case label is used twice
          WRITELN^;                 | expected ( and the number of a unit
          WRITELN(^'ab')            | the number of a unit comes first, such as 0 for the console
          WRITE(b^)                 | expected a comma: the unit comes first, then what to read or write
          """)
  void aStatementIsRefused(String marked, String message) {
    assertRefused(DECLARATIONS + "BEGIN " + marked + " END.", message);
  }

  @Test
  void anErrorShowsItsLineAndACaret() {
    assertThat(Rig.verdict("BEGIN\n  { one\n  two } oops\nEND."))
        .isEqualTo("t.mpas:3:9: error: 'oops' is not declared\n  two } oops\n        ^\n");
  }

  @Test
  void anEmptySourceIsRefused() {
    assertThat(Rig.verdict("")).contains("error: the source stops here");
  }

  private static void assertRefused(String marked, String message) {
    assertThat(Rig.verdict(marked.replace("^", "")))
        .startsWith("t.mpas:1:%d: error: %s".formatted(marked.indexOf('^') + 1, message));
  }
}
