package hopstrap.toolchain.small;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;

/**
 * A random program, with its meaning as docs/small.md gives it. Each piece is made as a text and as
 * a closure that does the same. The program notes values in the array t, and ends by writing that
 * and page 6 to the file D:OUT. Calls and loops use up the variable fuel, so it always ends.
 */
final class RandomProgram {
  private static final int PAGE = 256;
  private static final int FUEL = 120;
  private static final List<String> OPERATORS = List.of("+", "+c", "-", "-c", "&", "|", ":");
  private static final List<String> RELATIONS = List.of("=", "<>", "<", "<=", ">", ">=");

  // How a statement ends, if not by a return with its value.
  private static final int ONWARD = -1;
  private static final int PER = -2;

  /** An expression gives its value, a condition 0 or not, and a statement how it ends. */
  private record Piece(String text, IntSupplier meaning) {
    int run() {
      return meaning.getAsInt();
    }
  }

  /** A byte that has a name. */
  private record Cell(String name, byte[] bytes, int index) {
    Cell(String name) {
      this(name, new byte[1], 0);
    }

    int get() {
      return bytes[index] & 0xFF;
    }

    int set(int value) {
      bytes[index] = (byte) value;
      return ONWARD;
    }
  }

  private static final class Procedure {
    final String name;
    final List<Cell> parameter = new ArrayList<>();
    IntSupplier body = () -> ONWARD;

    Procedure(String name) {
      this.name = name;
    }
  }

  private final Random random;
  private final byte[] notes = new byte[PAGE];
  private final byte[] pageSix = new byte[PAGE];
  private final Cell noted = new Cell("k");
  private final List<Cell> pointers = List.of(new Cell("p"), new Cell("q"));
  private final List<Cell> cells = new ArrayList<>(pointers);
  private final List<Procedure> procedures = new ArrayList<>();
  private final Piece program;
  private int fuel = FUEL;
  private int carry;
  private int names;
  private boolean mayReturn;

  RandomProgram(long seed) {
    random = new Random(seed);
    cells.addAll(List.of(new Cell("a"), new Cell("z"), new Cell("w[7]", pageSix, 7)));
    String declared = procedures(2, 4);
    mayReturn = false;
    Piece main = sequence(12, () -> statement(2, false));
    program =
        new Piece(
            "var t[256], k, fuel, a, z@200, w[256]@1536, p@210, q[2]; "
                + (declared + "begin p[1]=6; q[1]=6; fuel=" + FUEL + "; " + main.text())
                + " ; use(1); aux(8); open('D:OUT'); write(t); write(w) end",
            main.meaning());
  }

  /** The text, with its lines broken anywhere. */
  String text() {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (String word : program.text().split(" +", -1)) {
      text.append(word).append(' ');
      if (text.length() - lineStart > random.nextInt(200)) {
        lineStart = text.append(random.nextInt(8) == 0 ? "// fi\n\n\t" : "\n").length();
      }
    }
    return text.toString();
  }

  /** Runs the meaning, once, and returns the file. */
  byte[] expectedFile() {
    program.run();
    return ArrayUtils.addAll(notes, pageSix);
  }

  /** The procedures of one block, which may all call each other. They stay known. */
  private String procedures(int depth, int most) {
    List<Procedure> own = new ArrayList<>();
    for (int n = depth == 0 ? 0 : random.nextInt(most + 1); n > 0; n--) {
      Procedure procedure = new Procedure(newName());
      if (random.nextInt(4) > 0) {
        procedure.parameter.add(new Cell(newName()));
      }
      own.add(procedure);
    }
    procedures.addAll(own);
    return own.stream().map(p -> procedure(p, depth)).collect(Collectors.joining());
  }

  private String procedure(Procedure procedure, int depth) {
    int knownCells = cells.size();
    int knownProcedures = procedures.size();
    Cell local = new Cell(newName());
    cells.add(local);
    cells.addAll(procedure.parameter);
    String inner = procedures(depth - 1, 1);
    mayReturn = true;
    Piece body = fuelled(sequence(random.nextInt(1, 4), () -> statement(1, false)));
    procedure.body = body.meaning();
    cells.subList(knownCells, cells.size()).clear();
    procedures.subList(knownProcedures, procedures.size()).clear();
    String parameter = procedure.parameter.isEmpty() ? "" : "(" + name(procedure) + ")";
    return "proc %s%s; var %s; %s begin %s end; "
        .formatted(procedure.name, parameter, local.name(), inner, body.text());
  }

  private Piece statement(int depth, boolean inLoop) {
    Piece value = expression(2);
    return switch (random.nextInt(depth == 0 ? 8 : 11)) {
      case 0, 1 -> {
        Cell cell = any(cells);
        yield new Piece(cell.name() + " = " + value.text(), () -> cell.set(value.run()));
      }
      case 2 -> {
        Piece index = expression(1);
        yield new Piece(
            "w[ " + index.text() + " ]= " + value.text(),
            () -> new Cell("w", pageSix, index.run()).set(value.run()));
      }
      case 3 -> {
        Cell pointer = any(pointers);
        yield new Piece(
            "@" + pointer.name() + "= " + value.text(),
            () -> {
              int stored = value.run();
              return new Cell("w", pageSix, pointer.get()).set(stored);
            });
      }
      case 4 -> mayReturn ? new Piece("return " + value.text(), value::run) : note(value);
      case 8, 9 -> choice("if", depth - 1, inLoop);
      case 10 -> loop(depth - 1);
      default -> note(value);
    };
  }

