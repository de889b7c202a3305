package hopstrap.toolchain.c02;

import static hopstrap.toolchain.c02.Values.PLACE;
import static hopstrap.toolchain.c02.Values.PLAIN;
import static hopstrap.toolchain.c02.Values.TERM;
import static hopstrap.toolchain.c02.Values.VARIABLE;
import static hopstrap.toolchain.c02.Values.condition;
import static hopstrap.toolchain.c02.Values.element;
import static hopstrap.toolchain.c02.Values.expression;
import static hopstrap.toolchain.c02.Values.value;
import static java.util.stream.Collectors.joining;
import static net.jqwik.api.Arbitraries.lazyOf;
import static net.jqwik.api.Arbitraries.of;
import static net.jqwik.api.Arbitraries.oneOf;
import static net.jqwik.api.Combinators.combine;

import hopstrap.toolchain.c02.Values.Condition;
import hopstrap.toolchain.c02.Values.Operator;
import hopstrap.toolchain.c02.Values.Place;
import hopstrap.toolchain.c02.Values.Value;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;

/** Random statements, each a text together with its meaning. */
final class Statements {
  enum Flow {
    NEXT,
    BREAK,
    CONTINUE
  }

  record Statement(String text, Function<State, Flow> run) {}

  private static final List<Operator> POSTFIXES =
      List.of(
          new Operator("++", (a, one) -> a + one),
          new Operator("--", (a, one) -> a - one),
          new Operator("<<", (a, one) -> a << one),
          new Operator(">>", (a, one) -> a >> one));

  private static final Arbitrary<Character> REGISTER_NAME = of('A', 'X', 'Y');
  private static final Arbitrary<Value> REGISTER =
      REGISTER_NAME.map(name -> new Place("" + name, any -> State.register(name)).read());

  private Statements() {}

  /** Of the bootstrap subset. Most are simple, so that the nesting comes to an end. */
  static Arbitrary<Statement> statement() {
    return lazyOf(
        () -> expression().map(Statements::show),
        () -> combine(PLACE, value()).as(Statements::assignment),
        () -> combine(PLACE, value()).as(Statements::assignment),
        () -> combine(REGISTER_NAME, expression(), value()).as(Statements::throughRegister),
        () -> combine(REGISTER_NAME, expression(), value()).as(Statements::throughRegister),
        () -> combine(PLACE, of(POSTFIXES)).as(Statements::postOperation),
        () -> combine(PLACE, expression()).as(Statements::pushAndPop),
        () -> combine(condition(), of(Flow.BREAK, Flow.CONTINUE)).as(Statements::leap),
        () -> combine(condition(), body(), body()).as(Statements::ifElse),
        () -> combine(condition(), body(), statement()).as(Statements::elseOne),
        () -> combine(expression(), TERM.list().ofSize(3), arms()).as(Statements::select),
        () ->
            oneOf(
                combine(condition(), body()).as(Statements::whileLoop),
                combine(condition(), body()).as(Statements::doLoop),
                combine(VARIABLE, TERM, condition(), body()).as(Statements::forLoop)));
  }

  /** A store that waits for a call, and has another subscript each time that it is reached. */
  static Arbitrary<Statement> descent() {
    return combine(VARIABLE, REGISTER_NAME, Values.CALL)
        .as(
            (variable, register, call) ->
                block(
                    List.of(
                        postOperation(variable, POSTFIXES.get(0)),
                        throughRegister(register, variable.read(), call)),
                    " "));
  }

  /** Of the later language: a computed subscript in a target, and registers as arguments. */
  static Arbitrary<Statement> later() {
    Arbitrary<Value> any = oneOf(REGISTER, REGISTER, PLAIN);
    Arbitrary<Value> second = oneOf(any, TERM, REGISTER.map(it -> element(it).read()));
    Arbitrary<List<Value>> arguments = combine(any, second, any).as(List::of);
    Arbitrary<List<Value>> loads = PLAIN.list().ofSize(3);
    return oneOf(
        combine(expression(), TERM, value()).as(Statements::computedSubscript),
        combine(loads, arguments).as(Statements::passing),
        combine(loads, any, second).as((first, a, y) -> loading(first, show(Values.mix(a, y)))));
  }

  static Statement block(List<Statement> all, String gap) {
    return new Statement(
        all.stream().map(Statement::text).collect(joining(gap)),
        state -> {
          Flow flow = Flow.NEXT;
          for (int i = 0; i < all.size() && flow == Flow.NEXT; i++) {
            flow = all.get(i).run().apply(state);
          }
          return flow;
        });
  }

  static Statement simple(String text, Consumer<State> effect) {
    return new Statement(
        text,
        state -> {
          effect.accept(state);
          return Flow.NEXT;
        });
  }

  private static Arbitrary<Statement> body() {
    return combine(statement().list().ofMaxSize(2), of(" ", "\n", " /* */\n"))
        .as(Statements::block);
  }

  private static Arbitrary<List<Statement>> arms() {
    return body().list().ofSize(3);
  }

  private static Statement show(Value value) {
    return simple("show(" + value.text() + ");", state -> state.show(value.in(state)));
  }

