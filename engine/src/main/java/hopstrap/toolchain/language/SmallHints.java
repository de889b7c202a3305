package hopstrap.toolchain.language;

import hopstrap.toolchain.source.Hint;
import java.util.List;

/** What to write in Small in place of a form of C or Pascal. The first that fits is told. */
final class SmallHints {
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
                  "Small has no multiplication, division or shift: add or subtract in a rep")
              .when("this character|^expected"),
          Hint.at("==|!=?|[\\^~]", "Small compares with = and <>, and : is its exclusive or")
              .when("this character|^expected a value"),
          Hint.at(
                  "&&|\\|\\||\\b(and|or|not)\\b",
                  "a condition in Small is one comparison: nest two ifs, or use elif")
              .when("^expected|not declared"),
          Hint.at("\\$|#|\\b0x", "Small has decimal numbers only").when("this character|^expected"),
          Hint.at("[a-z][\\d_]", "a name in Small has letters only")
              .when("this character|^expected"),

          // Declarations
          word(
              "const|int|char|byte",
              "Small declares only bytes, after var: write var n, line[80];"),
          word("function|void", "Small says proc, and any procedure may return a value"),
          word("program", "a program in Small has no heading, and begins with var, proc or begin"),
          Hint.at(
                  "\\w\\s*:\\s*\\w",
                  "a variable in Small has no type: it is a byte, or an array such as line[80]")
              .when("^expected '[;)]'"),
          Hint.at(
                  "\\bwrite\\w*\\(('[^']*'|\\w+)\\s*,|\\bwrite\\w*\\((?=\\d)",
                  "write takes one text, or one variable, whose bytes it prints as characters")
              .when("^expected ('\\)'|a name)"),
          Hint.at(
                  "\\([^()]*,",
                  "a procedure in Small has at most one parameter: pass the rest in variables")
              .when("^expected '\\)'"),

          // Statements
          Hint.at(":=|\\+\\+|--|[-+]=", "Small assigns with = alone: write n=n+1")
              .when("^expected '='"),
          word(
              "while|for|repeat|until|do",
              "the one loop of Small is rep ... rif condition then ... per fi"),
          word(
              "break|continue|goto",
              "in Small per goes round a rep again, and any other branch leaves it"),
          Hint.at(
                  "\\b(elsif|elseif|endif|switch)\\b",
                  "Small says if ... then ... elif ... then ... else ... fi")
              .when("not declared|^expected"),
          word(
              "print|printf|put|putchar",
              "Small prints with write and writel, which take a text or a variable's bytes"),
          Hint.at(
                  "[-+]c[a-z]+",
                  "+c and -c are operators, so a name that begins with c needs a space before it")
              .when("not declared"));

  private SmallHints() {}

  /** For one of these words, where the compiler does not know it. */
  private static Hint word(String choices, String words) {
    return Hint.at("\\b(" + choices + ")\\b", words).when("not declared|^expected 'begin'");
  }
}
