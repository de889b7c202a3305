package hopstrap.toolchain.ecom;

import hopstrap.toolchain.ecom.Tree.Block;
import hopstrap.toolchain.ecom.Tree.Call;
import hopstrap.toolchain.ecom.Tree.Cell;
import hopstrap.toolchain.ecom.Tree.Clause;
import hopstrap.toolchain.ecom.Tree.Constant;
import hopstrap.toolchain.ecom.Tree.Do;
import hopstrap.toolchain.ecom.Tree.Expression;
import hopstrap.toolchain.ecom.Tree.Factor;
import hopstrap.toolchain.ecom.Tree.Group;
import hopstrap.toolchain.ecom.Tree.If;
import hopstrap.toolchain.ecom.Tree.Operation;
import hopstrap.toolchain.ecom.Tree.Procedure;
import hopstrap.toolchain.ecom.Tree.Register;
import hopstrap.toolchain.ecom.Tree.Sequence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What docs/ecom.md says that a program does, with no thought of the 6502's instructions. */
final class Evaluator {
  static final List<String> COMPARISONS = List.of("=", "<>", "<", "<=", ">", ">=");
  private static final Set<String> STEPS = Set.of("inc", "dec");

  /** A per or an exit on its way to its do. */
  private static final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1;
    final boolean again;

    Jump(boolean again) {
      super(null, null, false, false);
      this.again = again;
    }
  }

  private final Map<String, Procedure> procedures = new HashMap<>();
  private final StringBuilder printed = new StringBuilder();
  private final int[] memory = new int[0x10000];
  private int a;
  private int x;
  private int y;
  private int carry;

  /** The left operand of the latest comparison. */
  private int compared;

  private Evaluator() {}

  /** What a program prints. Its procedures must all have different names. */
  static String run(List<Procedure> procedures, Sequence main) {
    Evaluator evaluator = new Evaluator();
    procedures.forEach(evaluator::declare);
    evaluator.list(main);
    return evaluator.printed.toString();
  }

  private void declare(Procedure procedure) {
    procedures.put(procedure.name(), procedure);
    procedure.inner().forEach(this::declare);
  }

  private void list(Sequence list) {
    list.expressions().forEach(this::expression);
    if (!list.ending().isEmpty()) {
      throw new Jump(list.ending().equals("per"));
    }
  }

  private int expression(Expression expression) {
    Factor first = expression.first();
    List<Operation> operations = expression.operations();
    if (isPlace(first) && !operations.isEmpty() && STEPS.contains(operations.get(0).operator())) {
      int index = index(first);
      a = read(first, index);
      operate(operations.get(0));
      write(first, index, a);
      operations.stream().skip(1).forEach(this::operate);
    } else {
      factor(first);
      operations.forEach(this::operate);
    }
    return a;
  }

  private void operate(Operation operation) {
    int left = a;
    if (operation.operator().equals("->")) {
      Factor place = operation.right().orElseThrow();
      write(place, index(place), left);
      a = left;
    } else {
      int right = operation.right().map(this::factor).orElse(1);
      a = apply(operation.operator(), left, right) & 255;
    }
  }

  private int apply(String operator, int left, int right) {
    return switch (operator) {
      case "+" -> sum(left + right);
      case "+c" -> sum(left + right + carry);
      case "-" -> sum(256 + left - right);
      case "-c" -> sum(255 + left - right + carry);
      case "&" -> left & right;
      case "|" -> left | right;
      case ":" -> left ^ right;
      case "inc" -> left + right;
      case "dec" -> left - right;
      case "asl", "lsr", "rol", "ror" -> shift(operator, left, right);
      default -> compare(operator, left, right) ? 255 : 0;
    };
  }

  private int sum(int total) {
    carry = total >> 8;
    return total;
  }

  private int shift(String operator, int value, int count) {
    for (int i = 0; i < count; i++) {
      int in = operator.startsWith("ro") ? carry : 0;
      boolean leftward = operator.endsWith("l");
      carry = leftward ? value >> 7 : value & 1;
      value = leftward ? (value << 1 & 255) | in : value >> 1 | in << 7;
    }
    return value;
  }

  private boolean compare(String operator, int left, int right) {
    compared = left;
    carry = left >= right ? 1 : 0;
    return operator.contains(left < right ? "<" : left > right ? ">" : "=");
  }

  private int factor(Factor factor) {
    if (factor instanceof Constant constant) {
      a = constant.value();
    } else if (factor instanceof Group group) {
      expression(group.inside());
    } else if (factor instanceof Block block) {
      list(block.list());
    } else if (factor instanceof Do loop) {
      loop(loop);
    } else if (factor instanceof If choice) {
      choose(choice);
    } else if (factor instanceof Call call) {
      call(call);
    } else {
      a = read(factor, index(factor));
    }
    return a;
  }

  private void loop(Do loop) {
    boolean again = true;
    while (again) {
      try {
        list(loop.list());
        again = false;
      } catch (Jump jump) {
        again = jump.again;
      }
    }
  }

  private void choose(If choice) {
    for (Clause clause : choice.clauses()) {
      if (clause.alternatives().stream().anyMatch(all -> all.stream().allMatch(this::holds))) {
        list(clause.list());
        return;
      }
    }
    choice.otherwise().ifPresent(this::list);
  }

  private boolean holds(Expression condition) {
    boolean holds = expression(condition) != 0;
    List<Operation> operations = condition.operations();
    if (!operations.isEmpty()
        && COMPARISONS.contains(operations.get(operations.size() - 1).operator())) {
      a = compared;
    }
    return holds;
  }

  private void call(Call call) {
    call.argument().ifPresent(this::expression);
    if (call.name().equals("put")) {
      printed.append((char) a);
      return;
    }
    Procedure procedure = procedures.get(call.name());
    if (procedure.parameter().isEmpty()) {
      factor(procedure.body());
      return;
    }
    int parameter = procedure.parameter().orElseThrow().address();
    int callers = memory[parameter];
    memory[parameter] = a;
    factor(procedure.body());
    memory[parameter] = callers;
  }

  private static boolean isPlace(Factor factor) {
    return factor instanceof Register || factor instanceof Cell;
  }

  private int index(Factor place) {
    return place instanceof Cell cell ? cell.index().map(this::expression).orElse(0) : 0;
  }

  private int address(Cell cell, int index) {
    int start = cell.variable().address() + cell.offset();
    return (cell.via() ? memory[start] + 256 * memory[start + 1] : start) + index;
  }

  private int read(Factor place, int index) {
    if (place instanceof Cell cell) {
      return memory[address(cell, index)];
    }
    return place == Register.X ? x : place == Register.Y ? y : a;
  }

  private void write(Factor place, int index, int value) {
    if (place instanceof Cell cell) {
      memory[address(cell, index)] = value;
    } else if (place == Register.X) {
      x = value;
    } else if (place == Register.Y) {
      y = value;
    }
  }
}
