package hopstrap.stage0.c02;

import java.util.List;

/** Translates C02 to assembly language in one pass. */
public final class Compiler {
  private Compiler() {}

  /**
   * The program's code, then its variables and strings, then the label {@code L_END}.
   *
   * @throws CompileError at the first error
   */
  public static List<OutputLine> compile(SourceFile source, Includes includes) {
    Output out = new Output(source);
    out.emit("PROCESSOR", "6502");
    Statements statements = new Statements(new Scanner(new Source(source, 0, out)), out, includes);
    statements.file();
    storage(statements.symbols, out);
    return out.lines();
  }

  private static void storage(Symbols symbols, Output out) {
    for (Symbol symbol : symbols.stored()) {
      out.from(symbol.source.file, symbol.line);
      out.line(";#at " + symbol.source.number + " " + symbol.line);
      out.define(symbol.name);
      if (symbol.bytes.isEmpty()) {
        out.emit("DS", String.valueOf(symbol.value + 1));
      }
      out.bytes(symbol.bytes, symbol.text);
    }
    if (symbols.buried) {
      out.equate("L_DIGS", Output.hex(symbols.digs() ? 1 : 0));
    }
    out.define("L_END");
  }
}
