package hopstrap.toolchain.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.machine.teaching.TeachingMachine;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.run.Fittings;
import hopstrap.toolchain.source.Source;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options of {@code hop run} that fit out the Micro-Pascal machine and the teaching simulator.
 */
final class FittingOptions {
  @Option(names = "--cards", paramLabel = "FILE", description = "Micro-Pascal: unit 1's input.")
  private @Nullable Path cards;

  @Option(names = "--printer", paramLabel = "FILE", description = "Micro-Pascal: unit 1's output.")
  private @Nullable Path printer;

  @Option(names = "--code-size", paramLabel = "N", description = "Micro-Pascal: bytes of code.")
  private @Nullable Integer codeSize;

  @Option(names = "--stack-size", paramLabel = "N", description = "Micro-Pascal: cells of stack.")
  private @Nullable Integer stackSize;

  @Option(
      names = "--memory-size",
      paramLabel = "N",
      description = "The teaching simulator: cells of memory. The default is ${DEFAULT-VALUE}.")
  private int memorySize = TeachingMachine.USUAL_MEMORY;

  /** Refuses a size that is out of range. */
  void check() {
    if (memorySize < 1 || memorySize > TeachingMachine.MOST_MEMORY) {
      throw new Misuse("--memory-size is from 1 to " + TeachingMachine.MOST_MEMORY);
    }
    if (Stream.of(size(codeSize), size(stackSize)).anyMatch(n -> n < 1 || n > size(null))) {
      throw new Misuse("--code-size and --stack-size are from 1 to " + size(null));
    }
  }

  /** Reads the cards, and tells the command's outputs of them and of the printer's file. */
  Fittings read(Outputs outputs) {
    if (cards != null) {
      outputs.spare(cards, "holds the cards");
    }
    if (printer != null) {
      outputs.reserve(printer);
    }
    return read(LocalFiles.FILES);
  }

  Optional<Path> cards() {
    return Optional.ofNullable(cards);
  }

  /** The same with the cards from these files, for a run that writes none. */
  Fittings read(FileProvider files) {
    Optional<Source> deck = cards().map(file -> Fittings.deck(files, file));
    return new Fittings(deck, printer != null, size(codeSize), size(stackSize), memorySize);
  }

  void savePrinted(String printed) {
    if (printer != null) {
      HostFiles.write(printer, printed.getBytes(US_ASCII));
    }
  }

  private static int size(@Nullable Integer given) {
    return given == null ? IntcodeMachine.CAPACITY : given;
  }
}
