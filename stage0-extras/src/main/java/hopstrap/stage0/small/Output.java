package hopstrap.stage0.small;

import hopstrap.stage0.Line;
import java.util.ArrayList;
import java.util.List;

/**
 * The assembly text. A line is made from the source line of the token that was last passed.
 * Whenever that changes, a comment such as {@code ;12} at the end of the line says so.
 */
final class Output {
  private static final int MAX_LABEL = 9999;

  private final Scanner scan;
  private final List<Line> lines = new ArrayList<>();
  private int markedLine;
  private int lastLabel;

  /** False from a jump or a return up to the next label. */
  private boolean reachable;

  /** The jump labels go on from the numbers of the names, so that no two labels are alike. */
  Output(Scanner scan, int names) {
    this.scan = scan;
    this.lastLabel = names;
  }

  void emit(String instruction) {
    line(" " + instruction);
  }

  /** An instruction after which the next does not run. */
  void leave(String instruction) {
    emit(instruction);
    reachable = false;
  }

  boolean reachable() {
    return reachable;
  }

  String newLabel() {
    scan.require(++lastLabel <= MAX_LABEL, Problem.MANY_LABELS);
    return "L" + lastLabel;
  }

  void define(String label) {
    line(label);
    reachable = true;
  }

  void line(String text) {
    line(text, scan.previous.line());
  }

  void line(String text, int sourceLine) {
    lines.add(new Line(sourceLine, sourceLine == markedLine ? text : text + " ;" + sourceLine));
    markedLine = sourceLine;
  }

  /** A line that is the same in every program. */
  void copy(String text) {
    line(text, markedLine);
  }

  List<Line> lines() {
    return List.copyOf(lines);
  }
}
