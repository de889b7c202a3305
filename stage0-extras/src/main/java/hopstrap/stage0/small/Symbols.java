package hopstrap.stage0.small;

import hopstrap.stage0.small.Symbol.Procedure;
import hopstrap.stage0.small.Symbol.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The names of the whole program. The first pass fills the table and the second only reads it, so a
 * name is known in all of its block. Each method works on the scanner's current token.
 */
final class Symbols {
  private static final int MAX_NAMES = 900;
  private static final int MAX_PROCEDURES = 255;

  /** The names of each block, in the order in which the blocks open. */
  private final List<Map<String, Symbol>> blocks = new ArrayList<>();

  /** The blocks around the current token, innermost first. */
  private final Deque<Map<String, Symbol>> open = new ArrayDeque<>();

  private final List<Variable> variables = new ArrayList<>();
  private int opened;
  private int count;

  /** Makes ready for another pass, which opens the same blocks in the same order. */
  void rewind() {
    opened = 0;
  }

  void openBlock() {
    if (opened == blocks.size()) {
      blocks.add(new HashMap<>());
    }
    open.push(blocks.get(opened++));
  }

  void closeBlock() {
    open.pop();
  }

  void declareVariable(Scanner scan) {
    Variable variable = new Variable(scan.requireName(), count + 1, scan.here.line());
    declare(scan, variable);
    variables.add(variable);
  }

  void declareProcedure(Scanner scan) {
    declare(scan, new Procedure(scan.requireName(), count + 1));
    scan.require(opened <= MAX_PROCEDURES, Problem.MANY_PROCEDURES);
  }

  Symbol find(Scanner scan) {
    String name = scan.requireName();
    for (Map<String, Symbol> block : open) {
      Symbol symbol = block.get(name);
      if (symbol != null) {
        return symbol;
      }
    }
    throw scan.error(Problem.UNDECLARED);
  }

  Variable variable(Scanner scan) {
    if (find(scan) instanceof Variable variable) {
      return variable;
    }
    throw scan.error(Problem.NOT_VARIABLE);
  }

  List<Variable> variables() {
    return variables;
  }

  int count() {
    return count;
  }

  private void declare(Scanner scan, Symbol symbol) {
    scan.require(open.element().put(scan.requireName(), symbol) == null, Problem.REDECLARED);
    scan.require(++count <= MAX_NAMES, Problem.MANY_NAMES);
  }
}
