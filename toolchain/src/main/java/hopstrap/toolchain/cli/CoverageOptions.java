package hopstrap.toolchain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.coverage.Census;
import hopstrap.toolchain.coverage.Coverage;
import hopstrap.toolchain.host.AllCores;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.HostFiles;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code hop test} that count which lines are reached. */
final class CoverageOptions {
  @Option(
      names = "--coverage",
      paramLabel = "FILE",
      description = "Write in lcov's format how often each line was reached, and print a summary.")
  private @Nullable Path file;

  @Option(
      names = "--cover",
      paramLabel = "WHAT",
      split = ",",
      description =
          "What to count, and print a summary of: programs, which is the default, library, tools,"
              + " or a tool such as c02 or assembler.")
  private Set<String> subjects = new HashSet<>();

  @Option(names = "--uncovered", description = "List the lines that were never reached.")
  private boolean uncovered;

  boolean isWanted() {
    return file != null || uncovered || !subjects.isEmpty();
  }

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** An empty census for some tools, if one is wanted. */
  Optional<Census> census(Toolkit toolkit, ToolOptions tools) {
    if (!isWanted()) {
      return Optional.empty();
    }
    Set<String> wanted = subjects.isEmpty() ? Set.of(Census.PROGRAMS) : subjects;
    Census census = new Census(wanted, toolkit, () -> tools.root().toAbsolutePath().normalize());
    return Optional.of(census);
  }

  void report(Census census, TestDisplay display) {
    Coverage coverage = census.finish(LocalFiles.FILES, new AllCores());
    if (uncovered) {
      display.section(coverage.missed(display::name));
    }
    display.section(coverage.summary(display::name));
    if (file != null) {
      HostFiles.write(file, coverage.lcov(display::name).getBytes(UTF_8));
    }
  }
}
