package hopstrap.toolchain.language;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;

/** A language that needs no compiler. Others are translated to it, and a machine takes it. */
public interface Code extends Definition {
  /** What a binary or a disk holds. */
  static Code ofBinaries() {
    return Language.ASSEMBLY.code();
  }

  /** What a platform must have to run it. */
  Feature needs();

  /** The machine that runs it unless the user or a file's ending names another. */
  Target usualMachine();

  /** What a message calls the programs that end up as this. */
  String programs();

  /** What it is called in a diagram. */
  default String shortTitle() {
    return title();
  }

  /** What its machine counts as it runs, in the plural. */
  default String unit() {
    return "cycles";
  }

  /** Why it does not go with a machine that lacks what it {@link #needs}. */
  String refusal(Target target);

  /** Has its tool make a text into bytes. */
  Program assemble(Hosted tools, Source object, Job job);

  /** The same with no binary of ours. */
  Program assembleWithSeed(Source object, Job job);

  /** Begins to translate a source, which is in this language or in one that is compiled to it. */
  Product translate(Source source, Workshop workshop);

  @Override
  default Code code() {
    return this;
  }

  @Override
  default Source compile(Hosted tools, Source source, Job job) {
    return source;
  }

  @Override
  default Source compileWithSeed(Source source, Job job) {
    return source;
  }
}
