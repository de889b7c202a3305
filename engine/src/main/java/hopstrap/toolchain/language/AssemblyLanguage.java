package hopstrap.toolchain.language;

import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.program.Listing;
import hopstrap.toolchain.program.Overlay;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Ready;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The assembly language of the 6502, in both its dialects. */
public final class AssemblyLanguage implements Code {
  private static final String TOOL = "assembler";

  @Override
  public String ending() {
    return ".asm";
  }

  @Override
  public String title() {
    return "assembly";
  }

  @Override
  public String shortTitle() {
    return "6502";
  }

  @Override
  public String programs() {
    return "6502 code";
  }

  @Override
  public Optional<String> tool() {
    return Optional.of(TOOL);
  }

  @Override
  public Feature needs() {
    return Feature.PROCESSOR;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.SYMBOLS, Feature.TRACE);
  }

  @Override
  public Target usualMachine() {
    return Target.OSI;
  }

  @Override
  public String refusal(Target target) {
    String others =
        Stream.of(Language.values())
            .map(Language::code)
            .filter(code -> target.platform().features().contains(code.needs()))
            .map(Code::programs)
            .distinct()
            .collect(Collectors.joining(" and "));
    return "The " + target + " machine runs only " + others;
  }

  @Override
  public Program assemble(Hosted tools, Source object, Job job) {
    return new AssemblerSession(tools.workbench(TOOL, job), object, job).assemble();
  }

  @Override
  public Program assembleWithSeed(Source object, Job job) {
    return SeedAssembler.assemble(object, job);
  }

  @Override
  public Product translate(Source source, Workshop workshop) {
    return new MachineCode(source, workshop);
  }

  /** A program for a 6502. */
  private static final class MachineCode extends Assembled {
    MachineCode(Source source, Workshop workshop) {
      super(source, workshop);
    }

    @Override
    public String listing() {
      return Listing.of(program());
    }

    @Override
    public byte[] encode(Format format) {
      return Overlay.isMeant(object)
          ? format.codec().encodeOverlay(object.file(), program(), workshop.system())
          : format.codec().encode(object.file(), program(), workshop.system());
    }

    @Override
    public Ready ready(OptionalInt start) {
      if (!Overlay.isMeant(object)) {
        workshop.target().platform().requireLoadable(object.file(), program());
      }
      return Ready.of(object.file(), program(), workshop.target(), start);
    }
  }
}
