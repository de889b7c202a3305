package hopstrap.toolchain.micropascal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random program, and what it must print. Each phrase is made together with a closure that
 * carries it out, so the evaluator shares nothing with a compiler or a machine.
 *
 * <p>No name is declared twice, so a name means its newest instance, and a call need only save and
 * restore its own variables. Every call spends fuel and every loop has a counter, so the program
 * ends.
 */
final class RandomProgram {
  private static final int FUEL = 12;
  private static final List<Integer> EDGES = List.of(0, 1, 2, 127, 128, 255, 256, 257, 32_767);
  private static final List<String> WORDS = List.of("", "a", "b", "ab", "abc", "abd", "b a");
  private static final List<Operator> RELATIONS =
      List.of(
          new Operator("=", (a, b) -> a == b ? 1 : 0),
          new Operator("NE", (a, b) -> a != b ? 1 : 0),
          new Operator("<", (a, b) -> a < b ? 1 : 0),
          new Operator("LE", (a, b) -> a <= b ? 1 : 0),
          new Operator(">", (a, b) -> a > b ? 1 : 0),
          new Operator(">=", (a, b) -> a >= b ? 1 : 0));
  private static final List<Operator> ARITHMETIC =
      List.of(
          new Operator("+", (a, b) -> a + b),
          new Operator("-", (a, b) -> a - b),
          new Operator("*", (a, b) -> a * b),
          new Operator("AND", (a, b) -> a != 0 && b != 0 ? 1 : 0),
          new Operator("OR", (a, b) -> a != 0 || b != 0 ? 1 : 0));
  private static final List<Operator> DIVISIONS =
      List.of(new Operator("/", (a, b) -> a / b), new Operator("MOD", (a, b) -> a % b));

  private record Operator(String text, IntBinaryOperator function) {}

  private record Expression(String text, IntSupplier value) {}

  /** A string, or a variable, whose value is then its key in the memory. */
  private record Text(String text, Supplier<String> value) {}

  private record Statement(String text, Runnable action) {}

  private record Dimension(int first, int count) {}

  /** What a routine declares, or the main program. */
  private static final class Block {
    final String name;
    final boolean isFunction;
    final List<String> parameters = new ArrayList<>();
    final List<String> variables = new ArrayList<>();
    final List<String> counters = new ArrayList<>();
    final List<Integer> labels = new ArrayList<>();
    final List<Block> routines = new ArrayList<>();
    Runnable body = () -> {};

    Block(String name, boolean isFunction) {
      this.name = name;
      this.isFunction = isFunction;
    }
  }

  private final Random random;
  private final List<Block> open = new ArrayList<>();
  private final Map<String, List<Dimension>> arrays = new HashMap<>();
  private final Map<String, Integer> memory = new HashMap<>();
  private final Map<String, String> strings = new HashMap<>(Map.of("s3", "", "s5", ""));
  private final StringBuilder printed = new StringBuilder();
  private final String text;
  private int serial;
  private int fuel = FUEL;

  RandomProgram(long seed) {
    random = new Random(seed);
    Block main = new Block("main", false);
    text =
        "VAR spent : BYTE; s3 : STRING[3]; s5 : STRING[5];\n"
            + array("a0")
            + array("a1")
            + Rig.SHOW.text()
            + "FUNCTION NotZero(n : BYTE) : BYTE; BEGIN NotZero := n + (n = 0) END;\n"
            + block(main)
            + ".\n";
    main.body.run();
  }

  String text() {
    return text;
  }

  String printed() {
    return printed.toString();
  }

  private String array(String name) {
    List<Dimension> shape =
        several(1, 3, () -> new Dimension(random.nextInt(-300, 300), random.nextInt(1, 7)));
    arrays.put(name, shape);
    String bounds =
        shape.stream().map(d -> d.first + ".." + (d.first + d.count - 1)).collect(joining(", "));
    return "VAR %s : ARRAY [%s] OF %s;\n".formatted(name, bounds, type());
  }

  /** The labels and counters are known only after the statements, but may be declared last. */
  private String block(Block block) {
    open.add(block);
    block.variables.addAll(several(1, 3, () -> name("v")));
    String declarations =
        "VAR " + typed(block.variables) + ";\n" + String.join("", routines(block));
    Statement body = sequence(several(3, 6, () -> statement(2)));
    block.body = body.action;
    open.remove(block);
    String late =
        Stream.concat(
                block.labels.stream().map(label -> "LABEL " + label + ";\n"),
                block.counters.stream().map(counter -> "VAR " + counter + " : BYTE;\n"))
            .collect(joining());
    String clear = block.variables.stream().map(v -> v + " := 0; ").collect(joining());
    String guard = open.isEmpty() ? "" : "spent := spent + 1; IF spent <= " + FUEL + " THEN ";
    return declarations + late + "BEGIN " + clear + guard + body.text + " END";
  }

  private List<String> routines(Block outer) {
    return switch (open.size()) {
      case 1 -> several(2, 3, () -> routine(outer));
      case 2, 3 -> several(0, 1, () -> routine(outer));
      default -> List.of();
    };
  }

