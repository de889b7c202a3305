package hopstrap.stage0.grasshopper;

import hopstrap.stage0.Line;
import hopstrap.stage0.grasshopper.Problem.Place;
import java.util.ArrayList;
import java.util.List;

/** The object code, in the three fields of section 7.1: the thesis's PUTLIN. */
final class Output {
  private static final int LABEL_WIDTH = 7;

  private final Scanner scan;
  private final List<Line> lines = new ArrayList<>();

  /** The label for the next line, if any. */
  private String label = "";

  /** Set while a repeated declaration is read, so that it leaves no code. */
  boolean muted;

  Output(Scanner scan) {
    this.scan = scan;
  }

  void emit(String operator) {
    if (!muted) {
      String field = " " + label + " ".repeat(LABEL_WIDTH - label.length());
      lines.add(new Line(scan.position(Place.STATEMENT).line(), field + operator));
    }
    label = "";
  }

  void emit(String operator, String operand) {
    emit(operator + " " + operand);
  }

  /** Puts a label on the next line. */
  void label(String name) {
    flushLabel();
    label = name;
  }

  /** Puts a label on a line of its own. */
  void define(String name) {
    label(name);
    flushLabel();
  }

  /** Gives a line of its own to a label that no instruction has taken. */
  void flushLabel() {
    if (!label.isEmpty()) {
      emit("=*");
    }
  }

  /** Copies the insert whose [ is the next symbol. */
  void insert() {
    flushLabel();
    lines.addAll(scan.insert());
  }

  List<Line> lines() {
    return List.copyOf(lines);
  }
}