  private static Statement assignment(Place place, Value value) {
    return simple(place.text() + " = " + value.text() + ";", storing(place, value));
  }

  private static Statement pushAndPop(Place place, Value value) {
    String text = "push " + value.text() + ", 0; pop *, " + place.text() + ";";
    return simple(text, storing(place, value));
  }

  private static Statement postOperation(Place place, Operator operator) {
    Value result = new Value("", state -> operator.apply().applyAsInt(place.read().in(state), 1));
    return simple(place.text() + operator.text() + ";", storing(place, result));
  }

  /** A variable that is a target's subscript is read after the value. */
  private static Consumer<State> storing(Place place, Value value) {
    return state -> {
      int stored = value.in(state);
      state.cells[place.cell().applyAsInt(state)] = stored;
    };
  }

  private static Statement throughRegister(char register, Value subscript, Value value) {
    String text = "%1$s = %2$s; r[%1$s] = %3$s;";
    return simple(
        text.formatted(register, subscript.text(), value.text()), keeping(subscript, value));
  }

  private static Statement computedSubscript(Value left, Value right, Value value) {
    Value subscript =
        new Value(left.text() + " + " + right.text(), state -> left.in(state) + right.in(state));
    return simple(
        element(subscript).text() + " = " + value.text() + ";", keeping(subscript, value));
  }

  /** Any other subscript is found before it, and must outlast every call. */
  private static Consumer<State> keeping(Value subscript, Value value) {
    return state -> state.cells[State.ARRAY + subscript.in(state)] = value.in(state);
  }

  /** Shows three arguments as they arrive. */
  private static Statement passing(List<Value> loads, List<Value> arguments) {
    return loading(
        loads,
        simple(
            arguments.stream().map(Value::text).collect(joining(", ", "show3(", ");")),
            state -> state.show(arguments.stream().mapToInt(it -> it.in(state)).toArray())));
  }

  /** Gives X, Y and A values for a statement to read. */
  private static Statement loading(List<Value> loads, Statement reader) {
    return block(
        List.of(load('X', loads.get(0)), load('Y', loads.get(1)), load('A', loads.get(2)), reader),
        " ");
  }

  private static Statement load(char register, Value value) {
    return assignment(new Place("" + register, any -> State.register(register)), value);
  }

  private static Statement leap(Condition condition, Flow flow) {
    return new Statement(
        "if (" + condition.text() + ") " + flow + ";",
        state -> condition.holds().test(state) ? flow : Flow.NEXT);
  }

  private static Statement ifElse(Condition condition, Statement then, Statement otherwise) {
    return choice(condition, then, otherwise, otherwise.text().isEmpty() ? "" : " else { %s }");
  }

  /** An if after the else needs no braces, and makes a chain. */
  private static Statement elseOne(Condition condition, Statement then, Statement one) {
    return choice(condition, then, one, one.text().startsWith("if") ? " else %s" : " else { %s }");
  }

  private static Statement choice(
      Condition condition, Statement then, Statement otherwise, String tail) {
    return new Statement(
        "if (%s) { %s }".formatted(condition.text(), then.text())
            + tail.formatted(otherwise.text()),
        state -> (condition.holds().test(state) ? then : otherwise).run().apply(state));
  }

  private static Statement select(Value selector, List<Value> terms, List<Statement> arms) {
    return new Statement(
        "select (%s & 3) { case %s: %s case %s, %s: %s default: %s }"
            .formatted(
                selector.text(),
                terms.get(0).text(),
                arms.get(0).text(),
                terms.get(1).text(),
                terms.get(2).text(),
                arms.get(1).text(),
                arms.get(2).text()),
        state -> {
          int selected = selector.in(state) & 3;
          int match = terms.stream().map(term -> term.in(state)).toList().indexOf(selected);
          Flow flow = arms.get(match < 0 ? 2 : Math.min(match, 1)).run().apply(state);
          return flow == Flow.BREAK ? Flow.NEXT : flow;
        });
  }

  private static Statement whileLoop(Condition condition, Statement body) {
    return simple(
        "while (burn() and %s) { %s }".formatted(condition.text(), body.text()),
        state -> repeat(state, condition, body, simple("", any -> {})));
  }

  private static Statement doLoop(Condition condition, Statement body) {
    return simple(
        "do { %s } while (burn() and %s);".formatted(body.text(), condition.text()),
        state -> {
          if (body.run().apply(state) != Flow.BREAK) {
            whileLoop(condition, body).run().apply(state);
          }
        });
  }

  private static Statement forLoop(
      Place counter, Value first, Condition condition, Statement body) {
    Statement start = assignment(counter, first);
    return simple(
        "for (%s burn() and %s; %s++) { %s }"
            .formatted(start.text(), condition.text(), counter.text(), body.text()),
        state -> {
          start.run().apply(state);
          repeat(state, condition, body, postOperation(counter, POSTFIXES.get(0)));
        });
  }

  private static void repeat(State state, Condition condition, Statement body, Statement step) {
    while (state.burn() && condition.holds().test(state) && body.run().apply(state) != Flow.BREAK) {
      step.run().apply(state);
    }
  }
}
