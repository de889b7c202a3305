package hopstrap.toolchain.grasshopper;

import hopstrap.toolchain.grasshopper.Tree.Accumulator;
import hopstrap.toolchain.grasshopper.Tree.Arm;
import hopstrap.toolchain.grasshopper.Tree.Calculation;
import hopstrap.toolchain.grasshopper.Tree.Call;
import hopstrap.toolchain.grasshopper.Tree.Case;
import hopstrap.toolchain.grasshopper.Tree.Cell;
import hopstrap.toolchain.grasshopper.Tree.Constant;
import hopstrap.toolchain.grasshopper.Tree.Copy;
import hopstrap.toolchain.grasshopper.Tree.Element;
import hopstrap.toolchain.grasshopper.Tree.Flag;
import hopstrap.toolchain.grasshopper.Tree.If;
import hopstrap.toolchain.grasshopper.Tree.Indirect;
import hopstrap.toolchain.grasshopper.Tree.Leave;
import hopstrap.toolchain.grasshopper.Tree.Literal;
import hopstrap.toolchain.grasshopper.Tree.Loop;
import hopstrap.toolchain.grasshopper.Tree.Narrowed;
import hopstrap.toolchain.grasshopper.Tree.Pair;
import hopstrap.toolchain.grasshopper.Tree.Register;
import hopstrap.toolchain.grasshopper.Tree.Statement;
import hopstrap.toolchain.grasshopper.Tree.Step;
import hopstrap.toolchain.grasshopper.Tree.Term;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a {@link Tree} as the source that follows the {@link Model}'s declarations. */
final class Printer {
  /** The loops count here, each in a byte of its own. */
  private static final int COUNTERS = 0x0600;

  private final StringBuilder text = new StringBuilder();
  private int loops;
  private int depth;

  /** What a {@link Leave} and a {@link Call} are at this place. */
  private String leave = "";

  private String call = "";

  private Printer() {}

  static String text(Tree tree) {
    Printer printer = new Printer();
    int count = tree.routines().size();
    printer.line("begin");
    for (int i = 0; i < count; i++) {
      printer.leave = i == 0 ? "goto DONE" : "return";
      printer.call = i + 1 < count ? "gosub SUB" + (i + 1) : "";
      printer.list(i == 0 ? "" : "SUB" + i + ";", tree.routines().get(i));
      printer.line("  " + printer.leave + ";");
    }
    return printer.text + "DONE;\nend\n";
  }

  private void list(String opening, List<Statement> statements) {
    line(opening);
    depth++;
    statements.forEach(this::statement);
    depth--;
  }

  private void statement(Statement statement) {
    if (statement instanceof Copy copy) {
      line(load(copy.from()) + term(copy.from()) + into(copy.to()));
    } else if (statement instanceof Calculation sum) {
      line(load(sum.pair()) + pair(sum.pair()) + into(sum.to()));
    } else if (statement instanceof Step step) {
      line(load(step.place()) + step.word() + " " + term(step.place()) + store(step.place()));
    } else if (statement instanceof If choice) {
      choice(choice);
    } else if (statement instanceof Flag flag) {
      flag(flag);
    } else if (statement instanceof Case selection) {
      selection(selection);
    } else if (statement instanceof Loop loop) {
      loop(loop);
    } else if (statement instanceof Narrowed narrowed) {
      line("X and $2 -> X; Y and $2 -> Y;");
      statement(narrowed.statement());
    } else {
      line((statement instanceof Leave ? leave : call) + ";");
    }
  }

  private void choice(If choice) {
    Pair first = choice.first().relation();
    list(load(first) + "if " + pair(first) + " then", choice.first().body());
    choice.others().forEach(b -> list("orif " + pair(b.relation()) + " then", b.body()));
    list(choice.otherwise().isEmpty() ? "" : "else", choice.otherwise());
    line("endif");
  }

  private void flag(Flag flag) {
    Pair setter = flag.setter();
    line(load(setter) + pair(setter) + (setter.operator().equals(":") ? ";" : " -> A;"));
    list("if " + (flag.set() ? "SET" : "CLEAR") + flag.bit() + " then", flag.body());
    line("endif");
  }

  private void selection(Case selection) {
    line(load(selection.selector()) + "case " + term(selection.selector()));
    for (Arm arm : selection.arms()) {
      String guards = arm.guards().stream().map(Printer::term).collect(Collectors.joining(", "));
      list("of " + guards + ":", arm.body());
    }
    list(selection.other().isEmpty() ? "" : "other", selection.other());
    line("endcase");
  }

  private void loop(Loop loop) {
    String counter = "loc $%04X".formatted(COUNTERS + loops++);
    String outer = leave;
    leave = "exitloop";
    list("$" + loop.turns() + " -> " + counter + "; loop", loop.head());
    list("  if " + counter + " = $0 then exitloop endif dec " + counter + ";", loop.tail());
    line("endloop");
    leave = outer;
  }

  private static String load(Pair pair) {
    return load(pair.left()) + load(pair.right());
  }

  private static String load(Term term) {
    return term instanceof Accumulator a ? term(a.place()) + " -> A; " : "";
  }

  private static String into(Term place) {
    return " -> " + term(place) + store(place);
  }

  private static String store(Term place) {
    return place instanceof Accumulator a ? "; A -> " + term(a.place()) + ";" : ";";
  }

  private static String pair(Pair pair) {
    return term(pair.left()) + " " + pair.operator() + " " + term(pair.right());
  }

  private static String term(Term term) {
    if (term instanceof Literal literal) {
      return literal(literal.value(), literal.radix());
    } else if (term instanceof Constant constant) {
      return constant.text();
    } else if (term instanceof Register register) {
      return String.valueOf(register.name());
    } else if (term instanceof Cell cell) {
      return cell.text();
    } else if (term instanceof Element element) {
      return term(element.base()) + "," + term(element.index());
    } else if (term instanceof Indirect indirect) {
      return "ind " + term(indirect.pointer()) + "," + term(indirect.index());
    }
    return "A";
  }

  private static String literal(int value, int radix) {
    return switch (radix) {
      case 0 -> "\"" + (char) value + "\"";
      case 2 -> "%" + Integer.toBinaryString(value);
      case 8 -> "@" + Integer.toOctalString(value);
      default -> "$" + Integer.toHexString(value).toUpperCase(Locale.ROOT);
    };
  }

  private void line(String line) {
    if (!line.isEmpty()) {
      text.append("  ".repeat(depth)).append(line).append('\n');
    }
  }
}
