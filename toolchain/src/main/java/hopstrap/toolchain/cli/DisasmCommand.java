package hopstrap.toolchain.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.machine.atari.Xex;
import hopstrap.toolchain.atari.ProgramFile;
import hopstrap.toolchain.disasm.Disassembly;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
  // The processor's vectors.
  private static final int NMI = 0xFFFA;
  private static final int RESET = 0xFFFC;
  private static final int IRQ = 0xFFFE;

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
      throw misuse(out + " is the binary, and would be overwritten");
    }
    boolean isIntcode = Language.of(file).equals(Optional.of(Language.INTCODE));
    String source = isIntcode ? intcode() : ProgramFile.isXex(file) ? xex() : image();
    if (out == null) {
      streams.out().print(source);
      streams.out().flush();
    } else {
      HostFiles.write(out, source.getBytes(US_ASCII));
    }
    return Hop.DONE;
  }

  private String intcode() {
    if (load != null || !starts.isEmpty()) {
      throw misuse("Intcode takes no --load or --start");
    }
    return Intcode.listing(Intcode.load(Sources.read(file)), false);
  }

  private String image() {
    Segment image =
        Binaries.read(file, load).orElseThrow(() -> misuse("A raw binary needs --load"));
    image.requireAddressable(file);
    return Disassembly.of(
        List.of(image), entries(List.of(image), List.of(image.address())), Set.of(NMI, RESET, IRQ));
  }

  private String xex() {
    if (load != null) {
      throw misuse("--load is for a raw binary");
    }
    byte[] bytes = HostFiles.read(file);
    Program program = ProgramFile.decode(file, bytes);
    List<Segment> segments = program.segments();
    List<Integer> first = Xex.decode(bytes).hasEntry() ? List.of() : List.of(program.entry());
    String source =
        Disassembly.of(segments, entries(segments, first), Set.of(Xex.RUNAD, Xex.INITAD));
    if (overlap(segments)) {
      streams
          .err()
          .println(file + ": warning: its segments overlap, so the source will not assemble");
    }
    return source;
  }

  private static boolean overlap(List<Segment> segments) {
    BitSet loaded = new BitSet();
    segments.forEach(segment -> loaded.set(segment.address(), segment.end()));
    return loaded.cardinality() < segments.stream().mapToLong(s -> s.bytes().length).sum();
  }

  private List<Integer> entries(List<Segment> segments, List<Integer> byDefault) {
    for (int start : starts) {
      if (segments.stream().noneMatch(segment -> segment.overlaps(start, start + 1))) {
        throw misuse("--start %04X is outside the program".formatted(start));
      }
    }
    return starts.isEmpty() ? byDefault : starts;
  }
}
