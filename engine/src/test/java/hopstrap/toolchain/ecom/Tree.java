package hopstrap.toolchain.ecom;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The syntax of Ecom. Each node prints as its source, with a space wherever a line may end. */
final class Tree {
  private Tree() {}

  sealed interface Factor {}

  record Constant(int value) implements Factor {
    @Override
    public String toString() {
      return switch (value % 3) {
        case 0 -> "#" + Integer.toHexString(value);
        case 1 -> String.valueOf(value);
        default -> "b" + Integer.toBinaryString(value);
      };
    }
  }

  enum Register implements Factor {
    A,
    X,
    Y;

    @Override
    public String toString() {
      return "axy".substring(ordinal(), ordinal() + 1);
    }
  }

  /** The address is the evaluator's. The compiled program shares it only where it is fixed. */
  record Variable(String name, int address) {}

  record Cell(boolean via, Variable variable, int offset, Optional<Expression> index)
      implements Factor {
    static Cell of(Variable variable) {
      return new Cell(false, variable, 0, Optional.empty());
    }

    @Override
    public String toString() {
      return (via ? "?" : "")
          + variable.name()
          + (offset > 0 ? "." + offset : "")
          + index.map(i -> "[" + i + " ]").orElse("");
    }
  }

  record Call(String name, Optional<Expression> argument) implements Factor {
    @Override
    public String toString() {
      return name + argument.map(e -> "(" + e + ")").orElse("");
    }
  }

  record Group(Expression inside) implements Factor {
    @Override
    public String toString() {
      return "(" + inside + ")";
    }
  }

  record Block(Sequence list) implements Factor {
    @Override
    public String toString() {
      return "begin " + list + " end";
    }
  }

  record Do(Sequence list) implements Factor {
    @Override
    public String toString() {
      return "do " + list + " od";
    }
  }

  record If(List<Clause> clauses, Optional<Sequence> otherwise) implements Factor {
    @Override
    public String toString() {
      return "if " + join(clauses, " elif ") + otherwise.map(l -> " else " + l).orElse("") + " fi";
    }
  }

  /** The condition holds if all the expressions of one alternative do. */
  record Clause(List<List<Expression>> alternatives, Sequence list) {
    @Override
    public String toString() {
      return join(alternatives.stream().map(all -> join(all, " and ")).toList(), " or ")
          + (" then " + list);
    }
  }

  /** A list. Its ending is "per", "exit" or empty. */
  record Sequence(List<Expression> expressions, String ending) {
    @Override
    public String toString() {
      return join(expressions, "; ") + " " + ending;
    }
  }

  record Operation(String operator, Optional<Factor> right) {
    @Override
    public String toString() {
      return " " + operator + right.map(factor -> " " + factor).orElse("");
    }
  }

  record Expression(Factor first, List<Operation> operations) {
    static Expression of(Factor first) {
      return new Expression(first, List.of());
    }

    static Expression of(Factor left, String operator, Factor right) {
      return new Expression(left, List.of(new Operation(operator, Optional.of(right))));
    }

    @Override
    public String toString() {
      return first + join(operations, "");
    }
  }

  record Procedure(String name, Optional<Variable> parameter, List<Procedure> inner, Factor body) {
    @Override
    public String toString() {
      String taken = parameter.map(v -> "(" + v.name() + ")").orElse("");
      return "proc " + name + taken + ": " + join(inner, " ") + " " + body + ";";
    }
  }

  static String join(List<?> nodes, String separator) {
    return nodes.stream().map(String::valueOf).collect(Collectors.joining(separator));
  }
}
