package hopstrap.toolchain.c02;

import static net.jqwik.api.Arbitraries.integers;
import static net.jqwik.api.Arbitraries.lazyOf;
import static net.jqwik.api.Arbitraries.of;
import static net.jqwik.api.Arbitraries.oneOf;
import static net.jqwik.api.Combinators.combine;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import net.jqwik.api.Arbitrary;

/**
 * Random terms, expressions and conditions. Each rule gives a text together with its meaning. The
 * plainest choice comes first, since jqwik shrinks towards that.
 */
final class Values {
  record Place(String text, ToIntFunction<State> cell) {
    Value read() {
      return new Value(text, state -> state.cells[cell.applyAsInt(state)]);
    }
  }

  record Value(String text, ToIntFunction<State> meaning) {
    int in(State state) {
      return meaning.applyAsInt(state) & 0xFF;
    }
  }

  record Condition(String text, Predicate<State> holds) {}

  record Operator(String text, IntBinaryOperator apply) {}

  private static final Operator MINUS = new Operator("-", (a, b) -> a - b);
  private static final List<Operator> INFIXES =
      List.of(
          new Operator("+", (a, b) -> a + b),
          MINUS,
          new Operator("&", (a, b) -> a & b),
          new Operator("|", (a, b) -> a | b),
          new Operator("!", (a, b) -> a | b),
          new Operator("^", (a, b) -> a ^ b));

  private static final Arbitrary<Integer> INDEX = integers().between(0, State.VARIABLES - 1);

  static final Arbitrary<Place> VARIABLE = INDEX.map(n -> new Place("v" + n, state -> n));

  private static final Arbitrary<Place> FIXED =
      oneOf(VARIABLE, VARIABLE, INDEX.map(n -> new Place("r[" + n + "]", any -> State.ARRAY + n)));

  static final Arbitrary<Place> PLACE =
      oneOf(FIXED, FIXED, VARIABLE.map(variable -> element(variable.read())));

  private static final Arbitrary<Value> LITERAL =
      oneOf(
          combine(oneOf(INDEX, integers().between(0, 255)), of(10, 16, 2)).as(Values::literal),
          of(new Value("#K", any -> 200), new Value("'a'", any -> 97)));

  /** A term that takes no register to reach. */
  static final Arbitrary<Value> PLAIN = oneOf(LITERAL, FIXED.map(Place::read));

  static final Arbitrary<Value> TERM = oneOf(LITERAL, PLACE.map(Place::read));

  static final Arbitrary<Value> CALL = of("f", "g").map(Values::call);

  private Values() {}

  static Place element(Value subscript) {
    return new Place("r[" + subscript.text() + "]", state -> State.ARRAY + subscript.in(state));
  }

  static Arbitrary<Value> expression() {
    return lazyOf(
        () -> TERM,
        () -> TERM,
        () -> TERM.map(term -> infix(new Value("", any -> 0), MINUS, term)),
        () -> CALL,
        () -> CALL,
        () -> combine(expression(), TERM).as(Values::mix),
        () -> combine(expression(), of(INFIXES), TERM).as(Values::infix),
        () -> combine(expression(), of(INFIXES), TERM).as(Values::infix));
  }

  /** What an assignment may have on its right. */
  static Arbitrary<Value> value() {
    return oneOf(
        expression(),
        expression(),
        combine(condition(), expression(), expression()).as(Values::shortcutIf));
  }

  static Arbitrary<Condition> condition() {
    return lazyOf(
        Values::test,
        Values::test,
        () -> combine(test(), of("and", "or"), condition()).as(Values::join));
  }

  private static Arbitrary<Condition> test() {
    Arbitrary<String> tail = of("", ":+", ":-", "=", "==", "<>", "<", "<=", ">", ">=");
    return combine(of("", "!"), expression(), tail, TERM).as(Values::test);
  }

  private static Condition test(String not, Value left, String tail, Value right) {
    boolean compares = !tail.isEmpty() && !tail.startsWith(":");
    return new Condition(
        not + left.text() + " " + tail + (compares ? " " + right.text() : ""),
        state -> holds(left.in(state), tail, right.in(state)) == not.isEmpty());
  }

  private static boolean holds(int a, String tail, int b) {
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
  }

  /** The first test that can decide the whole does so, as if the rest stood in parentheses. */
  private static Condition join(Condition first, String word, Condition rest) {
    return new Condition(
        first.text() + " " + word + " " + rest.text(),
        word.equals("or") ? first.holds().or(rest.holds()) : first.holds().and(rest.holds()));
  }

  private static Value literal(int number, int radix) {
    String mark = radix == 10 ? "" : radix == 16 ? "$" : "%";
    return new Value(mark + Integer.toString(number, radix), any -> number);
  }

  private static Value infix(Value left, Operator operator, Value right) {
    return new Value(
        left.text() + " " + operator.text() + " " + right.text(),
        state -> operator.apply().applyAsInt(left.in(state), right.in(state)));
  }

  private static Value call(String function) {
    return new Value(function + "()", state -> state.functions.get(function).applyAsInt(state));
  }

  static Value mix(Value left, Value right) {
    return new Value(
        "mix(" + left.text() + ", " + right.text() + ")",
        state -> 2 * left.in(state) ^ right.in(state));
  }

  private static Value shortcutIf(Condition condition, Value then, Value otherwise) {
    return new Value(
        "(" + condition.text() + ") ? " + then.text() + " : " + otherwise.text(),
        state -> (condition.holds().test(state) ? then : otherwise).in(state));
  }
}
