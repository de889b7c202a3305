package hopstrap.stage0.assembler;

import hopstrap.stage0.Line;
import hopstrap.stage0.assembler.Assembler.Includes;
import java.util.List;

/** One reading of the source and of the files that it includes, each line in its dialect. */
final class Pass {
  private static final int MOST_OPEN_FILES = 8;

  private final Layout layout;
  private final Output output;
  private final Includes includes;

  /** The first statement settles the dialect: it is DASM's if that is PROCESSOR. */
  private boolean begun;

  private boolean dasm;
  private int openFiles;

  /** Whether the innermost file has had its END. */
  private boolean ended;

  /** The number of the SUBROUTINE that owns the local names here, and of the latest. */
  private int scope;

  private int scopes;

  /** The lines of the file that the current line includes. */
  private List<Line> included = List.of();

  Pass(Layout layout, Includes includes) {
    this.layout = layout;
    this.output = new Output(layout);
    this.includes = includes;
  }

  /** file = { line }. The lines after END are listed but not read. */
  void file(List<Line> lines) {
    openFiles++;
    for (Line line : lines) {
      Cursor in = new Cursor(line);
      if (!ended && in.copy().peek() != Cursor.END) {
        line(in);
      }
      output.endLine(line);
      if (!included.isEmpty()) {
        List<Line> inner = included;
        included = List.of();
        file(inner);
      }
    }
    ended = false;
    openFiles--;
  }

  private void line(Cursor in) {
    if (!begun) {
      begun = true;
      dasm = in.copy().word().equals("PROCESSOR");
    }
    Parser parser = dasm ? new DasmParser(in, this) : new OsiParser(in, this);
    parser.line();
    if (in.peek() != Cursor.END) {
      throw in.place().error("expected the end of the line, or ; before a comment");
    }
  }

  void include(Place place, String name, Line from) {
    if (openFiles == MOST_OPEN_FILES) {
      throw place.error("files are included too deeply");
    }
    included = includes.find(name, from).orElseThrow(() -> place.error("cannot find " + name));
  }

  void endFile() {
    ended = true;
  }

  void beginSubroutine() {
    scope = ++scopes;
  }

  void endSubroutine() {
    scope = 0;
  }

  /** The symbol that a name stands for at this point of a source in the DASM dialect. */
  Name scoped(String name) {
    return new Name(name, name.startsWith(".") ? scope : Name.GLOBAL);
  }

  Layout layout() {
    return layout;
  }

  Output output() {
    return output;
  }
}
