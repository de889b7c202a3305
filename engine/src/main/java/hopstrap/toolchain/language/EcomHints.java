package hopstrap.toolchain.language;

import hopstrap.toolchain.source.Hint;
import java.util.List;

/** What to write in Ecom in place of a form of C, Pascal or Small. The first that fits is told. */
final class EcomHints {
  static final List<Hint> ALL =
      List.of(
          // Symbols
          Hint.at(
                  "[{}]",
                  "a block stands between begin and end, a branch ends with fi, and a comment"
                      + " begins with //")
              .when("this character"),
          Hint.at("/\\*|\\(\\*", "a comment begins with //, and runs to the end of its line"),
          Hint.at("\"", "a text stands in single quotes").when("this character"),
          Hint.at(
                  "[*%]|(?<!/)/(?!/)|<<|>>|\\b(div|mod)\\b",
                  "Ecom has no multiplication or division: add in a do, or shift with asl and"
                      + " lsr")
              .when("this character|^expected"),
          Hint.at(
                  "==|!=?|[\\^~]|&&|\\|\\||\\bnot\\b",
                  "Ecom has '=', '<>', 'and' and 'or' for conditions, and '&', '|' and ':' for"
                      + " bits")
              .when("this character|^expected a value|not declared"),
          Hint.at("\\$\\w|\\b0x", "Ecom writes a hexadecimal number as #9b").when("^expected"),

          // Declarations
          Hint.at(
                  "\\b(const|int|char|byte)\\s+\\w",
                  "Ecom declares only bytes, after var: write var n, line[80];")
              .when("^expected ':'|not declared"),
          Hint.at(
                  "\\b(function|void)\\s+\\w",
                  "Ecom says proc, and a procedure's value is that of its body")
              .when("^expected ':'|not declared"),
          Hint.at(
                  "\\b(program)\\s+\\w",
                  "a program in Ecom has no heading, and begins with var, proc or begin")
              .when("^expected ':'|not declared"),
          Hint.at(
                  "\\bvar\\b[^;:]*:",
                  "a variable in Ecom has no type: it is a byte, or an array such as line[80]")
              .when("^expected ';'"),
          Hint.at(
                  "\\([^()]*,",
                  "a procedure in Ecom has at most one parameter: pass the rest in x, y or"
                      + " variables")
              .when("^expected '\\)'"),
          Hint.at(
                  "\\bproc\\w*\\s+\\w+\\s*(\\(\\s*\\w+\\s*\\))?\\s*;",
                  "in Ecom a colon leads to the body: proc half(n): (n lsr);")
              .when("^expected ':'"),

          // Statements
          Hint.at(
                  ":=|\\+\\+|--|[-+]=",
                  "Ecom assigns from left to right: write n + 2 -> n, or n inc")
              .when("^expected a value"),
          word(
              "while|for|repeat|until|rep",
              "the one loop of Ecom is do if condition then ... per fi od"),
          word("break|continue|goto", "in Ecom exit leaves a do, and per goes round it again"),
          word("return", "in Ecom a procedure's value is that of its body"),
          Hint.at(
                  "\\b(elsif|elseif|endif|switch)\\b",
                  "Ecom says if ... then ... elif ... then ... else ... fi")
              .when("not declared|^expected"),
          word("print|printf|putchar", "Ecom prints with put(c), write('text') and writel"),
          Hint.at(
                  "[-+]c[a-z]+",
                  "+c and -c are operators, so a name that begins with c needs a space before it")
              .when("not declared"));

  private EcomHints() {}

  /** For one of these words, where the compiler does not know it. */
  private static Hint word(String choices, String words) {
    return Hint.at("\\b(" + choices + ")\\b", words).when("not declared");
  }
}