  private String routine(Block outer) {
    Block block = new Block(name("r"), random.nextBoolean());
    outer.routines.add(block);
    block.parameters.addAll(several(0, 3, () -> name("p")));
    String parameters = block.parameters.isEmpty() ? "" : "(" + typed(block.parameters) + ")";
    String heading =
        block.isFunction
            ? "FUNCTION " + block.name + parameters + " : " + type()
            : "PROCEDURE " + block.name + parameters;
    return heading + ";\n" + block(block) + ";\n";
  }

  private Statement statement(int depth) {
    return switch (random.nextInt(depth == 0 ? 7 : 11)) {
      case 0, 1 -> assignment(variable());
      case 2 -> result();
      case 3 -> stringAssignment();
      case 4 -> callee(false).map(this::call).map(RandomProgram::forEffect).orElseGet(this::show);
      case 5, 6 -> show();
      case 7 -> choice(expression(2), statement(depth - 1), statement(depth - 1));
      case 8 -> loop(sequence(several(1, 2, () -> statement(depth - 1))));
      case 9 -> selection(expression(1), several(3, 3, () -> statement(depth - 1)));
      default -> skip(expression(1), statement(depth - 1));
    };
  }

  private static Statement forEffect(Expression call) {
    return new Statement(call.text, call.value::getAsInt);
  }

  private static Statement sequence(List<Statement> statements) {
    return new Statement(
        statements.stream().map(Statement::text).collect(joining(";\n", "BEGIN\n", "\nEND")),
        () -> statements.forEach(statement -> statement.action.run()));
  }

  private Statement show() {
    Expression e = expression(3);
    return new Statement(
        "Show(" + e.text + ")",
        () -> {
          int value = e.value.getAsInt();
          printed.append(value).append(' ');
        });
  }

  private Statement assignment(Text variable) {
    Expression e = expression(2);
    return new Statement(
        variable.text + " := " + e.text,
        () -> memory.put(variable.value.get(), e.value.getAsInt()));
  }

  /** Sets the result of one of the functions that are open. */
  private Statement result() {
    List<String> functions = open.stream().filter(b -> b.isFunction).map(b -> b.name).toList();
    return functions.isEmpty() ? show() : assignment(named(any(functions)));
  }

  /** The digit in a string variable's name is its capacity. */
  private Statement stringAssignment() {
    int capacity = random.nextBoolean() ? 3 : 5;
    String name = "s" + capacity;
    Text from =
        capacity == 5 && random.nextBoolean() ? new Text("'abcde'", () -> "abcde") : string(1);
    return new Statement(
        "BEGIN %1$s := %2$s; WRITE(0, %1$s, '.') END".formatted(name, from.text),
        () -> {
          String value = from.value.get();
          strings.put(name, value.substring(0, Math.min(capacity, value.length())));
          printed.append(strings.get(name)).append('.');
        });
  }

  private static Statement choice(Expression test, Statement yes, Statement no) {
    return new Statement(
        "IF %s THEN %s\nELSE %s".formatted(test.text, yes.text, no.text),
        () -> (test.value.getAsInt() != 0 ? yes : no).action.run());
  }

  private Statement loop(Statement body) {
    String counter = name("i");
    innermost().counters.add(counter);
    int times = random.nextInt(4);
    return new Statement(
        "BEGIN %1$s := %2$d; WHILE %1$s DO BEGIN %3$s; %1$s := %1$s - 1 END END"
            .formatted(counter, times, body.text),
        () -> IntStream.range(0, times).forEach(i -> body.action.run()));
  }

  private static Statement selection(Expression e, List<Statement> arms) {
    return new Statement(
        "CASE %s MOD 4 OF\n0 : %s;\n3, 1 : %s;\nELSE %s END"
            .formatted(e.text, arms.get(0).text, arms.get(1).text, arms.get(2).text),
        () -> {
          int value = e.value.getAsInt() % 4;
          arms.get(value == 0 ? 0 : value == 1 || value == 3 ? 1 : 2).action.run();
        });
  }

  private Statement skip(Expression test, Statement skipped) {
    int label = ++serial;
    innermost().labels.add(label);
    return new Statement(
        "BEGIN IF %s THEN GOTO %d; %s; %2$d: END".formatted(test.text, label, skipped.text),
        () -> {
          if (test.value.getAsInt() == 0) {
            skipped.action.run();
          }
        });
  }

