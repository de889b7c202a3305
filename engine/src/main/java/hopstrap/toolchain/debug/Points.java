package hopstrap.toolchain.debug;

import hopstrap.machine.Computer;
import hopstrap.toolchain.inspect.Names;
import java.util.ArrayList;
import java.util.List;

/** The breakpoints and watchpoints, numbered from 1 in the order in which they were set. */
final class Points {
  private record Numbered(int number, Point point) {
    String title() {
      return (point instanceof Point.Watch ? "Watchpoint " : "Breakpoint ") + number;
    }

    String describe(Names names) {
      return title() + " " + point.describe(names);
    }
  }

  private final List<Numbered> points = new ArrayList<>();
  private int last;

  /** Adds a point, and describes it. */
  String add(Point point, Names names) {
    Numbered numbered = new Numbered(++last, point);
    points.add(numbered);
    return numbered.describe(names);
  }

  void delete(int number) {
    if (!points.removeIf(point -> point.number() == number)) {
      throw new Mistake("there is no breakpoint or watchpoint " + number);
    }
  }

  void clear() {
    points.clear();
  }

  List<String> describe(Names names) {
    return points.stream().map(point -> point.describe(names)).toList();
  }

  void arm(Computer computer) {
    points.forEach(numbered -> numbered.point().arm(computer));
  }

  /**
   * Adds a line to {@code news} for each point at which the machine is to stop, after the
   * instruction at {@code ran}.
   */
  void check(Computer computer, int ran, Names names, List<String> news) {
    for (Numbered numbered : points) {
      numbered
          .point()
          .check(computer, ran, names)
          .ifPresent(more -> news.add(numbered.title() + more));
    }
  }
}
