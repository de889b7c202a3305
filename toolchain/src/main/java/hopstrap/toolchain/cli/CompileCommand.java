package hopstrap.toolchain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.language.Product;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hop compile}. */
@Command(
    description = "Translates a source to assembly language or intcode, or lists a .sim source.",
    footerHeading = "%nExample:%n",
    footer = "  hop compile examples/hanoi.ghp -o hanoi.asm")
final class CompileCommand extends SourceCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write to this file, not to standard output.")
  private @Nullable Path out;

  CompileCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    byte[] text = translate(source(), route(Optional.empty()), Product::text).getBytes(UTF_8);
    if (out != null) {
      outputs.add(out, text);
    }
    outputs.write();
    if (out == null) {
      streams.out().writeBytes(text);
      streams.out().flush();
    }
    return Hop.DONE;
  }
}
