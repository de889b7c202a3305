package hopstrap.toolchain.disasm;

import hopstrap.cpu.Mnemonic;
import hopstrap.cpu.Mode;
import hopstrap.toolchain.disasm.Piece.Code;
import hopstrap.toolchain.disasm.Piece.Data;
import hopstrap.toolchain.disasm.Piece.Kind;
import hopstrap.toolchain.inspect.Instruction;
import hopstrap.toolchain.program.Segment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Divides a segment into instructions and data. First it follows every jump, branch and call from
 * the entries. What that does not reach is text or a fill if it looks so, and code if it can be. A
 * wrong guess makes the source harder to read, and never changes its bytes.
 */
final class Survey {
  private static final Set<Mnemonic> DEAD_ENDS =
      Set.of(Mnemonic.JMP, Mnemonic.RTS, Mnemonic.RTI, Mnemonic.BRK, Mnemonic.JAM);

  /** The fewest characters or zeros that are unlikely to be code. */
  private static final int SHORTEST_RUN = 4;

  /** The same for any other byte that is repeated. */
  private static final int SHORTEST_FILL = 16;

  private static final int LONGEST_FILL = 0xFFFF;
  private static final int LONGEST_TEXT = 40;
  private static final int BYTES_PER_LINE = 32;

  private final Segment segment;
  private final Set<Integer> vectors;

  /** The first bytes of the instructions that were reached, and all their bytes. */
  private final BitSet starts = new BitSet();

  private final BitSet reached = new BitSet();

  /** The addresses that those instructions read or write, at which a piece of data should begin. */
  private final BitSet variables = new BitSet();

  /** The routines with a call that no text follows. The others are taken to print theirs. */
  private final BitSet plainRoutines = new BitSet();

  private Survey(Segment segment, Set<Integer> vectors) {
    this.segment = segment;
    this.vectors = vectors;
    for (int at = segment.address(); at < segment.end(); at++) {
      Instruction call = instruction(at);
      if (call.opcode().mnemonic() == Mnemonic.JSR && afterText(call.end()) == call.end()) {
        plainRoutines.set(call.operand());
      }
    }
  }

  /** The pieces that make up a segment, in order. Entries outside it are ignored. */
  static List<Piece> of(Segment segment, Collection<Integer> entries, Set<Integer> vectors) {
    Survey survey = new Survey(segment, vectors);
    Deque<Integer> pending = new ArrayDeque<>(entries);
    while (!pending.isEmpty()) {
      survey.follow(pending.pop(), pending);
    }
    List<Piece> pieces = new ArrayList<>();
    for (int at = segment.address(); at < segment.end(); at = pieces.get(pieces.size() - 1).end()) {
      pieces.add(survey.starts.get(at) ? new Code(survey.instruction(at)) : survey.guess(at));
    }
    return pieces;
  }

  /** A segment as bytes alone, in few lines. */
  static List<Piece> asBytes(Segment segment) {
    List<Piece> pieces = new ArrayList<>();
    for (int at = segment.address(); at < segment.end(); at += BYTES_PER_LINE) {
      pieces.add(data(segment, Kind.BYTES, at, Math.min(at + BYTES_PER_LINE, segment.end())));
    }
    return pieces;
  }

  /** Takes in the instruction at an address, and adds those that may come after it. */
  private void follow(int address, Deque<Integer> pending) {
    if (address < segment.address() || address >= segment.end()) {
      return;
    }
    Instruction instruction = instruction(address);
    if (instruction.end() > segment.end() || !reached.get(address, instruction.end()).isEmpty()) {
      return;
    }
    starts.set(address);
    reached.set(address, instruction.end());
    Mnemonic mnemonic = instruction.opcode().mnemonic();
    boolean calls = mnemonic == Mnemonic.JSR;
    boolean jumps = mnemonic == Mnemonic.JMP && instruction.opcode().mode() == Mode.ABSOLUTE;
    boolean leadsThere = calls || jumps || instruction.isBranch();
    instruction.target().ifPresent(leadsThere ? pending::addLast : variables::set);
    if (!DEAD_ENDS.contains(mnemonic)) {
      pending.push(
          calls && !plainRoutines.get(instruction.operand())
              ? afterText(instruction.end())
              : instruction.end());
    }
  }

  /** Past the text and its closing zero that begin at an address, if there are such. */
  private int afterText(int address) {
    int end = runEnd(address, segment.end(), c -> isPrintable(c) || c == '\r' || c == '\n');
    boolean text = end > address && end < segment.end() && peek(end) == 0;
    return text ? end + 1 : address;
  }

  private Piece guess(int address) {
    int limit = Math.min(next(reached, address), next(variables, address + 1));
    if (vectors.contains(address) && address + 2 <= limit) {
      return data(Kind.VECTOR, address, address + 2);
    }
    int zeros = runEnd(address, Math.min(limit, address + LONGEST_FILL), c -> c == 0);
    if (zeros - address >= SHORTEST_RUN) {
      return data(Kind.FILL, address, zeros);
    }
    int text = textEnd(address, Math.min(limit, address + LONGEST_TEXT));
    if (text - address >= SHORTEST_RUN) {
      return data(Kind.TEXT, address, text);
    }
    int same = runEnd(address, Math.min(limit, address + LONGEST_FILL), c -> c == peek(address));
    if (same - address >= SHORTEST_FILL) {
      return data(Kind.FILL, address, same);
    }
    Instruction instruction = instruction(address);
    boolean likely =
        instruction.opcode().documented()
            && instruction.opcode().mnemonic() != Mnemonic.BRK
            && instruction.end() <= limit
            && !variables.get(address);
    return likely ? new Code(instruction) : data(Kind.BYTES, address, address + 1);
  }

  private int next(BitSet addresses, int from) {
    int found = addresses.nextSetBit(from);
    return found < 0 ? segment.end() : Math.min(found, segment.end());
  }

  private int runEnd(int address, int limit, IntPredicate belongs) {
    int end = address;
    while (end < limit && belongs.test(peek(end))) {
      end++;
    }
    return end;
  }

  /** Even in quotes, dasm takes a slash beside a star for the bracket of a comment. */
  private int textEnd(int address, int limit) {
    int end = runEnd(address, limit, Survey::isPrintable);
    for (int at = address + 1; at < end; at++) {
      if ((peek(at - 1) == '/' && peek(at) == '*') || (peek(at - 1) == '*' && peek(at) == '/')) {
        return at;
      }
    }
    return end;
  }

  /** A text has no way to hold its own quote. */
  private static boolean isPrintable(int c) {
    return c >= ' ' && c <= '~' && c != '"';
  }

  private Data data(Kind kind, int from, int to) {
    return data(segment, kind, from, to);
  }

  private static Data data(Segment segment, Kind kind, int from, int to) {
    int base = segment.address();
    return new Data(
        kind, new Segment(from, Arrays.copyOfRange(segment.bytes(), from - base, to - base)));
  }

  private Instruction instruction(int address) {
    return Instruction.at(this::peek, address);
  }

  private int peek(int address) {
    int index = address - segment.address();
    return index >= 0 && index < segment.bytes().length ? segment.bytes()[index] & 0xFF : 0;
  }
}
