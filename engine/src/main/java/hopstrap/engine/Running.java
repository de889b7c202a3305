package hopstrap.engine;

import hopstrap.machine.Console;
import hopstrap.machine.Stop;
import hopstrap.toolchain.run.Onlooker;
import hopstrap.toolchain.run.Ready;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Diagnostic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/** A program in its machine. It runs only within {@link #resume}, on the caller's thread. */
public final class Running {
  /** The cycles for which a 6502 may poll in vain, before its caller hears that it waits. */
  private static final long MOMENT = 20_000;

  private final Queue<Integer> keys = new ArrayDeque<>();
  private final StringBuilder output = new StringBuilder();
  private final List<String> remarks = new ArrayList<>();
  private final Run run;
  private Stop stop = new Stop.CycleLimit();
  private boolean inputEnded;
  private boolean waiting;

  Running(Ready ready) {
    Desk desk = new Desk();
    run = ready.start(Setup.of(desk).watchedBy(desk));
  }

  /** Adds to the keys that the program will get. A line ends with {@code \n}. */
  public Running type(String text) {
    text.chars().forEach(keys::add);
    return this;
  }

  /** Says that no more keys will be typed. */
  public Running endInput() {
    inputEnded = true;
    return this;
  }

  /** Runs until the program ends, fails or lacks a key, or for so many more cycles. */
  public Running resume(long cycles) {
    long begun = run.cycles();
    waiting = false;
    while (stop instanceof Stop.CycleLimit && !waiting && run.cycles() - begun < cycles) {
      stop = run.resume(Math.min(MOMENT, cycles - (run.cycles() - begun)));
    }
    return this;
  }

  /** Why it is not running. After {@link Stop.CycleLimit} it can be resumed. */
  public Stop stop() {
    return stop;
  }

  /** Whether it can do nothing until a key is typed. */
  public boolean isWaiting() {
    return waiting && stop instanceof Stop.CycleLimit;
  }

  /** All that the program has printed, with {@code \n} for line ends. */
  public String output() {
    return output.toString();
  }

  /** The fault that stopped it, at its line, if the machine can tell that. */
  public Optional<Diagnostic> error() {
    return stop instanceof Stop.Fault fault ? run.account().locate(fault) : Optional.empty();
  }

  /** The warnings that the machine has given as it ran. */
  public List<String> warnings() {
    return List.copyOf(remarks);
  }

  /** The cycles since the program started. A machine with no 6502 counts its instructions. */
  public long cycles() {
    return run.cycles();
  }

  /** The machine's side of the keys and the output. */
  private final class Desk implements Console, Onlooker {
    @Override
    public int read(boolean wait) {
      if (!keys.isEmpty()) {
        return keys.remove();
      }
      waiting |= wait && !inputEnded;
      return inputEnded ? END : NO_KEY;
    }

    @Override
    public void write(int character) {
      output.append((char) character);
    }

    @Override
    public void remark(String line) {
      remarks.add(line);
    }
  }
}
