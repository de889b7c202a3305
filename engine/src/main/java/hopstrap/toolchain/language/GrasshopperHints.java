package hopstrap.toolchain.language;

import hopstrap.toolchain.source.Hint;
import java.util.List;

/** What to write in GRASSHOPPER in place of a form of C or Pascal. The first that fits is told. */
final class GrasshopperHints {
  static final List<Hint> ALL =
      List.of(
          // Its own traps
          Hint.at(
                  "^\\d+\\s*",
                  "digits in the first column are taken for a line number and dropped, and a"
                      + " number begins with $, @ or %")
              .when("\\(#18\\)"),
          Hint.at(
                  "(?<![\\w$])(\\$\\w+|\".\"|[A-Z]\\w*)\\s*:\\s*\\S+\\s*->",
                  "each arm of a case begins with of; without it, : compares two terms")
              .when("\\(#20\\)"),
          Hint.at(
                  "(?<![\\w$])(\\$\\w+|\".\"|[A-Z]\\w*)\\s*:\\s*(gosub|goto|inc|dec|return|if|exitloop)\\b",
                  "each arm of a case begins with of; without it, : compares two terms")
              .when("\\(#23\\)"),
          Hint.at("(\\$\\w+|\".\")\\s*,\\s*(\\$|\")", "each arm of a case begins with of")
              .when("expected an operator"),

          // Statements
          Hint.at(
                  ":=|\\+\\+|--|[-+]=",
                  "GRASSHOPPER assigns from left to right: write $1 -> B, B + $2 -> B or inc B")
              .when("\\(#(18|21|23)\\)"),
          Hint.at("=", "GRASSHOPPER assigns from left to right: write $1 -> B")
              .when("expected an operator"),
          word(
              "while|for|repeat|until|do",
              "the one loop of GRASSHOPPER is loop ... if ... then exitloop endif ..."
                  + " endloop"),
          word("break", "GRASSHOPPER leaves a loop with exitloop"),
          word("elif|elsif|elseif", "GRASSHOPPER says orif"),
          word(
              "switch|default|otherwise",
              "GRASSHOPPER says case B of $1: ... of $2: ... other ... endcase"),
          word(
              "procedure|proc|function|void|call",
              "a routine in GRASSHOPPER is a label, as in NAME, ... return, and gosub NAME"
                  + " calls it"),
          word(
              "var|char|int|integer|const",
              "GRASSHOPPER declares with constant, byte, word and array, as in byte B;"),
          word(
              "write|writeln|print|printf|putchar",
              "GRASSHOPPER has no output of its own: put a character in A, and gosub $2343"),
          Hint.at(
                  "(?i)\\bend\\s+(if|case|loop)\\b",
                  "GRASSHOPPER writes endif, endcase and endloop as one word")
              .when("\\(#31\\)"),
          Hint.at(
              "[{}]",
              "in GRASSHOPPER a list ends with endif, endcase or endloop, and a comment"
                  + " stands between two !"),
          Hint.at("/[/*]|\\(\\*", "a comment in GRASSHOPPER stands between two !"),

          // Terms
          Hint.at(
                  "[*/]|\\bmod\\b|\\bdiv\\b|<<|>>",
                  "GRASSHOPPER has no multiplication, division or shift: add in a loop, or"
                      + " insert [ASL A] or [LSR A]")
              .when("\\(#(1|2|21)\\)"),
          Hint.at(
                  "==|[&|^~]|<>|\\b(not|xor)\\b",
                  "GRASSHOPPER compares with = and /=, and combines bits with and, or and exor")
              .when("\\(#(1|2|21|23)\\)"),
          Hint.at(
                  "\\b(and|or)\\b",
                  "a condition in GRASSHOPPER is one comparison: nest two ifs, or use orif")
              .when("\\(#25\\)"),
          Hint.at("\\w\\s*[\\[(]", "GRASSHOPPER indexes with a register: write $2 -> X; R,X -> A")
              .when("\\(#24\\)"),
          Hint.at("\\(", "GRASSHOPPER has no brackets in a statement, which does one operation")
              .when("\\(#(18|20|23)\\)"),
          Hint.at("'.'", "a character in GRASSHOPPER stands in double quotes").when("\\(#2\\)"));

  private GrasshopperHints() {}

  /** For one of these words, where the compiler does not know it. */
  private static Hint word(String choices, String words) {
    return Hint.at("\\b(" + choices + ")\\b", words).when("not a key word");
  }
}
