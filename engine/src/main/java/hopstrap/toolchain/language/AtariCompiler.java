package hopstrap.toolchain.language;

import hopstrap.toolchain.atari.AtariOperator;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.program.MemoryMap.Area;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Position;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.ToolReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A language of the Atari, whose compiler is written in Small. That asks on the console for a
 * source and an output file, and its comments tell which source line the text is made from.
 */
abstract class AtariCompiler implements Definition {
  private final String tool;
  private final String mark;

  /**
   * A language with the compiler that has this name in the table of programs.
   *
   * @param mark finds such a comment in a line of the output; its group is the line number
   */
  AtariCompiler(String tool, String mark) {
    this.tool = tool;
    this.mark = mark;
  }

  @Override
  public final Optional<Target> home() {
    return Optional.of(Target.ATARI);
  }

  @Override
  public final Optional<String> tool() {
    return Optional.of(tool);
  }

  @Override
  public final Source compile(Hosted tools, Source source, Job job) {
    return compile(AtariOperator.of(tools.stage(), tool, job.cycles()), source, job);
  }

  /** The compiler has warned of all that lies below the program, whose end it cannot know. */
  @Override
  public final void checkMemory(Source object, Program program, Job job) {
    int end = end(object, program.image());
    int excess = end - 1 - lastFree();
    if (excess > 0) {
      throw Failure.of(
          object.file(),
          ("the program and its variables would pass $" + Hex.ofWord(lastFree()))
              + (", the last byte that the Atari has for them, by " + excess)
              + (excess == 1 ? " byte" : " bytes"));
    }
    List<Area> taken = areas(object, program.image().address(), end);
    for (Line line : object.lines()) {
      fixedAddress(line.text())
          .map(address -> new FixedAddress(address, line.origin()))
          .flatMap(fixed -> taken.stream().filter(fixed::isIn).findFirst().map(fixed::over))
          .ifPresent(job.warnings());
    }
  }

  @Override
  public final Diagnostic reword(Diagnostic error) {
    return error.text().endsWith("out of range for an address")
        ? Diagnostic.error(error.origin(), "the program and its variables pass the end of memory")
        : error;
  }

  /** The address after a program's code and variables. */
  abstract int end(Source object, Segment image);

  /** The last byte that those may take, if the program is to start under the highest MEMTOP. */
  abstract int lastFree();

  /**
   * The memory that a program uses as it runs, if they lie from {@code first} up to {@code end}.
   */
  abstract List<Area> areas(Source object, int first, int end);

  /** The address that a line of the output gives to one of the program's names, if it does. */
  abstract Optional<Integer> fixedAddress(String line);

  final Source compile(AtariOperator operator, Source source, Job job) {
    operator.writeText("SOURCE", source.texts());
    ToolReport.check(operator.type("D:SOURCE\nD:OBJECT\n"), file -> source, job.warnings());

    Pattern comment = Pattern.compile(mark);
    List<Line> lines = new ArrayList<>();
    Position from = new Position(source, 1);
    for (String text : operator.readText("OBJECT")) {
      Matcher marked = comment.matcher(text);
      if (marked.find()) {
        from = new Position(source, Integer.parseInt(marked.group(1)));
      }
      lines.add(from.became(text));
    }
    return new Source(source.file(), Language.ASSEMBLY, lines);
  }
}
