package hopstrap.toolchain.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.machine.Stop;
import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.machine.intcode.Summary;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.IntcodeRun;
import hopstrap.toolchain.run.Runner;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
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

  /** What is wrong with these options. */
  Optional<String> misuse() {
    if (Stream.of(size(codeSize), size(stackSize)).anyMatch(n -> n < 1 || n > size(null))) {
      return Optional.of("--code-size and --stack-size are from 1 to " + size(null));
    }

    return Optional.empty();
  }

  /** Tells the command's outputs of the files that the run will read and write. */
  void declareFiles(Outputs outputs) {
    if (cards != null) {
      outputs.spare(cards, "holds the cards");
    }
    if (printer != null) {
      outputs.reserve(printer);
    }
  }

  /** Runs intcode on its own machine or on the OSI. */
  Runner runner(Source object, Target target) {
    Optional<Source> deck = Optional.ofNullable(cards).map(IntcodeOptions::deck);
    IntcodeRun run = new IntcodeRun(object, deck, printer != null, size(codeSize), size(stackSize));
    return (console, maxCycles) -> {
      IntcodeRun.Outcome outcome = run.on(target, console.byLines(), maxCycles, console::flush);
      return new Runner.Result(
          outcome.stop(),
          outcome.stop() instanceof Stop.Fault fault ? run.locate(fault) : Optional.empty(),
          outcome.cycles(),
          outcome.summary().map(Summary::text).orElse(""),
          () -> savePrinted(outcome.printed()));
    };
  }

  private void savePrinted(String printed) {
    if (printer != null) {
      HostFiles.write(printer, printed.getBytes(US_ASCII));
    }
  }

  /** Any text. A list of parts stands for the source that they make. */
  private static Source deck(Path file) {
    return Sources.isSource(file) ? Sources.read(file) : Sources.read(file, Language.INTCODE);
  }

  private static int size(@Nullable Integer given) {
    return given == null ? IntcodeMachine.CAPACITY : given;
  }
}
