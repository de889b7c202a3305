package hopstrap.toolchain.c02;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.IntBinaryOperator;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A random program of the bootstrap subset, and what it must print. Each rule gives its text
 * together with its meaning in plain Java, which knows nothing of the 6502.
 */
final class RandomProgram {
  private enum Flow {
    NEXT,
    BREAK,
    CONTINUE
  }

  private record Place(String text, IntSupplier cell) {}

  private record Value(String text, IntSupplier value) {}

  private record Condition(String text, BooleanSupplier holds) {}

  private record Statement(String text, Supplier<Flow> run) {}

  private record Operator(String text, IntBinaryOperator apply) {}

  private static final List<Operator> INFIXES =
      List.of(
          new Operator("+", (a, b) -> a + b),
          new Operator("-", (a, b) -> a - b),
          new Operator("&", (a, b) -> a & b),
          new Operator("|", (a, b) -> a | b),
          new Operator("!", (a, b) -> a | b),
          new Operator("^", (a, b) -> a ^ b));
  private static final List<Operator> POSTFIXES =
      List.of(
          new Operator("++", (a, b) -> a + 1),
          new Operator("--", (a, b) -> a - 1),
          new Operator("<<", (a, b) -> a << 1),
          new Operator(">>", (a, b) -> a >> 1));
  private static final List<String> COMPARATORS = List.of("=", "==", "<>", "<", "<=", ">", ">=");

  /** The cells: v0 to v3, a counter n0 to n2 for each depth, and the array r. */
  private static final int COUNTERS = 4;

  private static final int DEPTH = 3;
  private static final int ARRAY = COUNTERS + DEPTH;

  private final int[] cells = new int[ARRAY + 256];
  private final List<String> printed = new ArrayList<>();
  private final Random random;
  private final String text;

  RandomProgram(long seed) {
    random = new Random(seed);
    Statement body = block(0, false, 10);
    text =
        """
        #define K 200
        char v0 = 1, v1 = 128; zeropage char v2; char v3, n0, n1, n2, r[255], p, q;
        char mix(p, q) { return p + p ^ q; }
        void main() {
        %s
        show(v0); show(v1); show(v2); show(v3);
        }
        """
            .formatted(body.text());
    cells[0] = 1;
    cells[1] = 128;
    body.run().get();
    IntStream.range(0, COUNTERS).forEach(cell -> print(cells[cell]));
  }

  String text() {
    return text;
  }

  String printed() {
    return String.join(" ", printed);
  }

  private Statement block(int depth, boolean inLoop, int length) {
    List<Statement> all =
        IntStream.range(0, length).mapToObj(i -> statement(depth, inLoop)).toList();
    return new Statement(
        all.stream().map(Statement::text).collect(joining(pick(List.of("\n", " ", " /* */\n")))),
        () -> {
          Flow flow = Flow.NEXT;
          for (int i = 0; i < length && flow == Flow.NEXT; i++) {
            flow = all.get(i).run().get();
          }
          return flow;
        });
  }

  private Statement body(int depth, boolean inLoop) {
    Statement block = block(depth + 1, inLoop, 1 + random.nextInt(3));
    return new Statement("{ " + block.text() + " }", block.run());
  }

  private Statement statement(int depth, boolean inLoop) {
    return switch (random.nextInt(depth < DEPTH ? 11 : 7)) {
      case 0, 1 -> assignment(expression());
      case 2 -> assignment(shortcutIf());
      case 3 -> postOperation();
      case 4 -> pushAndPop();
      case 5 -> inLoop ? leap() : show();
      case 6 -> show();
      case 7, 8 -> ifElse(depth, inLoop);
      case 9 -> loop(depth);
      default -> select(depth, inLoop);
    };
  }

  private Statement show() {
    Value value = expression();
    return simple("show(" + value.text() + ");", () -> print(value.value().getAsInt()));
  }

