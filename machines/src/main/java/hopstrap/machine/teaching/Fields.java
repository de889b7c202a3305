package hopstrap.machine.teaching;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Takes one line apart, from left to right. What is wrong with it is thrown as a {@link Refusal}.
 *
 * <pre>line = [ label ":" ] operator space technique operand [ space comment ]</pre>
 */
final class Fields {
  /** The most characters of a line in 1983. */
  private static final int WIDTH = 72;

  private static final int OPERATOR_LENGTH = 3;
  private static final int NUMBER_LENGTH = 4;

  /** Some characters of the line, and the column of the first. */
  record Word(String text, int column) {}

  private final String written;
  private final String text;
  private final int line;
  private final boolean strict;
  private final Consumer<Message> warnings;
  private int cursor;

  Fields(String written, int line, boolean strict, Consumer<Message> warnings) {
    this.written = written.stripTrailing();
    this.text = strict ? this.written : this.written.toUpperCase(Locale.ROOT);
    this.line = line;
    this.strict = strict;
    this.warnings = warnings;
  }

  /** Whether the line holds more than a comment. */
  boolean hasStatement() {
    skipSpace();
    if (!strict) {
      return !atEnd() && text.charAt(cursor) != ';';
    }
    if (atEnd()) {
      throw new Refusal(Problem.UNRECOGNIZABLE, 1, "a line may not be blank");
    }
    if (text.length() > WIDTH) {
      throw new Refusal(
          Problem.UNRECOGNIZABLE, WIDTH + 1, "a line has at most " + WIDTH + " characters");
    }
    return true;
  }

  /** The name before a colon, if the first word has one. */
  Optional<Word> label() {
    int start = cursor;
    Word first = word();
    int colon = first.text().indexOf(':');
    if (colon == 0) {
      throw new Refusal(Problem.UNRECOGNIZABLE, first.column(), "expected a label before ':'");
    }
    cursor = colon < 0 ? start : first.column() + colon;
    return colon < 0
        ? Optional.empty()
        : Optional.of(new Word(first.text().substring(0, colon), first.column()));
  }

  Operator operator() {
    require(Problem.NO_OPERATOR, "the line ends after its label; NOP is a line that does nothing");
    Word word = word();
    String name =
        exactly(
            OPERATOR_LENGTH, "an operator", word, Problem.SHORT_OPERATOR, Problem.LONG_OPERATOR);
    return Operator.named(name)
        .orElseThrow(
            () ->
                new Refusal(
                    Problem.UNKNOWN_OPERATOR, word.column(), "'" + name + "' is not an operator"));
  }

  /** The technique, which must be one that the operator takes. */
  Technique technique(Operator operator) {
    Form form = operator.form();
    if (!strict && form == Form.IMPLIED && upcoming().isEmpty()) {
      return Technique.IMPLIED;
    }
    String takes = operator + " takes " + form.choices();
    require(Problem.NO_TECHNIQUE, "the line ends before its addressing technique; " + takes);
    char symbol = text.charAt(cursor);
    requireAscii(cursor++);
    return Technique.of(symbol)
        .filter(form::takes)
        .orElseThrow(
            () ->
                new Refusal(
                    form.refusal(),
                    cursor,
                    "'" + symbol + "' is the wrong addressing technique; " + takes));
  }

  /** The operand, as a name or for {@link #number}. */
  Word operand() {
    require(Problem.NO_OPERAND, "the line ends before its operand");
    return word();
  }

  /** number = four digits | sign three digits */
  int number(Word operand) {
    String digits =
        exactly(NUMBER_LENGTH, "a number", operand, Problem.SHORT_OPERAND, Problem.LONG_OPERAND);
    if (!digits.matches("[-+]?\\d+")) {
      throw new Refusal(
          Problem.IMPROPER_OPERAND, operand.column(), "'" + digits + "' is not a decimal number");
    }
    return Integer.parseInt(digits);
  }

  /** Passes the number after a dash, which means nothing. Only in 1983 must there be one. */
  void idleOperand() {
    if (strict) {
      number(operand());
    }
    while (!atEnd() && Character.isDigit(text.charAt(cursor))) {
      cursor++;
    }
  }

  /** The column of what comes next. */
  int column() {
    skipSpace();
    return cursor + 1;
  }

  /** What has been taken so far, as it was written. */
  String taken() {
    return written.substring(0, cursor).strip();
  }

  /** The first characters of a word. Too few are an error, and too many a warning. */
  private String exactly(int length, String what, Word word, Problem tooFew, Problem tooMany) {
    String rule = what + " has " + length + " characters, and '" + word.text() + "' has ";
    if (word.text().length() < length) {
      throw new Refusal(tooFew, word.column(), rule + "fewer");
    }
    String kept = word.text().substring(0, length);
    if (word.text().length() > length) {
      warnings.accept(tooMany.at(line, word.column(), rule + "more; '" + kept + "' is taken"));
    }
    return kept;
  }

  /** The technique that the next character would stand for. */
  private Optional<Technique> upcoming() {
    skipSpace();
    return atEnd() ? Optional.empty() : Technique.of(text.charAt(cursor));
  }

  private void require(Problem otherwise, String why) {
    skipSpace();
    if (atEnd()) {
      throw new Refusal(otherwise, cursor + 1, why);
    }
  }

  private Word word() {
    int start = cursor;
    while (!atEnd() && !isSpace()) {
      requireAscii(cursor++);
    }
    return new Word(text.substring(start, cursor), start + 1);
  }

  private void requireAscii(int index) {
    if (text.charAt(index) < ' ' || text.charAt(index) > '~') {
      throw new Refusal(
          Problem.UNRECOGNIZABLE, index + 1, "only a comment may hold this character");
    }
  }

  private void skipSpace() {
    while (!atEnd() && isSpace()) {
      cursor++;
    }
  }

  private boolean isSpace() {
    return text.charAt(cursor) == ' ' || text.charAt(cursor) == '\t';
  }

  private boolean atEnd() {
    return cursor == text.length();
  }
}