  private Piece note(Piece value) {
    return new Piece(
        "t[k]= " + value.text() + " ; k=k+1",
        () -> {
          new Cell("t", notes, noted.get()).set(value.run());
          return noted.set(operate(noted.get(), "+", 1));
        });
  }

  private Piece loop(int depth) {
    Piece body = sequence(random.nextInt(2), () -> statement(depth, true));
    Piece turn = join(body, " ", choice("rif", depth, true));
    return new Piece(
        "rep " + turn.text(),
        () -> {
          int ending = PER;
          while (ending == PER) {
            ending = turn.run();
          }
          return ending;
        });
  }

  /** The clauses from this word on, up to their fi. */
  private Piece choice(String word, int depth, boolean inLoop) {
    Piece condition = condition();
    Piece branch = branch(depth, inLoop);
    Piece rest =
        switch (random.nextInt(3)) {
          case 0 -> choice("elif", depth, inLoop);
          case 1 -> {
            Piece last = branch(depth, inLoop);
            yield new Piece("else " + last.text() + " fi", last.meaning());
          }
          default -> new Piece("fi", () -> ONWARD);
        };
    return new Piece(
        String.join(" ", word, condition.text(), "then", branch.text(), rest.text()),
        () -> (condition.run() != 0 ? branch : rest).run());
  }

  private Piece branch(int depth, boolean inLoop) {
    Piece statements = sequence(random.nextInt(3), () -> statement(depth, inLoop));
    return inLoop && random.nextBoolean()
        ? join(statements, " ; ", fuelled(new Piece("per", () -> PER)))
        : statements;
  }

  private Piece fuelled(Piece statements) {
    return new Piece(
        "if fuel then fuel=fuel-1; " + statements.text() + " fi",
        () -> {
          if (fuel == 0) {
            return ONWARD;
          }
          fuel = operate(fuel, "-", 1);
          return statements.run();
        });
  }

  private Piece condition() {
    Piece left = expression(1);
    if (random.nextInt(4) == 0) {
      return left;
    }
    Piece right = random.nextInt(4) == 0 ? left : expression(1);
    String relation = any(RELATIONS);
    return new Piece(
        left.text() + " " + relation + " " + right.text(),
        () -> {
          int difference = operate(left.run(), "-", right.run());
          return relation.contains(difference == 0 ? "=" : carry == 0 ? "<" : ">") ? 1 : 0;
        });
  }

  private Piece expression(int depth) {
    Piece value = factor(depth);
    for (int n = random.nextInt(3); n > 0; n--) {
      Piece left = value;
      Piece right = factor(depth);
      String operator = any(OPERATORS);
      value =
          new Piece(
              left.text() + " " + operator + " " + right.text(),
              () -> operate(left.run(), operator, right.run()));
    }
    return value;
  }

  private Piece factor(int depth) {
    Cell cell = any(cells);
    Cell pointer = any(pointers);
    int number = random.nextInt(PAGE);
    int letter = random.nextInt('(', '{');
    int kind = random.nextInt(depth == 0 ? 5 : 8);
    if (kind < 5) {
      return switch (kind) {
        case 0 -> new Piece(Integer.toString(number), () -> number);
        case 1 -> new Piece("'" + (char) letter + "'", () -> letter);
        case 2 -> new Piece("@" + pointer.name(), () -> pageSix[pointer.get()] & 0xFF);
        default -> new Piece(cell.name(), cell::get);
      };
    }
    Piece inner = expression(depth - 1);
    if (kind == 5) {
      return new Piece("t[ " + inner.text() + " ]", () -> notes[inner.run()] & 0xFF);
    }
    return kind == 6 || procedures.isEmpty()
        ? new Piece("( " + inner.text() + " )", inner.meaning())
        : call(any(procedures), inner);
  }

  private Piece call(Procedure procedure, Piece argument) {
    IntSupplier result = () -> Math.max(0, procedure.body.getAsInt());
    if (procedure.parameter.isEmpty()) {
      return new Piece(procedure.name, result);
    }
    Cell parameter = procedure.parameter.get(0);
    return new Piece(
        procedure.name + "( " + argument.text() + " )",
        () -> {
          int given = argument.run();
          int callers = parameter.get();
          parameter.set(given);
          int value = result.getAsInt();
          parameter.set(callers);
          return value;
        });
  }

  private int operate(int left, String operator, int right) {
    return switch (operator) {
      case "+" -> add(left, right, 0);
      case "+c" -> add(left, right, carry);
      case "-" -> add(left, right ^ 0xFF, 1);
      case "-c" -> add(left, right ^ 0xFF, carry);
      case "&" -> left & right;
      case "|" -> left | right;
      default -> left ^ right;
    };
  }

  private int add(int left, int right, int carryIn) {
    int sum = left + right + carryIn;
    carry = sum / PAGE;
    return sum % PAGE;
  }

  private static Piece sequence(int count, Supplier<Piece> statement) {
    Piece all = new Piece("", () -> ONWARD);
    for (int i = 0; i < count; i++) {
      all = join(all, " ; ", statement.get());
    }
    return all;
  }

  private static Piece join(Piece first, String between, Piece second) {
    return new Piece(
        first.text() + between + second.text(),
        () -> {
          int ending = first.run();
          return ending == ONWARD ? second.run() : ending;
        });
  }

  private static String name(Procedure procedure) {
    return procedure.parameter.get(0).name();
  }

  private String newName() {
    names++;
    return "n" + (char) ('a' + names / 26) + (char) ('a' + names % 26);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
