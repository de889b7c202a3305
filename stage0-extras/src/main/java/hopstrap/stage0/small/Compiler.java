package hopstrap.stage0.small;

import hopstrap.stage0.Line;
import hopstrap.stage0.small.Symbol.Variable;
import java.util.List;

/**
 * Translates Small to OSI assembly language for the Atari, in two passes. The text holds the
 * procedures, the main block, the run-time routines and the variables, in that order.
 */
public final class Compiler {
  private Compiler() {}

  public static List<Line> compile(List<Line> source) {
    Symbols symbols = new Symbols();
    Scanner first = new Scanner(source);
    new Declarations(first, symbols, new Output(first, 0), /* firstPass= */ true).program();

    Scanner scan = new Scanner(source);
    Output out = new Output(scan, symbols.count());
    out.emit("*=$2000");
    out.emit("JMP START");
    new Declarations(scan, symbols, out, /* firstPass= */ false).program();
    RunTime.lines().forEach(out::copy);
    storage(symbols, out);
    return out.lines();
  }

  /** The variables take no room in the program's file. The run-time clears them. */
  private static void storage(Symbols symbols, Output out) {
    out.copy("VARS");
    for (Variable variable : symbols.variables()) {
      if (!variable.fixed) {
        out.line(variable.label() + " *=*+" + variable.size, variable.line);
      }
    }
    out.copy("LAST");
  }
}
