package hopstrap.toolchain.c02;

import static hopstrap.toolchain.c02.Statements.block;
import static hopstrap.toolchain.c02.Statements.simple;
import static hopstrap.toolchain.c02.Statements.statement;
import static net.jqwik.api.Arbitraries.oneOf;
import static net.jqwik.api.Combinators.combine;

import hopstrap.toolchain.c02.Statements.Statement;
import hopstrap.toolchain.c02.Values.Value;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;

/** A random program, with two functions that call themselves and each other. */
record RandomProgram(Function f, Function g, Statement main) {
  record Function(Statement body, Value result) {
    String text() {
      return "{ if (!burn()) return v0;\n" + body.text() + "\nreturn " + result.text() + "; }";
    }

    int call(State state) {
      if (!state.burn()) {
        return state.cells[0];
      }
      body.run().apply(state);
      return result.in(state);
    }
  }

  private static final int FUEL = 6;
  private static final Statement REFUEL = simple("fuel = " + FUEL + ";", it -> it.fuel = FUEL);

  static Arbitrary<RandomProgram> ofTheSubset() {
    return of(statement());
  }

  static Arbitrary<RandomProgram> ofTheLaterLanguage() {
    return of(oneOf(statement(), Statements.later()));
  }

  /** F calls g before that is defined, which keeps no subscript once f has pushed. */
  private static Arbitrary<RandomProgram> of(Arbitrary<Statement> statement) {
    Arbitrary<Statement> any =
        oneOf(statement, statement, statement, Statements.descent()).map(RandomProgram::enclosed);
    return combine(
            function(any.filter(it -> !it.text().contains("push"))),
            function(any),
            lines(any.map(it -> block(List.of(REFUEL, it), " ")), 16))
        .as(RandomProgram::new);
  }

  private static Arbitrary<Function> function(Arbitrary<Statement> statement) {
    return combine(lines(statement, 5), Values.expression()).as(Function::new);
  }

  private static Arbitrary<Statement> lines(Arbitrary<Statement> statement, int most) {
    return statement.list().ofMaxSize(most).map(all -> block(all, "\n"));
  }

  /** Gives a break or a continue a loop to leave. */
  private static Statement enclosed(Statement statement) {
    return statement.text().matches("(?s).*(BREAK|CONTINUE).*")
        ? simple("do { " + statement.text() + " } while (0);", statement.run()::apply)
        : statement;
  }

  /** What it must print. It ends with its variables, and the elements that are not 0. */
  String printed() {
    State state = new State();
    state.functions.put("f", f::call);
    state.functions.put("g", g::call);
    state.cells[0] = 1;
    state.cells[1] = 128;
    main.run().apply(state);
    Arrays.stream(state.cells, 0, State.VARIABLES).forEach(state::show);
    for (int i = 0; i < 256; i++) {
      if (state.cells[State.ARRAY + i] != 0) {
        state.show(i, state.cells[State.ARRAY + i], 0);
      }
    }
    return String.join(" ", state.printed);
  }

  /** Its text, which is what jqwik then shows of a program that has failed. */
  @Override
  public String toString() {
    return """
    #define K 200
    char v0 = 1, v1 = 128; zeropage char v2; char v3, fuel, r[255], p, q;
    char mix(p, q) { return p + p ^ q; }
    char burn() { if (!fuel) return 0; fuel--; return 1; }
    char f() %s
    char g() %s
    void main() {
    v2 = 0;
    %s
    show(v0); show(v1); show(v2); show(v3);
    p = 0; do { if (r[p]) show3(p, r[p], 0); p++; } while (p);
    }
    """
        .formatted(f.text(), g.text(), main.text());
  }
}
