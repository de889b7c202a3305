package hopstrap.toolchain.language;

import hopstrap.toolchain.source.Hint;
import java.util.List;

/** What to write in C02 in place of a form that belongs to C. The first that fits is told. */
final class C02Hints {
  static final List<Hint> ALL =
      List.of(
          // Operators
          expected(
              "\\s*(<<|>>|[-+*&|^])=",
              "C02 has no += or the like: write b = b + 2, or b<<; to shift by one place"),
          expected(
              "\\s*(<<|>>)\\s*[\\w#]",
              "in C02 a shift is a statement, of one place: write b<<; or b>>; or call shiftl(b, n)"
                  + " or shiftr(b, n) of <bitlib.h02>"),
          expected(
                  "(?<=[\\w\\])])\\s*\\*\\s*[\\w#(]",
                  "C02 has no * for multiplication: write b + b, or call mult(b, c) of"
                      + " <stdlib.h02>")
              .when("^expected [;)\\]]"),
          expected(
              "%[\\s\\w#]",
              "in C02 % begins a binary number: div(b, c) of <stdlib.h02> leaves the remainder in"
                  + " Y"),
          Hint.at("/", "call div(b, c) of <stdlib.h02>").when("no division"),
          expected(
              "\\s*(\\+\\+|--)",
              "in C02 ++ and -- follow a variable, as a statement of their own: b++;"),
          Hint.at("~", "C02 has no ~: write b ^ $FF").when("cannot stand here"),
          Hint.at("\\w+\\s*->", "C02 has no ->: write s.member").when("struct|^expected"),
          Hint.at("(?i)\\bsizeof\\b", "C02 has no sizeof: write @name").when("'SIZEOF'"),

          // Literals and names
          expected("\\b0[xX]", "C02 writes a hexadecimal number as $1F"),
          expected("\\b0[bB]", "C02 writes a binary number as %101"),
          expected("\\d\\.\\d", "C02 has whole numbers only"),
          Hint.at(
                  "(?i)\\b(unsigned|signed|long|short|float|double|bool|byte|u?int\\d+_t)\\s+\\w",
                  "the types of C02 are char and int, of one byte and two, and both are unsigned")
              .when("not declared|six characters|cannot stand here"),
          Hint.at(
                  "(?i)\\b(static|extern|volatile|register|typedef|union)\\s+\\w",
                  "C02 lacks this word of C: a declaration begins with char, int, struct or alias,"
                      + " and every variable is global")
              .when("not declared|six characters"),
          Hint.at("\\\\[0-7x]", "write any other character as a number: {\"ab\", 27, 0}")
              .when("is followed by"),
          Hint.at("\\w*_", "a name in C02 has only letters and digits").when("cannot stand here"),
          Hint.at("(?i)\\b(true|false|null)\\b", "write 1 or 0, or #TRUE or #FALSE of <stddef.h02>")
              .when("not declared"),

          // Declarations
          Hint.at(
                  "(?i)\\bfor\\s*\\(\\s*(char|int)\\b",
                  "in C02 the variable is declared before the loop")
              .when("reserved"),
          Hint.at("(?i)\\(\\s*void\\b", "in C02 a function with no parameters is written f()")
              .when("reserved"),
          Hint.at(
                  "(?i)[(,]\\s*(char|int)\\b",
                  "in C02 a parameter is a variable that was declared before:"
                      + " char b; void f(b) { ... }")
              .when("reserved"),
          expected(
              "(?i)\\b(char|int|void)\\s*\\*(?!/)",
              "a pointer in C02 is declared as zeropage int p, and followed with *p"),
          Hint.at(
                  "\\[[^\\]]*\\]\\s*=",
                  "in C02 an array with initial values has no brackets: char r = {1, 2};")
              .when("no initial value|expected a literal"),
          expected("\\]\\s*\\[", "an array in C02 has one subscript"),
          expected(
              "(?i)\\benum\\s*(\\w|\\{[^}]*=)",
              "an enum in C02 has no name, and counts from 0: enum {RED, ., BLUE};"),
          expected("(?i)#\\s*define\\s+\\w+\\(", "C02 has no macros: #define names a byte"),
          expected("(?i)#\\s*(if|else|endif)", "C02 has no conditional compilation"),

          // Expressions and statements
          expected(
              "(?i)\\bprintf\\s*\\(\\s*\".*\"", "in C02 the value comes first: printf(b, \"%d\")"),
          Hint.at("\\s*=(?!=)", "in C02 an assignment is no value: write c = 1; b = c;")
              .when("^expected ;"),
          expected(
              "(?i)\\(\\s*(char|int)\\s*\\)", "C02 has no casts: <n and >n are an int's bytes"),
          expected(
              "(?i)\\bfor\\s*\\(([^;]*;)?\\s*;|\\bfor\\s*\\([^;(]*,",
              "a for in C02 has one assignment, a condition and one more; while () runs for ever"),
          expected(
                  "(?<!\\))\\s*[^=;()]*[^)\\s]\\s*\\?",
                  "in C02 the condition before a ? stands in parentheses, right after the =")
              .when("^expected ;"),
          Hint.at(
                  "[()]",
                  "C02 has no parentheses in an expression, and works from left to right:"
                      + " put the inner part first, or into a variable")
              .when("^expected (\\?|a variable)"),
          Hint.at(
                  "(<|>|=)\\s*[\\w#$]+\\s*[-+&|^]",
                  "in C02 a comparison has one term on its right: put the expression on its left")
              .when("^expected \\)"),
          Hint.at(
                  "\\s*(==|<|>|&&|\\|\\|)|!",
                  "in C02 a condition is no value: write b = (condition) ? 1 : 0;")
              .when("^expected (;|a variable)"),
          Hint.at(
                  "\\s*,",
                  "a call in C02 passes three bytes at most, or a byte and then an int or address")
              .when("^expected \\)"),
          Hint.at("\\w", "use the bytes of an int, <n and >n, or the arithmetic of <intlib.h02>")
              .when("is an int, where"),
          Hint.at("\\s*[-+&|^]", "C02 has no operators for an int: call those of <intlib.h02>")
              .when("^expected ;"),
          C02Names::inHeader,
          C02Names::takenBy);

  private C02Hints() {}

  /** For a form at which the parser wants something else. */
  private static Hint expected(String regex, String words) {
    return Hint.at(regex, words).when("^expected");
  }
}