  /** A third of the assignments hold their subscript in a register while the value is computed. */
  private Statement assignment(Value value) {
    if (random.nextInt(3) > 0) {
      return store(place(), "%s = " + value.text().replace("%", "%%") + ";", value);
    }
    Value index = expression();
    String register = pick(List.of("A", "X", "Y"));
    String text = "%1$s = %2$s; r[%1$s]".formatted(register, index.text());
    Place place = new Place(text, () -> ARRAY + index.value().getAsInt());
    return store(place, "%s = " + value.text().replace("%", "%%") + ";", value);
  }

  private Statement pushAndPop() {
    Value value = expression();
    return store(place(), "push " + value.text().replace("%", "%%") + ", 0; pop *, %s;", value);
  }

  private Statement postOperation() {
    Place place = place();
    Operator operator = pick(POSTFIXES);
    IntSupplier result = () -> operator.apply().applyAsInt(cells[place.cell().getAsInt()], 0);
    return store(place, "%s" + operator.text() + ";", new Value("", result));
  }

  private Statement store(Place place, String form, Value value) {
    return simple(
        form.formatted(place.text()),
        () -> cells[place.cell().getAsInt()] = value.value().getAsInt() & 0xFF);
  }

  private Statement leap() {
    Condition condition = condition();
    Flow flow = random.nextBoolean() ? Flow.BREAK : Flow.CONTINUE;
    return new Statement(
        "if (" + condition.text() + ") " + flow + ";",
        () -> condition.holds().getAsBoolean() ? flow : Flow.NEXT);
  }

  private Statement ifElse(int depth, boolean inLoop) {
    Condition condition = condition();
    Statement then = body(depth, inLoop);
    Statement otherwise =
        switch (random.nextInt(4)) {
          case 0 -> body(depth, inLoop);
          case 1 -> ifElse(depth, inLoop);
          default -> simple("", () -> {});
        };
    String tail = otherwise.text().isEmpty() ? "" : " else " + otherwise.text();
    return new Statement(
        "if (" + condition.text() + ") " + then.text() + tail,
        () -> (condition.holds().getAsBoolean() ? then : otherwise).run().get());
  }

  /** Three ways to run a body with its counter going from 1 to the limit. */
  private Statement loop(int depth) {
    int limit = 1 + random.nextInt(4);
    Statement body = body(depth, true);
    String form =
        pick(
            List.of(
                "for (%1$s = 1; %1$s <= %2$d; %1$s++) { %3$s } %1$s = 0;",
                "%1$s = 0; while (%2$d > %1$s) { %1$s++; %3$s } %1$s = 0;",
                "%1$s = 0; do { %1$s++; %3$s } while (%1$s <> %2$d); %1$s = 0;"));
    return simple(
        form.formatted("n" + depth, limit, inside(body)),
        () -> {
          for (int count = 1; count <= limit; count++) {
            cells[COUNTERS + depth] = count;
            if (body.run().get() == Flow.BREAK) {
              break;
            }
          }
          cells[COUNTERS + depth] = 0;
        });
  }

  private Statement select(int depth, boolean inLoop) {
    Value selector = expression();
    List<Value> terms = List.of(term(), term(), term());
    List<Statement> arms = List.of(body(depth, inLoop), body(depth, inLoop), body(depth, inLoop));
    return new Statement(
        "select (%s & 3) { case %s: %s case %s, %s: %s default: %s }"
            .formatted(
                selector.text(),
                terms.get(0).text(),
                inside(arms.get(0)),
                terms.get(1).text(),
                terms.get(2).text(),
                inside(arms.get(1)),
                inside(arms.get(2))),
        () -> {
          List<Integer> values = terms.stream().map(term -> term.value().getAsInt()).toList();
          int match = values.indexOf(selector.value().getAsInt() & 3);
          Flow flow = arms.get(match < 0 ? 2 : Math.min(match, 1)).run().get();
          return flow == Flow.BREAK ? Flow.NEXT : flow;
        });
  }

