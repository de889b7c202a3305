package hopstrap.toolchain.inspect;

import hopstrap.cpu.Bus;
import hopstrap.machine.Computer;
import hopstrap.toolchain.inspect.CallStack.Call;
import hopstrap.toolchain.io.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Where the cycles of a run went. Every cycle is counted; nothing is sampled. A routine is what a
 * JSR leads to, until it returns, so code that is reached by a jump counts for the one that jumped.
 */
public final class Profile implements Observer {
  /** In place of a routine's address, for the code that nothing called. */
  private static final int TOP = Bus.SIZE;

  private static final int BUSIEST_PLACES = 15;

  private final CycleCounts counts = new CycleCounts();
  private final CallStack stack;
  private long now;

  // By the address of a routine.
  private final long[] own = new long[TOP + 1];
  private final long[] calls = new long[TOP + 1];
  private final int[] open = new int[TOP + 1];

  /** The cycles of the finished outermost calls, less the start of one that is still open. */
  private final long[] withCallees = new long[TOP + 1];

  public Profile(Computer computer) {
    stack = new CallStack(computer.cpu().registers(), this::entered, this::left);
    open[TOP] = 1;
  }

  @Override
  public void executed(Instruction instruction, int cycles) {
    now += cycles;
    own[stack.routine(TOP)] += cycles;
    counts.executed(instruction, cycles);
    stack.executed(instruction, cycles);
  }

  private void entered(Call call) {
    calls[call.routine()]++;
    if (open[call.routine()]++ == 0) {
      withCallees[call.routine()] -= now;
    }
  }

  private void left(Call call) {
    if (--open[call.routine()] == 0) {
      withCallees[call.routine()] += now;
    }
  }

  /** A table of the routines and one of the busiest places, each with the most cycles first. */
  public String report(Names names) {
    StringBuilder report = new StringBuilder();
    report.append(row("own cycles", "share", "with callees", "share", "calls", "routine"));
    for (int routine : routines()) {
      long total = withCallees[routine] + (open[routine] > 0 ? now : 0);
      report.append(
          row(
              Text.number(own[routine]),
              share(own[routine]),
              Text.number(total),
              share(total),
              routine == TOP ? "" : Text.number(calls[routine]),
              routine == TOP ? "(top level)" : names.routine(routine)));
    }
    report.append('\n').append(row("cycles", "share", "busiest places"));
    places(names).entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(BUSIEST_PLACES)
        .forEach(
            at ->
                report.append(row(Text.number(at.getValue()), share(at.getValue()), at.getKey())));
    return report.toString();
  }

  private List<Integer> routines() {
    return IntStream.rangeClosed(0, TOP)
        .filter(routine -> own[routine] > 0 || calls[routine] > 0)
        .boxed()
        .sorted(Comparator.comparingLong(routine -> -own[routine]))
        .toList();
  }

  /** The cycles by source line; where there is none, by the label before; or else by address. */
  private Map<String, Long> places(Names names) {
    Map<String, Long> places = new LinkedHashMap<>();
    for (int address = 0; address < Bus.SIZE; address++) {
      if (counts.at(address) > 0) {
        String label =
            names.labelBefore(address).map(Map.Entry::getValue).orElse(names.routine(address));
        String place = names.origin(address).map(Views::line).orElse(label);
        places.merge(place, counts.at(address), Long::sum);
      }
    }
    return places;
  }

  private static String row(
      String cycles, String share, String total, String totalShare, String calls, String name) {
    return row(cycles, share, "%13s %6s %11s  %s".formatted(total, totalShare, calls, name));
  }

  private static String row(String cycles, String share, String rest) {
    return "%13s %6s  %s".formatted(cycles, share, rest) + "\n";
  }

  private String share(long cycles) {
    return String.format(Locale.ROOT, "%.1f%%", 100.0 * cycles / now);
  }
}
