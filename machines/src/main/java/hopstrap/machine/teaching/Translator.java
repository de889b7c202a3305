package hopstrap.machine.teaching;

import hopstrap.machine.teaching.Fields.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Translates a source in the two steps of 1983: it compiles each line, and then prepares the
 * branches to labels. An error ends only its own line, so that one run finds all of them.
 */
public final class Translator {
  /** The errors after which the rest of a file is not worth reading. */
  public static final int MOST_ERRORS = 100;

  private final boolean strict;
  private final Names names = new Names();
  private final List<Statement> statements = new ArrayList<>();
  private final List<Message> messages = new ArrayList<>();

  /** The label that each branch names, by the branch's index among the statements. */
  private final Map<Integer, Word> branches = new LinkedHashMap<>();

  private int errors;

  private Translator(boolean strict) {
    this.strict = strict;
  }

  /**
   * Translates lines of ASCII.
   *
   * @param strict whether to accept only what the simulator of 1983 did
   */
  public static Lesson translate(List<String> lines, boolean strict) {
    Translator translator = new Translator(strict);
    for (int i = 0; i < lines.size() && translator.errors < MOST_ERRORS; i++) {
      translator.compile(lines.get(i), i + 1);
    }
    translator.branches.forEach(translator::prepare);
    translator.messages.sort(Comparator.comparingInt(Message::line));
    return new Lesson(translator.statements, translator.names.variableCount(), translator.messages);
  }

  private void compile(String text, int line) {
    Fields fields = new Fields(text, line, strict, messages::add);
    try {
      if (fields.hasStatement()) {
        fields.label().ifPresent(label -> names.place(label, statements.size() + 1));
        statement(fields, line);
      }
    } catch (Refusal refusal) {
      error(refusal.in(line));
    }
  }

  private void statement(Fields fields, int line) {
    int column = fields.column();
    Operator operator = fields.operator();
    Technique technique = fields.technique(operator);
    if (operator == Operator.LAB) {
      names.declareLabel(fields.operand(), line);
    } else if (operator == Operator.VAR) {
      names.declareVariable(fields.operand());
    } else if (technique == Technique.IMPLIED) {
      fields.idleOperand();
      statements.add(new Statement(operator, technique, 0, line, column, fields.taken()));
    } else {
      Word operand = fields.operand();
      int value =
          switch (technique) {
            case VARIABLE, INDIRECT_VARIABLE -> names.cell(operand);
            case LABELED -> branchTo(operand);
            default -> fields.number(operand);
          };
      statements.add(
          new Statement(operator, technique, value, line, operand.column(), fields.taken()));
    }
  }

  /** Notes that the next statement names a label. Its operand is 0 until it is prepared. */
  private int branchTo(Word label) {
    names.requireLabel(label);
    branches.put(statements.size(), label);
    return 0;
  }

  private void prepare(int index, Word label) {
    Statement branch = statements.get(index);
    String missing = "the label '" + label.text() + "' stands before no line";
    names
        .statement(label)
        .ifPresentOrElse(
            number -> statements.set(index, branch.withOperand(number)),
            () -> error(branch.message(Problem.MISSING_LABEL, missing)));
  }

  private void error(Message message) {
    if (errors++ < MOST_ERRORS) {
      messages.add(message);
    }
  }
}