  private Value shortcutIf() {
    Condition condition = condition();
    Value then = expression();
    Value otherwise = expression();
    return new Value(
        "(" + condition.text() + ") ? " + then.text() + " : " + otherwise.text(),
        () -> (condition.holds().getAsBoolean() ? then : otherwise).value().getAsInt());
  }

  /** The first test that can decide the whole does so, as if the rest stood in parentheses. */
  private Condition condition() {
    Condition plain = test();
    Condition first =
        random.nextInt(4) > 0
            ? plain
            : new Condition("!" + plain.text(), () -> !plain.holds().getAsBoolean());
    if (random.nextInt(3) > 0) {
      return first;
    }
    Condition rest = condition();
    boolean or = random.nextBoolean();
    return new Condition(
        first.text() + (or ? " or " : " and ") + rest.text(),
        () -> first.holds().getAsBoolean() == or ? or : rest.holds().getAsBoolean());
  }

  private Condition test() {
    Value left = expression();
    Value right = term();
    String tail = pick(random.nextInt(3) == 0 ? List.of("", ":+", ":-") : COMPARATORS);
    return new Condition(
        left.text() + " " + tail + (COMPARATORS.contains(tail) ? " " + right.text() : ""),
        () -> {
          int a = left.value().getAsInt();
          int b = right.value().getAsInt();
          return switch (tail) {
            case "" -> a != 0;
            case ":+" -> a < 128;
            case ":-" -> a >= 128;
            case "<>" -> a != b;
            case "<" -> a < b;
            case "<=" -> a <= b;
            case ">" -> a > b;
            case ">=" -> a >= b;
            default -> a == b;
          };
        });
  }

  private Value expression() {
    int choice = random.nextInt(10);
    if (choice < 5) {
      return term();
    }
    Value left = choice == 5 ? new Value("", () -> 0) : expression();
    Value right = term();
    Operator operator = choice == 5 ? INFIXES.get(1) : pick(INFIXES);
    IntSupplier a = left.value();
    IntSupplier b = right.value();
    if (choice == 6) {
      return new Value(
          "mix(" + left.text() + ", " + right.text() + ")",
          () -> (2 * a.getAsInt() ^ b.getAsInt()) & 0xFF);
    }
    return new Value(
        left.text() + " " + operator.text() + " " + right.text(),
        () -> operator.apply().applyAsInt(a.getAsInt(), b.getAsInt()) & 0xFF);
  }

  private Value term() {
    int number = random.nextInt(random.nextBoolean() ? 4 : 256);
    Place place = place();
    int depth = random.nextInt(DEPTH);
    return switch (random.nextInt(10)) {
      case 0, 1 -> new Value(String.valueOf(number), () -> number);
      case 2 -> new Value("$" + Integer.toHexString(number), () -> number);
      case 3 -> new Value("%" + Integer.toBinaryString(number), () -> number);
      case 4 -> pick(List.of(new Value("#K", () -> 200), new Value("'a'", () -> 97)));
      case 5 -> new Value("n" + depth, () -> cells[COUNTERS + depth]);
      default -> new Value(place.text(), () -> cells[place.cell().getAsInt()]);
    };
  }

  private Place place() {
    int n = random.nextInt(COUNTERS);
    return switch (random.nextInt(5)) {
      case 0 -> new Place("r[" + n + "]", () -> ARRAY + n);
      case 1 -> new Place("r[v" + n + "]", () -> ARRAY + cells[n]);
      default -> new Place("v" + n, () -> n);
    };
  }

  private static String inside(Statement body) {
    return body.text().substring(1, body.text().length() - 1);
  }

  private static Statement simple(String text, Runnable effect) {
    return new Statement(
        text,
        () -> {
          effect.run();
          return Flow.NEXT;
        });
  }

  private void print(int value) {
    printed.add("%02X".formatted(value));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
