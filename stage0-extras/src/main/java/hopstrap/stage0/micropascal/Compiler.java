package hopstrap.stage0.micropascal;

import java.util.List;

/** Translates Micro-Pascal to intcode, in one pass of recursive descent. */
public final class Compiler extends Part {
  private Compiler(String source) {
    super(source);
  }

  /**
   * The lines of the object. Each holds what the source's line of the same number became.
   *
   * @param source seven-bit text, with a line feed after each line
   */
  public static List<String> compile(String source) {
    return new Compiler(source).program();
  }

  /** program = [ title ] block "." */
  private List<String> program() {
    if (scan.accept("PROGRAM")) {
      title();
    }
    new Routines(this).block();
    if (!scan.at(".")) {
      throw cursor.expected("a full stop after the last END");
    }
    code.op(Op.STOP);
    return out.end();
  }

  /** title = "PROGRAM" name [ "(" name { "," name } ")" ] ";" */
  private void title() {
    scan.expect(Scanner.NAME);
    if (scan.accept("(")) {
      do {
        scan.expect(Scanner.NAME);
      } while (scan.accept(","));
      scan.expect(")");
    }
    scan.expect(";");
  }
}
