package hopstrap.stage0.c02;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/**
 * The constructs that are open, and their labels. A label is a letter for its role and a number, as
 * in {@code X_002A}. T (true) and F (false) carry the number of the construct's latest test; X
 * (exit), C (continue) and L (the test of a for) carry the construct's own.
 */
final class Frames {
  private static final int MAX_DEPTH = 20;

  /** What is open. A file, a call and a function have no labels, but count towards the depth. */
  enum Kind {
    FILE,
    CALL,
    FUNCTION,
    IF,
    SELECT,
    LOOP
  }

  /** One open construct. */
  private static final class Frame {
    final Kind kind;
    final int own;
    int test;

    Frame(Kind kind, int number) {
      this.kind = kind;
      own = number;
      test = number;
    }
  }

  private final Scanner scan;
  private final Output out;
  private final Deque<Frame> open = new ArrayDeque<>();
  private int serial;

  Frames(Scanner scan, Output out) {
    this.scan = scan;
    this.out = out;
  }

  void open(Kind kind) {
    scan.require(open.size() < MAX_DEPTH, Problem.TOO_DEEP);
    open.push(new Frame(kind, kind.compareTo(Kind.IF) >= 0 ? ++serial : 0));
  }

  void close() {
    open.pop();
  }

  /** Gives the innermost construct new T and F labels. */
  void nextTest() {
    open.element().test = ++serial;
  }

  /** A label that belongs to no construct. */
  String newLabel(char role) {
    return label(role, ++serial);
  }

  /** A label of the innermost construct. */
  String label(char role) {
    Frame frame = open.element();
    return label(role, role == 'T' || role == 'F' ? frame.test : frame.own);
  }

  private static String label(char role, int number) {
    return String.format(Locale.ROOT, "%c_%04X", role, number & 0xFFFF);
  }

  void define(char role) {
    out.define(label(role));
  }

  /** Jumps to a label of the innermost construct, unless control cannot come here. */
  void jump(char role) {
    if (out.reachable) {
      out.emit("JMP", label(role));
    }
  }

  /** A label of the innermost construct whose kind is {@code least} or one after it. */
  String enclosing(Kind least, char role, Problem none) {
    return open.stream()
        .filter(frame -> frame.kind.compareTo(least) >= 0)
        .map(frame -> label(role, frame.own))
        .findFirst()
        .orElseThrow(() -> scan.error(none));
  }

  boolean inBlock() {
    return open.stream().anyMatch(frame -> frame.kind != Kind.FILE);
  }
}
