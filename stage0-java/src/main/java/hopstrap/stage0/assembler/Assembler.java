package hopstrap.stage0.assembler;

import hopstrap.stage0.Line;
import hopstrap.stage0.Message;
import hopstrap.stage0.SourceError;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads the source from top to bottom again and again, until a pass has used no value that later
 * proved wrong. That pass's bytes are the program. Only the symbols and which branches are far
 * outlive a pass, so that a 6502 can do the same with its source on a disk.
 */
public final class Assembler {
  private Assembler() {}

  /** Finds the files that INCLUDE names. It is asked again in each pass. */
  @FunctionalInterface
  public interface Includes {
    /** The file's lines, with the numbers by which errors and rows are to name them. */
    Optional<List<Line>> find(String name, Line from);
  }

  /** Assembles a source that includes no other. */
  public static Assembly assemble(List<Line> lines, boolean strict) {
    return assemble(lines, strict, (name, from) -> Optional.empty());
  }

  /** Assembles a source, and drops its warnings. */
  public static Assembly assemble(List<Line> lines, boolean strict, Includes includes) {
    return assemble(lines, strict, includes, warning -> {});
  }

  /**
   * Assembles a source in either dialect.
   *
   * @param strict whether a branch out of range is an error, or else a branch over a JMP
   * @param warnings is told of each address that was counted across such a branch
   * @throws SourceError for the first error
   */
  public static Assembly assemble(
      List<Line> lines, boolean strict, Includes includes, Consumer<Message> warnings) {
    Layout layout = new Layout(strict, warnings);
    while (true) {
      layout.beginPass();
      Pass pass = new Pass(layout, includes);
      pass.file(lines);
      if (layout.endPass()) {
        Output output = pass.output();
        return new Assembly(output.segments(), layout.symbols(), output.rows());
      }
    }
  }
}
