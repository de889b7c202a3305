package hopstrap.stage0.grasshopper;

import hopstrap.stage0.Line;
import hopstrap.stage0.Message;
import java.util.List;
import java.util.function.Consumer;

/** Translates GRASSHOPPER to OSI assembly language in one pass: the thesis's DRIVER. */
public final class Compiler {
  private Compiler() {}

  /** program = header declarations "begin" statements "end" [ "." | ";" ] */
  public static List<Line> compile(List<Line> source, Consumer<Message> warnings) {
    Scanner scan = new Scanner(new Source(source), warnings);
    Output out = new Output(scan);
    header(scan, out);
    new Declarations(scan, out).declarations();
    out.define("XS0000");
    new Statements(scan, out).statements();
    out.emit("JMP", "$2A51");
    out.emit(".END");
    scan.finish();
    return out.lines();
  }

  /** header = "program" [ name ] word-literal ";" */
  private static void header(Scanner scan, Output out) {
    scan.advanceToToken();
    scan.expect(Token.PROGRAM, Problem.HEADER);
    scan.beginStatement();
    scan.advance();
    if (scan.item == Item.UNDECLARED && scan.next == Token.NONE) {
      scan.advance();
    }
    scan.require(scan.item == Item.WORD_LITERAL, Problem.HEADER_ADDRESS);
    scan.expect(Token.SEMICOLON, Problem.HEADER);
    out.emit("*=", scan.text);
    out.emit("JMP", "XS0000");
    out.label("XM0000");
    out.emit(".BYTE", "00");
  }
}
