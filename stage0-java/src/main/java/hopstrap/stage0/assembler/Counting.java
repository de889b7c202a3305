package hopstrap.stage0.assembler;

import hopstrap.stage0.Position;
import hopstrap.stage0.assembler.Value.Crossing;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Finds the addresses that were counted across a far branch. Whoever writes {@code BCC *+5} has
 * most likely counted two bytes for each branch, and a far one has five. Since the writer may have
 * known that, the sum stands, with a warning. A jump into the middle of the five is an error.
 */
final class Counting {
  private static final int FAR_SIZE = 5;
  private static final int NEAR = 256;
  private static final String ADVICE = " a branch that was lengthened to 5 bytes: use a label";

  private final Layout layout;

  /** The addresses of the far branches in the last pass, and in this one so far. */
  private NavigableSet<Integer> known = new TreeSet<>();

  private NavigableSet<Integer> met = new TreeSet<>();

  Counting(Layout layout) {
    this.layout = layout;
  }

  void addFarBranch(int address) {
    met.add(address);
  }

  /** Ends a pass, and returns whether it has counted with the right addresses. */
  boolean endPass() {
    boolean right = met.equals(known);
    known = met;
    met = new TreeSet<>();
    return right;
  }

  /** The result of any operator, with what it has crossed if it adds a number to a place. */
  Value operation(Value left, char operator, Value right, int result) {
    Value value = left.giving(result, right);
    boolean based = operator == '+' || (operator == '-' && left.place());
    if (!based || left.place() == right.place()) {
      return value;
    }
    Value base = left.place() ? left : right;
    int offset = result - base.exact();
    Crossing way = offset >= 0 ? Crossing.FORTH : offset == -1 ? Crossing.BY_ONE : Crossing.BACK;
    int low = Math.min(base.word(), value.word());
    int high = Math.max(base.word(), value.word());
    boolean crosses = beginsWithin(low, high) || isInside(value);
    return value.counted(offset >= -NEAR && offset < NEAR, crosses ? way : Crossing.NONE);
  }

  /** Warns if a value has crossed a far branch in this way, or in a more doubtful one. */
  void caveat(Position position, Value value, Crossing least) {
    if (value.crossing().reaches(least)) {
      layout.warn(position, "this counts bytes across" + ADVICE);
    }
  }

  /** Checks the target of a jump. A sum that leads into a far branch has had a warning held. */
  void target(Position position, Value value) {
    if (layout.isReporting() && value.place() && isInside(value)) {
      throw position.error("the target lies inside" + ADVICE);
    }
  }

  private boolean isInside(Value value) {
    return beginsWithin(value.word() - FAR_SIZE + 1, value.word());
  }

  private boolean beginsWithin(int from, int to) {
    return !known.subSet(from, to).isEmpty();
  }
}
