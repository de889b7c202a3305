package hopstrap.toolchain.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.toolchain.disasm.Binary;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hop disasm}. */
@Command(
    description = {
      "Translates a binary to a source that assembles to the same bytes.",
      "Lists the instructions of an .intcode file."
    },
    footerHeading = "%nExample:%n",
    footer = "  hop disasm stage2-output/osi/rom.bin --load FD00")
final class DisasmCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The binary.")
  private Path file = Path.of("");

  @Option(
      names = "--load",
      paramLabel = "HEX",
      converter = HexAddress.class,
      description = "Where a raw binary goes.")
  private @Nullable Integer load;

  @Option(
      names = "--start",
      paramLabel = "HEX",
      converter = HexAddress.class,
      description = "Where there is code. The default is the first byte. It may be repeated.")
  private List<Integer> starts = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write to this file, not to standard output.")
  private @Nullable Path out;

  DisasmCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    if (out != null && HostFiles.same(out, file)) {
      throw new Misuse(out + " is the binary, and would be overwritten");
    }
    String source =
        Language.of(file)
            .flatMap(language -> language.definition().disassembler())
            .map(this::ofText)
            .orElseGet(this::ofBinary);
    if (out == null) {
      streams.out().print(source);
      streams.out().flush();
    } else {
      HostFiles.write(out, source.getBytes(US_ASCII));
    }
    return Hop.DONE;
  }

  private String ofText(Function<Source, String> disassembler) {
    if (load != null || !starts.isEmpty()) {
      throw new Misuse("Intcode takes no --load or --start");
    }
    return disassembler.apply(Sources.read(LocalFiles.FILES, file));
  }

  private String ofBinary() {
    return new Binary(file, HostFiles.read(file), HexAddress.optional(load)).source(starts);
  }
}
