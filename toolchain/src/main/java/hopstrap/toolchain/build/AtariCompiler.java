package hopstrap.toolchain.build;

import hopstrap.toolchain.atari.AtariOperator;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs a compiler that is written in Small. It asks on the Atari's console for a source and an
 * output file, and its comments tell which source line the assembly text is made from.
 *
 * @param name its row in the table of programs
 * @param mark finds such a comment in a line of the output; its group is the line number
 */
record AtariCompiler(String name, Pattern mark) {
  static final AtariCompiler SMALL = new AtariCompiler("small", Pattern.compile(" ;(\\d{1,5})$"));
  static final AtariCompiler ECOM = new AtariCompiler("ecom", Pattern.compile("^;(\\d{1,5}): "));

  /** The compiler as some tools build it from the sources that the jar carries. */
  Program builtBy(Tools tools) {
    String sources = Catalog.SOURCES + "/" + Catalog.carried().entry(Target.ATARI, name).source();
    return tools.build(Sources.carried(sources), Job.of(Target.ATARI));
  }

  Source compile(Stage stage, Source source, Job job) {
    return compile(stage.program(Target.ATARI, name), source, job);
  }

  Source compile(Program compiler, Source source, Job job) {
    AtariOperator operator = new AtariOperator(compiler, job.cycles());
    operator.writeText("SOURCE", source.texts());
    ToolReport.check(operator.type("D:SOURCE\nD:OBJECT\n"), file -> source, job);

    List<Line> lines = new ArrayList<>();
    int number = 1;
    for (String text : operator.readText("OBJECT")) {
      Matcher marked = mark.matcher(text);
      if (marked.find()) {
        number = Integer.parseInt(marked.group(1));
      }
      lines.add(new Line(text, source.line(number).origin()));
    }
    return new Source(source.file(), Language.ASSEMBLY, lines);
  }
}
