package hopstrap.toolchain.language;

import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Ready;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.ToolReport;
import hopstrap.toolchain.stage.Workbench;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The octal text that Micro-Pascal is compiled to. Linking it takes the place of assembly. */
public final class IntcodeLanguage implements Code {
  private static final String TOOL = "linker";

  @Override
  public String ending() {
    return ".intcode";
  }

  @Override
  public String title() {
    return "intcode";
  }

  @Override
  public String programs() {
    return "Micro-Pascal and intcode";
  }

  @Override
  public String unit() {
    return "instructions";
  }

  @Override
  public Optional<String> tool() {
    return Optional.of(TOOL);
  }

  @Override
  public Feature needs() {
    return Feature.INTCODE;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.SYMBOLS);
  }

  @Override
  public Target usualMachine() {
    return Target.INTCODE;
  }

  @Override
  public String refusal(Target target) {
    String machines =
        Stream.of(Target.values())
            .filter(other -> other.platform().features().contains(needs()))
            .map(Target::toString)
            .sorted()
            .collect(Collectors.joining(" and "));
    return programs() + " run on the " + machines + " machines";
  }

  /** A stage of the first release has no linker, and leaves the work to Java as that did. */
  @Override
  public Program assemble(Hosted tools, Source object, Job job) {
    if (tools.stage().isOfFirstRelease()) {
      return assembleWithSeed(object, job);
    }
    Workbench bench = Target.ATARI.platform().workbench(tools.stage(), TOOL, job.cycles());
    String keys = bench.sources().carry(object) + "\n" + bench.binaryName() + "\n";
    String screen = bench.sources().attend(keys, (from, name, library) -> Optional.empty());
    ToolReport.check(screen, bench.sources()::named, job.warnings());
    return Intcode.listed(AssemblyFiles.segments(bench.binary()).get(0).bytes(), object);
  }

  @Override
  public Program assembleWithSeed(Source object, Job job) {
    return Intcode.load(object);
  }

  @Override
  public Optional<Function<Source, String>> disassembler() {
    return Optional.of(object -> Intcode.listing(Intcode.load(object), false));
  }

  @Override
  public Product translate(Source source, Workshop workshop) {
    return new OctalText(source, workshop);
  }

  /** A program that a machine loads from its text. */
  private static final class OctalText extends Assembled {
    OctalText(Source source, Workshop workshop) {
      super(source, workshop);
    }

    @Override
    public String listing() {
      return Intcode.listing(program(), true);
    }

    @Override
    public byte[] encode(Format format) {
      return format.codec().encodeIntcode(program(), object, workshop.system());
    }

    @Override
    public Ready ready(OptionalInt start) {
      return new Ready(
          Optional.empty(), setup -> workshop.target().platform().interpret(object, setup));
    }
  }
}
