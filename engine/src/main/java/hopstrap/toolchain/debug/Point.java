package hopstrap.toolchain.debug;

import hopstrap.machine.Computer;
import hopstrap.toolchain.inspect.Names;
import hopstrap.toolchain.io.Hex;
import java.util.Optional;
import java.util.function.Predicate;

/** A breakpoint or a watchpoint. */
sealed interface Point {
  /** What more to say if the machine is to stop, after the instruction at {@code ran}. */
  Optional<String> check(Computer computer, int ran, Names names);

  String describe(Names names);

  /** Takes the machine as it is for granted, before it runs. */
  default void arm(Computer computer) {}

  /** Stops on arrival at an address, if a condition holds. {@code clause} spells that out. */
  record Break(int address, Predicate<Computer> condition, String clause) implements Point {
    @Override
    public Optional<String> check(Computer computer, int ran, Names names) {
      boolean hit = computer.cpu().registers().pc() == address && condition.test(computer);
      return hit ? Optional.of("") : Optional.empty();
    }

    @Override
    public String describe(Names names) {
      return "at " + Inspection.where(address, names) + clause;
    }
  }

  /** Stops when one of some bytes has changed. */
  final class Watch implements Point {
    private final int address;
    private final int[] seen;

    Watch(int address, int length) {
      this.address = address;
      this.seen = new int[length];
    }

    @Override
    public void arm(Computer computer) {
      for (int i = 0; i < seen.length; i++) {
        seen[i] = computer.peek(address + i);
      }
    }

    @Override
    public Optional<String> check(Computer computer, int ran, Names names) {
      for (int i = 0; i < seen.length; i++) {
        int now = computer.peek(address + i);
        if (now != seen[i]) {
          String change = ": %s was $%s and is $%s, set at %s";
          return Optional.of(
              change.formatted(
                  names.variable(address + i),
                  Hex.ofByte(seen[i]),
                  Hex.ofByte(now),
                  Inspection.where(ran, names)));
        }
      }
      return Optional.empty();
    }

    @Override
    public String describe(Names names) {
      return "on "
          + names.variable(address)
          + (seen.length > 1 ? ", " + seen.length + " bytes" : "");
    }
  }
}
