package hopstrap.toolchain.language;

import hopstrap.machine.atari.AtariMachine;
import hopstrap.toolchain.atari.AtariOperator;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.program.MemoryMap.Area;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Hint;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small's successor, which has no seed of its own. */
public final class EcomLanguage extends AtariCompiler {
  private static final String TOOL = "ecom";
  private static final Pattern SOURCE_LINE = Pattern.compile("^;(\\d{1,5}): ");
  private static final Pattern FIXED = Pattern.compile("\\w+_\\d+ = \\$(\\w{4})");

  public EcomLanguage() {
    super(TOOL, SOURCE_LINE.pattern());
  }

  @Override
  public String ending() {
    return ".ecom";
  }

  @Override
  public String title() {
    return "Ecom";
  }

  @Override
  public List<Hint> hints() {
    return EcomHints.ALL;
  }

  /** Small's seed builds the compiler, from the sources that the jar carries. */
  @Override
  public Source compileWithSeed(Source source, Job job) {
    String parts = Catalog.SOURCES + "/" + Catalog.carried().entry(Target.ATARI, TOOL).source();
    Program compiler = new Seed().build(Sources.carried(parts), Job.of(Target.ATARI));
    return compile(new AtariOperator(compiler, job.cycles()), source, job);
  }

  /** The run-time routines come before the first line of the source. */
  @Override
  public List<Line> ownLines(List<Line> object) {
    return object.stream().dropWhile(line -> !SOURCE_LINE.matcher(line.text()).find()).toList();
  }

  @Override
  int end(Source object, Segment image) {
    return image.end();
  }

  @Override
  int lastFree() {
    return AtariMachine.LAST_FREE;
  }

  @Override
  List<Area> areas(Source object, int first, int end) {
    return List.of(FixedAddress.ofProgram(first, end));
  }

  @Override
  Optional<Integer> fixedAddress(String line) {
    Matcher fixed = FIXED.matcher(line);
    return fixed.matches() ? Optional.of(Integer.parseInt(fixed.group(1), 16)) : Optional.empty();
  }
}
