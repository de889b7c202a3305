package hopstrap.toolchain.cli;

import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.run.IntcodeRun;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code hop run} that fit out the Micro-Pascal machine. */
final class IntcodeOptions {
  @Option(names = "--cards", paramLabel = "FILE", description = "Micro-Pascal: unit 1's input.")
  private @Nullable Path cards;

  @Option(names = "--printer", paramLabel = "FILE", description = "Micro-Pascal: unit 1's output.")
  private @Nullable Path printer;

  @Option(names = "--code-size", paramLabel = "N", description = "Micro-Pascal: bytes of code.")
  private @Nullable Integer codeSize;

  @Option(names = "--stack-size", paramLabel = "N", description = "Micro-Pascal: cells of stack.")
  private @Nullable Integer stackSize;

  /** What is wrong with these options, for a program that is intcode or is not. */
  Optional<String> misuse(boolean intcode) {
    if (!intcode && Stream.of(cards, printer, codeSize, stackSize).anyMatch(Objects::nonNull)) {
      return Optional.of(
          "--cards, --printer, --code-size and --stack-size are for a .mpas or .intcode source");
    }
    if (Stream.of(size(codeSize), size(stackSize)).anyMatch(n -> n < 1 || n > size(null))) {
      return Optional.of("--code-size and --stack-size are from 1 to " + size(null));
    }
    if (cards != null && printer != null && HostFiles.same(printer, cards)) {
      return Optional.of(printer + " holds the cards, and would be overwritten");
    }
    return Optional.empty();
  }

  Optional<Path> printer() {
    return Optional.ofNullable(printer);
  }

  IntcodeRun run(Source object) {
    Optional<Source> deck = Optional.ofNullable(cards).map(IntcodeOptions::deck);
    return new IntcodeRun(object, deck, printer != null, size(codeSize), size(stackSize));
  }

  /** Any text. A list of parts stands for the source that they make. */
  private static Source deck(Path file) {
    return Sources.isSource(file)
        ? Sources.read(file)
        : new Source(file, Language.INTCODE, Sources.lines(file.toString(), HostFiles.read(file)));
  }

  private static int size(@Nullable Integer given) {
    return given == null ? IntcodeMachine.CAPACITY : given;
  }
}
