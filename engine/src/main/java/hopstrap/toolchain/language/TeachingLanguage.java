package hopstrap.toolchain.language;

import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.platform.TeachingPlatform;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.program.TeachingProgram;
import hopstrap.toolchain.run.Ready;
import hopstrap.toolchain.source.Source;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** The statements of the teaching simulator, which its machine translates itself. */
public final class TeachingLanguage implements Code {
  @Override
  public String ending() {
    return ".sim";
  }

  @Override
  public String title() {
    return "teaching assembly";
  }

  @Override
  public String programs() {
    return "a .sim source";
  }

  @Override
  public Optional<String> tool() {
    return Optional.empty();
  }

  @Override
  public Feature needs() {
    return Feature.LESSONS;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.TRACE);
  }

  @Override
  public Target usualMachine() {
    return Target.TEACHING;
  }

  @Override
  public Optional<Target> home() {
    return Optional.of(usualMachine());
  }

  @Override
  public String refusal(Target target) {
    return "This language runs only on the " + usualMachine() + " machine";
  }

  @Override
  public Program assemble(Hosted tools, Source object, Job job) {
    throw noCode();
  }

  @Override
  public Program assembleWithSeed(Source object, Job job) {
    throw noCode();
  }

  @Override
  public Product translate(Source source, Workshop workshop) {
    return new Statements(
        workshop.translate(
            source, (text, job) -> TeachingProgram.of(text, job.strict(), job.warnings())));
  }

  private static Misuse noCode() {
    return new Misuse(
        "A .sim source has no machine code; hop run runs it, and hop compile lists it");
  }

  /** A lesson that has no errors. */
  private record Statements(TeachingProgram lesson) implements Product {
    @Override
    public Product complete() {
      return this;
    }

    @Override
    public String text() {
      return lesson.listing();
    }

    @Override
    public String listing() {
      return lesson.listing();
    }

    @Override
    public Program program() {
      throw noCode();
    }

    @Override
    public byte[] encode(Format format) {
      throw noCode();
    }

    @Override
    public Ready ready(OptionalInt start) {
      return new Ready(Optional.empty(), setup -> TeachingPlatform.teach(lesson, setup));
    }
  }
}
