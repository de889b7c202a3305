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
import hopstrap.toolchain.ecom.Tree.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A program that uses the whole grammar of expressions, and prints its values, its registers and
 * its memory. It ends because each per and each recursive call uses up some fuel.
 */
final class RandomProgram {
  private static final String VARIABLES =
      "var n, m, z@#e0, t[260], heap[512]@#8000, p?@#cb, q[4], fuel, result;";
  private static final Variable Z = new Variable("z", 0xE0);
  private static final Variable T = new Variable("t", 0x3000);
  private static final Variable HEAP = new Variable("heap", 0x8000);
  private static final Variable P = new Variable("p", 0xCB);
  private static final Variable Q = new Variable("q", 0x10);
  private static final Variable OUT = new Variable("out", 0x20);
  private static final Cell FUEL = Cell.of(new Variable("fuel", 0x21));
  private static final Cell RESULT = Cell.of(new Variable("result", 0x24));

  private static final List<String> ARITHMETIC = List.of("+", "+c", "-", "-c", "&", "|", ":");
  private static final List<String> COUNTED = List.of("inc", "dec", "asl", "lsr", "rol", "ror");

  /** A procedure that may be called. One is open while its own text is being made. */
  private record Callee(String name, boolean takes, boolean open) {}

  private final Random random;
  private final List<Variable> bytes =
      new ArrayList<>(List.of(new Variable("n", 0x22), new Variable("m", 0x23), Z));
  private final List<Callee> callees = new ArrayList<>();
  private final List<Procedure> procedures = new ArrayList<>(List.of(show()));
  private final List<Expression> main = new ArrayList<>();
  private int declared;
  private int loops;

  RandomProgram(long seed) {
    random = new Random(seed);
    procedures.addAll(some(1, 3, () -> procedure(2)));
    // The registers, the carry and variables at fixed addresses, hold what was there before.
    Constant zero = new Constant(0);
    Stream.of(Register.Y, part(P, 0), Cell.of(Z))
        .forEach(place -> main.add(Expression.of(zero, "->", place)));
    main.add(Expression.of(zero, "+", zero));
    for (int first : List.of(0, 255)) {
      main.add(forEachByte(HEAP, first, cell -> Expression.of(zero, "->", cell)));
    }
    main.add(Expression.of(new Constant(0x80), "->", part(P, 1)));
    main.add(Expression.of(new Constant(0x80), "->", part(Q, 3)));
    for (int i = 0; i < 12; i++) {
      main.add(Expression.of(new Constant(4), "->", FUEL));
      main.add(Expression.of(new Group(expression(3)), "->", RESULT));
      main.add(shown(Expression.of(new Constant(0), "rol", new Constant(1))));
      main.add(shown(Expression.of(RESULT)));
      Stream.of(Register.X, Register.Y).forEach(r -> main.add(shown(Expression.of(r))));
    }
    bytes.forEach(variable -> main.add(shown(Expression.of(Cell.of(variable)))));
    Stream.of(T, HEAP)
        .forEach(array -> main.add(forEachByte(array, 0, cell -> shown(Expression.of(cell)))));
  }

  /** The source, whose lines end at random. */
  String text() {
    String whole =
        VARIABLES + " " + Tree.join(procedures, " ") + " " + new Block(new Sequence(main, ""));
    StringBuilder text = new StringBuilder();
    int words = 0;
    for (String word : whole.split(" +")) {
      text.append(word).append(++words % 12 == 0 || random.nextInt(20) == 0 ? '\n' : ' ');
    }
    return text.toString();
  }

  String expectedOutput() {
    return Evaluator.run(procedures, new Sequence(main, ""));
  }

  /** Prints a byte as two letters. */
  private static Procedure show() {
    List<Expression> halves =
        Stream.of(
                Expression.of(Cell.of(OUT), "lsr", new Constant(4)),
                Expression.of(Cell.of(OUT), "&", new Constant(15)))
            .map(half -> Expression.of(new Group(half), "|", new Constant('@')))
            .map(letter -> Expression.of(new Call("put", Optional.of(letter))))
            .toList();
    return new Procedure("show", Optional.of(OUT), List.of(), new Block(new Sequence(halves, "")));
  }

  private static Expression shown(Expression value) {
    return Expression.of(new Call("show", Optional.of(value)));
  }

  /** A loop over 256 bytes of an array. */
  private static Expression forEachByte(
      Variable array, int first, Function<Cell, Expression> action) {
    Cell cell = new Cell(false, array, first, Optional.of(Expression.of(Register.X)));
    Expression step = Expression.of(Register.X, "inc", new Constant(1));
    Sequence body =
        new Sequence(List.of(action.apply(cell), when(step, new Sequence(List.of(), "per"))), "");
    Expression start = Expression.of(new Constant(0), "->", Register.X);
    return Expression.of(new Block(new Sequence(List.of(start, Expression.of(new Do(body))), "")));
  }

