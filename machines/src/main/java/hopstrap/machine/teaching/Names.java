package hopstrap.machine.teaching;

import hopstrap.machine.teaching.Fields.Word;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The variables and the labels of a program. A name may be both, and ten characters count. */
final class Names {
  private static final int SIGNIFICANT = 10;

  /** The cell of each variable. */
  private final Map<String, Integer> variables = new HashMap<>();

  /** The line of the file that declares each label. */
  private final Map<String, Integer> labels = new HashMap<>();

  /** The number of the statement that each label stands before, declared or not. */
  private final Map<String, Integer> places = new HashMap<>();

  void declareVariable(Word name) {
    if (variables.putIfAbsent(key(name), variables.size() + 1) != null) {
      throw twice(Problem.DUPLICATE_VARIABLE, name, "is a variable already");
    }
  }

  void declareLabel(Word name, int line) {
    Integer earlier = labels.putIfAbsent(key(name), line);
    if (earlier != null) {
      throw twice(Problem.DUPLICATE_LABEL, name, "is a label already, since line " + earlier);
    }
  }

  void place(Word label, int statement) {
    if (places.putIfAbsent(key(label), statement) != null) {
      throw twice(Problem.DUPLICATE_LABEL, label, "stands before another line already");
    }
  }

  int cell(Word variable) {
    Integer cell = variables.get(key(variable));
    if (cell == null) {
      throw undeclared(Problem.UNDECLARED_VARIABLE, variable, "VAR");
    }
    return cell;
  }

  void requireLabel(Word label) {
    if (!labels.containsKey(key(label))) {
      throw undeclared(Problem.UNDECLARED_LABEL, label, "LAB");
    }
  }

  Optional<Integer> statement(Word label) {
    return Optional.ofNullable(places.get(key(label)));
  }

  int variableCount() {
    return variables.size();
  }

  private static String key(Word name) {
    return name.text().substring(0, Math.min(name.text().length(), SIGNIFICANT));
  }

  private static Refusal undeclared(Problem problem, Word name, String declarer) {
    String why = "'" + name.text() + "' is not declared; a " + declarer + " must come before this";
    return new Refusal(problem, name.column(), why);
  }

  private static Refusal twice(Problem problem, Word name, String what) {
    String cut = name.text().length() > SIGNIFICANT ? "; only '" + key(name) + "' counts" : "";
    return new Refusal(problem, name.column(), "'" + name.text() + "' " + what + cut);
  }
}
