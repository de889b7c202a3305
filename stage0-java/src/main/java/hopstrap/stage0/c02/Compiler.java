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
    statements.symbols.writeStorage(out);
    out.label("L_END");
    return out.lines();
  }
}
