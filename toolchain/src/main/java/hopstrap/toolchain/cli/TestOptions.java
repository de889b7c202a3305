package hopstrap.toolchain.cli;

import hopstrap.toolchain.snapshot.Extra;
import hopstrap.toolchain.snapshot.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** The options that an {@code .options} file may have, besides those of {@code hop run}. */
final class TestOptions {
  @Option(names = "--show", split = ",")
  Set<Extra> extras = new HashSet<>();

  @Option(names = "--print", split = ",")
  List<String> variables = new ArrayList<>();

  @Option(names = "--put")
  List<Path> texts = new ArrayList<>();

  @Option(names = "--compile-only")
  private boolean compileOnly;

  @Option(names = "--build-only")
  private boolean buildOnly;

  @Option(names = "--skip")
  private boolean skip;

  Options.Goal goal() {
    if (skip) {
      return Options.Goal.SKIP;
    }
    if (compileOnly) {
      return Options.Goal.COMPILE;
    }
    return buildOnly ? Options.Goal.BUILD : Options.Goal.RUN;
  }
}
