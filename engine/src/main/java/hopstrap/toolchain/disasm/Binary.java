package hopstrap.toolchain.disasm;

import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.format.Codec;
import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.program.Overlay;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/** A program file to be disassembled, in whichever format its name tells. */
public final class Binary {
  /** What the assembler has room for, unless it need not look for overlaps. */
  private static final int MOST_ORIGINS = 255;

  private final Codec codec;
  private final byte[] bytes;
  private final Program program;

  /** Reads the bytes of a file. A raw binary goes to the address {@code load}. */
  public Binary(Path file, byte[] bytes, OptionalInt load) {
    this.codec = Format.toRead(file).codec();
    this.bytes = bytes;
    this.program =
        codec.decode(file, bytes, load).orElseThrow(() -> new Misuse("A raw binary needs --load"));
    program.segments().forEach(segment -> segment.requireAddressable(file));
  }

  /** Its source. There is code at each of {@code starts}, or else where the format says. */
  public String source(List<Integer> starts) {
    for (int start : starts) {
      if (program.segments().stream().noneMatch(segment -> segment.overlaps(start, start + 1))) {
        throw new Misuse("--start " + Hex.ofWord(start) + " is outside the program");
      }
    }
    List<Integer> entries =
        new ArrayList<>(starts.isEmpty() ? codec.entries(bytes, program) : starts);
    // A start address after the code would be an origin that descends, which dasm refuses.
    List<Segment> segments = codec.withoutImplied(program).segments();
    if (segments.size() < program.segments().size()) {
      entries.add(program.entry());
    }
    boolean overlay = overlaps() || segments.size() > MOST_ORIGINS || codec.coversSystem(program);
    return (overlay ? Overlay.LINE + "\n" : "")
        + Disassembly.of(segments, entries, codec.vectors());
  }

  /** Whether two of its segments overlap. */
  public boolean overlaps() {
    BitSet loaded = new BitSet();
    program.segments().forEach(segment -> loaded.set(segment.address(), segment.end()));
    return loaded.cardinality()
        < program.segments().stream().mapToLong(s -> s.bytes().length).sum();
  }
}