  /** A factor: whatever has an operator is in parentheses. */
  private Expression expression(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 10)) {
      case 0 -> constant(random.nextBoolean() ? any(EDGES) : random.nextInt(0x8000));
      case 1 -> load(scalar());
      case 2 -> load(element());
      case 3, 4 -> binary(expression(depth - 1), any(ARITHMETIC), expression(depth - 1));
      case 5 -> binary(expression(depth - 1), any(DIVISIONS), notZero(expression(depth - 1)));
      case 6 -> binary(expression(depth - 1), any(RELATIONS), expression(depth - 1));
      case 7 -> unary(expression(depth - 1));
      case 8 -> ofStrings(string(2), string(2));
      default -> callee(true).map(this::call).orElseGet(() -> expression(0));
    };
  }

  private static Expression constant(int value) {
    return new Expression(value < 0 ? "(" + value + ")" : String.valueOf(value), () -> value);
  }

  private Expression load(Text variable) {
    return new Expression(variable.text, () -> memory.getOrDefault(variable.value.get(), 0));
  }

  private static Expression binary(Expression left, Operator operator, Expression right) {
    return new Expression(
        "(" + left.text + " " + operator.text + " " + right.text + ")",
        () -> (short) operator.function.applyAsInt(left.value.getAsInt(), right.value.getAsInt()));
  }

  private Expression unary(Expression e) {
    return random.nextBoolean()
        ? new Expression("(-" + e.text + ")", () -> (short) -e.value.getAsInt())
        : new Expression("(NOT " + e.text + ")", () -> e.value.getAsInt() == 0 ? 1 : 0);
  }

  private static Expression notZero(Expression e) {
    return new Expression(
        "NotZero(" + e.text + ")",
        () -> {
          int value = e.value.getAsInt();
          return value == 0 ? 1 : value;
        });
  }

  private Expression ofStrings(Text left, Text right) {
    if (random.nextInt(4) == 0) {
      return new Expression("LENGTH(" + left.text + ")", () -> left.value.get().length());
    }
    Operator relation = any(RELATIONS);
    return new Expression(
        "(" + left.text + " " + relation.text + " " + right.text + ")",
        () -> relation.function.applyAsInt(left.value.get().compareTo(right.value.get()), 0));
  }

  /** A literal, with so many chances to one against a variable. */
  private Text string(int odds) {
    if (random.nextInt(odds + 1) == 0) {
      String name = random.nextBoolean() ? "s3" : "s5";
      return new Text(name, () -> strings.get(name));
    }
    String word = any(WORDS);
    return new Text("'" + word + "'", () -> word);
  }

  private Optional<Block> callee(boolean isFunction) {
    List<Block> visible =
        open.stream()
            .flatMap(block -> block.routines.stream())
            .filter(routine -> routine.isFunction == isFunction)
            .toList();
    return visible.isEmpty() ? Optional.empty() : Optional.of(any(visible));
  }

  private Expression call(Block routine) {
    List<Expression> arguments = routine.parameters.stream().map(p -> expression(1)).toList();
    String list = arguments.stream().map(Expression::text).collect(joining(", ", "(", ")"));
    return new Expression(
        routine.name + (arguments.isEmpty() ? "" : list),
        () -> enter(routine, arguments.stream().map(e -> e.value.getAsInt()).toList()));
  }

  private int enter(Block routine, List<Integer> arguments) {
    Map<String, Integer> saved = new HashMap<>();
    Stream.of(List.of(routine.name), routine.parameters, routine.variables)
        .flatMap(List::stream)
        .forEach(name -> saved.put(name, memory.put(name, 0)));
    for (int i = 0; i < arguments.size(); i++) {
      memory.put(routine.parameters.get(i), arguments.get(i));
    }
    if (fuel-- > 0) {
      routine.body.run();
    }
    int result = memory.get(routine.name);
    memory.putAll(saved);
    return result;
  }

  private Text variable() {
    return random.nextInt(3) == 0 ? element() : scalar();
  }

  private Text scalar() {
    Block block = any(open);
    return named(any(Stream.concat(block.parameters.stream(), block.variables.stream()).toList()));
  }

  private static Text named(String name) {
    return new Text(name, () -> name);
  }

  private Text element() {
    String name = "a" + random.nextInt(2);
    List<Expression> subscripts = arrays.get(name).stream().map(this::subscript).toList();
    return new Text(
        name + subscripts.stream().map(Expression::text).collect(joining(", ", "[", "]")),
        () -> name + subscripts.stream().map(e -> e.value.getAsInt()).toList());
  }

  /** {@code first + (e MOD count + count) MOD count}, which is within the bounds. */
  private Expression subscript(Dimension dimension) {
    Operator plus = ARITHMETIC.get(0);
    Operator mod = DIVISIONS.get(1);
    Expression count = constant(dimension.count);
    Expression positive = binary(binary(expression(0), mod, count), plus, count);
    return binary(constant(dimension.first), plus, binary(positive, mod, count));
  }

  private Block innermost() {
    return open.get(open.size() - 1);
  }

  private String typed(List<String> names) {
    return names.stream().map(name -> name + " : " + type()).collect(joining("; "));
  }

  private String type() {
    return random.nextBoolean() ? "BYTE" : "INTEGER";
  }

  private String name(String stem) {
    return stem + ++serial;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private <T> List<T> several(int least, int most, Supplier<T> maker) {
    return IntStream.range(0, random.nextInt(least, most + 1)).mapToObj(i -> maker.get()).toList();
  }
}
