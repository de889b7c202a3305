package hopstrap.stage0.assembler;

import hopstrap.stage0.Line;
import hopstrap.stage0.SourceError;
import java.util.List;

/**
 * Reads the source from top to bottom again and again, until a pass has used no value that later
 * proved wrong. That pass's bytes are the program. Only the symbols and a bit for each conditional
 * branch outlive a pass, so that a 6502 can do the same with its source on a disk.
 */
public final class Assembler {
  private static final int MOST_PASSES = 100;

  private Assembler() {}

  /**
   * Assembles a source in the OSI dialect.
   *
   * @param strict whether a branch out of range is an error, or else a branch over a JMP
   * @throws SourceError for the first error
   */
  public static Assembly assemble(List<Line> lines, boolean strict) {
    Layout layout = new Layout(strict);
    for (int pass = 1; ; pass++) {
      layout.beginPass();
      Output output = new Output(layout);
      Parser.source(lines, layout, output);
      if (layout.settled(pass == MOST_PASSES)) {
        return new Assembly(output.segments(), layout.symbols(), output.rows());
      }
    }
  }
}
