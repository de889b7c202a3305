package hopstrap.stage0.assembler;

import hopstrap.stage0.Line;
import hopstrap.stage0.Position;
import hopstrap.stage0.assembler.Assembler.Includes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One reading of the source and of the files that it includes, each line in its dialect. */
final class Pass {
  private static final int MAX_OPEN_FILES = 8;
  private static final int MAX_SUBROUTINES = 4095;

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

  /** The file that the current line includes. */
  private record Inclusion(Position position, String name) {}

  private @Nullable Inclusion inclusion;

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
      if (inclusion != null) {
        nested(inclusion, line);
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
      throw in.position().error("expected the end of the line, or ; before a comment");
    }
  }

  private void nested(Inclusion file, Line from) {
    inclusion = null;
    if (openFiles == MAX_OPEN_FILES) {
      throw file.position().error("files are included too deeply");
    }
    file(
        includes
            .find(file.name(), from)
            .orElseThrow(() -> file.position().error("cannot find " + file.name())));
  }

  /** Has a file read once the line is done. */
  void include(Position position, String name) {
    inclusion = new Inclusion(position, name);
  }

  void endFile() {
    ended = true;
  }

  void beginSubroutine(Position position) {
    if (scopes == MAX_SUBROUTINES) {
      throw position.error("there are more than " + MAX_SUBROUTINES + " subroutines");
    }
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
