package hopstrap.stage0.grasshopper;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The system labels of section 7.2: X, a letter from Table 3.9, and a serial number. The labels
 * that an open construct still needs wait on a stack, which is all the record there is of nesting.
 */
final class LabelStack {
  static final char LOOP = 'L';
  static final char LOOP_END = 'E';
  static final char IF = 'F';
  static final char IF_END = 'G';
  static final char CASE = 'C';
  static final char CASE_END = 'D';

  private static final int MAX_LABELS = 85;

  private final Scanner scan;
  private final Deque<String> stack = new ArrayDeque<>();
  private int count;

  LabelStack(Scanner scan) {
    this.scan = scan;
  }

  /** A new label that is not pushed. */
  String newLabel(char kind) {
    return "X%c%04X".formatted(kind, ++count);
  }

  /** Pushes a new label and returns it. */
  String push(char kind) {
    scan.require(stack.size() < MAX_LABELS, Problem.TOO_DEEP);
    stack.push(newLabel(kind));
    return stack.element();
  }

  boolean topIs(char kind) {
    return !stack.isEmpty() && stack.element().charAt(1) == kind;
  }

  /** Pulls the top label, which must be of this kind. */
  String pull(char kind) {
    scan.require(!stack.isEmpty(), Problem.NOTHING_OPEN);
    if (!topIs(kind)) {
      failOpen(Problem.OVERLAP);
    }
    return stack.pop();
  }

  /** The most recent label of a kind, which stays where it is. */
  String innermost(char kind) {
    return stack.stream()
        .filter(label -> label.charAt(1) == kind)
        .findFirst()
        .orElseThrow(() -> scan.error(Problem.NO_LOOP));
  }

  void requireEmpty() {
    if (!stack.isEmpty()) {
      failOpen(Problem.STILL_OPEN);
    }
  }

  /** Fails with the key word that would close the innermost construct. */
  private void failOpen(Problem problem) {
    scan.key =
        switch (stack.element().charAt(1)) {
          case IF, IF_END -> "endif";
          case CASE, CASE_END -> "endcase";
          default -> "endloop";
        };
    throw scan.error(problem);
  }
}
