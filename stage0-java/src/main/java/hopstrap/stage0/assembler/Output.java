package hopstrap.stage0.assembler;

import hopstrap.stage0.Line;
import hopstrap.stage0.Position;
import hopstrap.stage0.assembler.Assembly.Row;
import hopstrap.stage0.assembler.Assembly.Segment;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The current address, and the bytes of one pass, line by line. */
final class Output {
  private static final int NO_ORIGIN = -1;
  private static final int MAX_RUNS = 255;

  private final Layout layout;
  private final List<Row> rows = new ArrayList<>();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final BitSet filled = new BitSet();
  private int address = NO_ORIGIN;
  private int lineAddress;

  /** How many origins have had bytes, and whether the latest has. */
  private int runs;

  private boolean inRun;

  /** What SEG names: an address of its own, and whether it only reserves space. */
  private record Counter(int address, boolean uninitialised) {}

  /** Those that have been left. The first has a name that no SEG can give. */
  private final Map<String, Counter> counters = new HashMap<>();

  private String counter = " ";
  private boolean uninitialised;

  Output(Layout layout) {
    this.layout = layout;
  }

  /** The address of the next byte. */
  int address(Position position) {
    if (address == NO_ORIGIN) {
      throw position.error("there is no origin yet: put *= first, or PROCESSOR 6502 and ORG");
    }
    return address;
  }

  /** The address at which the current line begins: the value of {@code *}. */
  int here(Position position) {
    address(position);
    return lineAddress;
  }

  void origin(int newAddress) {
    address = newAddress;
    inRun = false;
  }

  /** Goes on where a segment was left, or begins it with no origin. */
  void segment(Position position, String name, boolean onlyReserves) {
    layout.entries().segment(position, name);
    counters.put(counter, new Counter(address, uninitialised));
    Counter next = counters.getOrDefault(name, new Counter(NO_ORIGIN, onlyReserves));
    counter = name;
    origin(next.address());
    uninitialised = next.uninitialised();
  }

  void emit(Position position, int... values) {
    for (int value : values) {
      if (address(position) > 0xFFFF) {
        layout.hold(position, "the code runs past $FFFF");
        return;
      }
      if (!uninitialised) {
        if (!inRun && ++runs > MAX_RUNS) {
          throw position.error("more than " + MAX_RUNS + " origins have code");
        }
        inRun = true;
        if (filled.get(address)) {
          layout.hold(position, "origins overlap: $%04X already holds code".formatted(address));
        }
        filled.set(address);
        bytes.write(value);
      }
      address++;
    }
  }

  void endLine(Line line) {
    rows.add(new Row(line, lineAddress & 0xFFFF, bytes.toByteArray()));
    bytes.reset();
    lineAddress = Math.max(address, 0);
  }

  List<Row> rows() {
    return List.copyOf(rows);
  }

  /** The rows' bytes, joined wherever one row ends at the start of the next. */
  List<Segment> segments() {
    List<Row> code = rows.stream().filter(row -> row.bytes().length > 0).toList();
    List<Segment> segments = new ArrayList<>();
    for (int next = 0; next < code.size(); ) {
      int start = code.get(next).address();
      ByteArrayOutputStream run = new ByteArrayOutputStream();
      while (next < code.size() && code.get(next).address() == start + run.size()) {
        byte[] bytes = code.get(next++).bytes();
        run.write(bytes, 0, bytes.length);
      }
      segments.add(new Segment(start, run.toByteArray()));
    }
    return List.copyOf(segments);
  }
}