  private static Expression when(Expression condition, Sequence list) {
    return Expression.of(
        new If(List.of(new Clause(List.of(List.of(condition)), list)), Optional.empty()));
  }

  private static Cell part(Variable variable, int offset) {
    return new Cell(false, variable, offset, Optional.empty());
  }

  private Procedure procedure(int depth) {
    String name = "f" + ++declared;
    Optional<Variable> parameter = maybe(() -> new Variable("k" + declared, 0x40 + declared));
    int outerBytes = bytes.size();
    int outerCallees = callees.size();
    parameter.ifPresent(bytes::add);
    callees.add(new Callee(name, parameter.isPresent(), true));
    List<Procedure> inner = depth == 0 ? List.of() : some(0, 1, () -> procedure(depth - 1));
    Factor body = compound(2);
    bytes.subList(outerBytes, bytes.size()).clear();
    callees.subList(outerCallees, callees.size()).clear();
    callees.add(new Callee(name, parameter.isPresent(), false));
    return new Procedure(name, parameter, inner, body);
  }

  private Expression expression(int depth) {
    return new Expression(factor(depth), some(0, depth == 0 ? 1 : 3, () -> operation(depth)));
  }

  private Operation operation(int depth) {
    return switch (random.nextInt(8)) {
      case 0, 1 -> new Operation("->", Optional.of(place(depth)));
      case 2, 3 -> new Operation(pick(COUNTED), maybe(() -> factor(depth)));
      case 4 -> new Operation(pick(Evaluator.COMPARISONS), Optional.of(factor(depth)));
      default -> new Operation(pick(ARITHMETIC), Optional.of(factor(depth)));
    };
  }

  private Factor factor(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 7)) {
      case 0 -> new Constant(random.nextInt(10));
      case 1 -> new Constant(random.nextInt(256));
      case 2, 3, 4 -> place(depth);
      default -> compound(depth - 1);
    };
  }

  private Factor place(int depth) {
    return switch (random.nextInt(10)) {
      case 0, 1, 2 -> pick(List.of(Register.values()));
      case 3, 4 -> Cell.of(pick(bytes));
      case 5 -> pick(List.of(part(P, 0), part(Q, 2)));
      case 6, 7 -> new Cell(false, pick(List.of(T, HEAP)), random.nextInt(4), index(depth));
      case 8 -> new Cell(true, P, 0, index(depth));
      default -> new Cell(true, Q, 2, index(depth));
    };
  }

  /** An index that is a constant alone is a small one, which any offset leaves in range. */
  private Optional<Expression> index(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 7)) {
      case 0 -> Optional.empty();
      case 1 -> Optional.of(Expression.of(new Constant(random.nextInt(200))));
      case 2, 3 -> Optional.of(Expression.of(pick(List.of(Register.values()))));
      case 4 -> Optional.of(Expression.of(Cell.of(pick(bytes))));
      default -> Optional.of(new Expression(factor(depth - 1), List.of(operation(depth - 1))));
    };
  }

  private Factor compound(int depth) {
    return switch (random.nextInt(7)) {
      case 0 -> new Group(expression(depth));
      case 1 -> new Block(list(depth));
      case 2, 3 -> new If(some(1, 2, () -> clause(depth)), maybe(() -> list(depth)));
      case 4 -> loop(depth);
      default -> call(depth);
    };
  }

  private Clause clause(int depth) {
    return new Clause(some(1, 2, () -> some(1, 2, () -> expression(depth / 2))), list(depth));
  }

  private Factor loop(int depth) {
    loops++;
    Do loop = new Do(list(depth));
    loops--;
    return loop;
  }

  private Sequence list(int depth) {
    List<Expression> expressions = new ArrayList<>(some(0, 3, () -> expression(depth)));
    if (loops > 0 && random.nextInt(3) == 0) {
      expressions.add(fuelled(expression(0), "per"));
    }
    return new Sequence(expressions, loops > 0 && random.nextInt(5) == 0 ? "exit" : "");
  }

  private Factor call(int depth) {
    Callee callee = pick(callees);
    Call call =
        new Call(callee.name(), callee.takes() ? Optional.of(expression(depth)) : Optional.empty());
    return callee.open() ? fuelled(Expression.of(call), "").first() : call;
  }

  private static Expression fuelled(Expression expression, String ending) {
    Expression burn = Expression.of(FUEL, "dec", new Constant(1));
    return when(Expression.of(FUEL), new Sequence(List.of(burn, expression), ending));
  }

  private <E> E pick(List<E> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private <E> Optional<E> maybe(Supplier<E> make) {
    return random.nextInt(3) > 0 ? Optional.of(make.get()) : Optional.empty();
  }

  private <E> List<E> some(int least, int most, Supplier<E> make) {
    return Stream.generate(make).limit(random.nextInt(least, most + 1)).toList();
  }
}
