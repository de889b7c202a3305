package hopstrap.stage0.assembler;

import hopstrap.stage0.Line;
import hopstrap.stage0.assembler.Assembly.Row;
import hopstrap.stage0.assembler.Assembly.Segment;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The current address, and the bytes of one pass, line by line. */
final class Output {
  private static final int NO_ORIGIN = -1;

  private final Layout layout;
  private final List<Row> rows = new ArrayList<>();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final BitSet filled = new BitSet();
  private int address = NO_ORIGIN;
  private int lineAddress;

  Output(Layout layout) {
    this.layout = layout;
  }

  /** The address at which the current line begins: the value of a label and of {@code *}. */
  int here(Place place) {
    if (address == NO_ORIGIN) {
      throw place.error("there is no origin yet: put *= and an address first");
    }
    return lineAddress;
  }

  void origin(int newAddress) {
    address = newAddress;
  }

  void emit(Place place, int... values) {
    here(place);
    for (int value : values) {
      if (address > 0xFFFF) {
        layout.hold(place, "the code runs past $FFFF");
      } else if (filled.get(address)) {
        layout.hold(place, "origins overlap: $%04X already holds code".formatted(address));
      }
      filled.set(address++);
      bytes.write(value);
    }
  }

  void endLine(Line line) {
    rows.add(new Row(line, lineAddress, bytes.toByteArray()));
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
        run.writeBytes(code.get(next++).bytes());
      }
      segments.add(new Segment(start, run.toByteArray()));
    }
    return List.copyOf(segments);
  }
}
