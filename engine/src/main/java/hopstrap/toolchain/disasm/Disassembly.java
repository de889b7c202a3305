package hopstrap.toolchain.disasm;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.cpu.Mnemonic;
import hopstrap.cpu.Mode;
import hopstrap.toolchain.disasm.Piece.Code;
import hopstrap.toolchain.disasm.Piece.Data;
import hopstrap.toolchain.inspect.Instruction;
import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.program.Overlay;
import hopstrap.toolchain.program.Segment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * Writes a binary as a source in the DASM dialect, which can ask for a two-byte address below $100.
 * What no assembler would give back, an undocumented opcode or a branch around the end of memory,
 * is written as bytes with the instruction in a comment.
 */
public final class Disassembly {
  private static final int PAGE = 0x100;

  /** What the assembler has room for. Past these, addresses are numbers and branches are bytes. */
  private static final int MOST_LABELS = 2500;

  private static final int MOST_BRANCHES = 4096;

  /** Nearly all that a source may have. Past these, everything is bytes. */
  private static final int MOST_LINES = 65_000;

  private static final int MOST_CHARACTERS = 2_000_000;

  private final StringBuilder text = new StringBuilder();

  /** The addresses that begin a line, and that an instruction names. */
  private final NavigableSet<Integer> labels = new TreeSet<>();

  /** Those that have had their line. Segments that overlap may each have one at an address. */
  private final Set<Integer> defined = new HashSet<>();

  private int branches;

  private Disassembly() {}

  /**
   * The source of some segments, of which none goes past $FFFF. If two overlap, it assembles only
   * as an {@link Overlay}.
   *
   * @param entries addresses at which there is known to be code
   * @param vectors addresses that hold the address of more code
   */
  public static String of(
      List<Segment> segments, Collection<Integer> entries, Set<Integer> vectors) {
    List<Integer> code = new ArrayList<>(entries);
    for (Segment segment : segments) {
      Survey.of(segment, List.of(), vectors).forEach(piece -> vector(piece).ifPresent(code::add));
    }
    String text = of(segments.stream().map(s -> Survey.of(s, code, vectors)).toList());
    boolean fits =
        text.length() <= MOST_CHARACTERS && StringUtils.countMatches(text, '\n') <= MOST_LINES;
    return fits ? text : of(segments.stream().map(Survey::asBytes).toList());
  }

  private static String of(List<List<Piece>> surveys) {
    Disassembly source = new Disassembly();
    source.findLabels(surveys.stream().flatMap(List::stream).toList());
    if (descends(surveys)) {
      source.text.append("; Its origins do not ascend, so dasm takes it only with -f2.\n");
    }
    source.line("", "PROCESSOR 6502", "");
    for (List<Piece> pieces : surveys) {
      source.text.append('\n');
      source.line("", "ORG $" + Hex.ofWord(pieces.get(0).address()), "");
      pieces.forEach(source::write);
    }
    return source.text.toString();
  }

  private static boolean descends(List<List<Piece>> surveys) {
    int end = 0;
    for (List<Piece> pieces : surveys) {
      if (pieces.get(0).address() < end) {
        return true;
      }
      end = pieces.get(pieces.size() - 1).end();
    }
    return false;
  }

  private void findLabels(List<Piece> pieces) {
    for (Piece piece : pieces) {
      vector(piece).ifPresent(labels::add);
      if (piece instanceof Code code && mayUseLabel(code.instruction())) {
        labels.add(code.instruction().target().getAsInt());
      }
    }
    labels.retainAll(pieces.stream().map(Piece::address).collect(Collectors.toSet()));
    while (labels.size() > MOST_LABELS) {
      labels.pollLast();
    }
  }

  private static OptionalInt vector(Piece piece) {
    return piece instanceof Data data && data.kind() == Piece.Kind.VECTOR
        ? OptionalInt.of(data.word())
        : OptionalInt.empty();
  }

  /** A label in page zero is for branches only, so that no size depends on a later line. */
  private static boolean mayUseLabel(Instruction instruction) {
    return canBeWritten(instruction)
        && (instruction.isBranch() || instruction.target().orElse(0) >= PAGE);
  }

  private static boolean canBeWritten(Instruction instruction) {
    int target = instruction.target().orElse(0);
    return instruction.opcode().documented() && target == (target & 0xFFFF);
  }

  private void write(Piece piece) {
    boolean named = labels.contains(piece.address()) && defined.add(piece.address());
    String label = named ? label(piece.address()) : "";
    String address = Hex.ofWord(piece.address());
    if (piece instanceof Data data) {
      line(label, directive(data), address);
    } else if (piece instanceof Code code) {
      Instruction instruction = code.instruction();
      if (canBeWritten(instruction) && (!instruction.isBranch() || ++branches <= MOST_BRANCHES)) {
        line(label, statement(instruction), address + " " + instruction.hex());
      } else {
        line(label, bytes(instruction.bytes()), address + " " + instruction.text());
      }
    }
  }

  private String statement(Instruction instruction) {
    Mnemonic mnemonic = instruction.opcode().mnemonic();
    int target = instruction.target().orElse(0);
    if (instruction.opcode().mode() == Mode.ACCUMULATOR) {
      return mnemonic.name();
    }
    if (mayUseLabel(instruction) && labels.contains(target)) {
      return instruction.text(label(target));
    }
    boolean jumps = mnemonic == Mnemonic.JMP || mnemonic == Mnemonic.JSR;
    boolean mightShrink = instruction.opcode().size() == 3 && target < PAGE && !jumps;
    return mightShrink ? instruction.text().replace(" ", ".W ") : instruction.text();
  }

  private String directive(Data data) {
    byte[] bytes = data.bytes().bytes();
    return switch (data.kind()) {
      case TEXT -> "DC \"" + new String(bytes, US_ASCII) + "\"";
      case FILL -> "DS " + bytes.length + (bytes[0] == 0 ? "" : ",$" + Hex.ofByte(bytes[0] & 0xFF));
      case VECTOR ->
          "DC.W "
              + (labels.contains(data.word()) ? label(data.word()) : "$" + Hex.ofWord(data.word()));
      case BYTES -> bytes(bytes);
    };
  }

  private static String bytes(byte[] bytes) {
    return "DC $" + Hex.join(bytes, ",$");
  }

  private static String label(int address) {
    return "L" + Hex.ofWord(address);
  }

  private void line(String label, String statement, String comment) {
    String code = StringUtils.rightPad(label, 8) + statement;
    text.append(comment.isEmpty() ? code : StringUtils.rightPad(code, 23) + " ; " + comment);
    text.append('\n');
  }
}
