package hopstrap.toolchain.language;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.source.Source;

/** A language of bytes, just large enough for its own compiler. */
public final class SmallLanguage extends AtariCompiler {
  public SmallLanguage() {
    super("small", " ;(\\d{1,5})$");
  }

  @Override
  public String ending() {
    return ".small";
  }

  @Override
  public String title() {
    return "Small";
  }

  @Override
  public Source compileWithSeed(Source source, Job job) {
    return SeedCompilers.small(source);
  }
}
