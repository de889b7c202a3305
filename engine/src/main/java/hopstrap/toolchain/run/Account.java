package hopstrap.toolchain.run;

import hopstrap.machine.Stop;
import hopstrap.machine.intcode.Summary;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Origin;
import java.util.Map;
import java.util.Optional;

/** What a platform can tell of a run, beyond what its machine says. */
public interface Account {
  Account NONE = new Account() {};

  /** A stop, told more exactly than the machine could. */
  default Stop meaning(Stop stop) {
    return stop;
  }

  /** A fault as an error at a line of the source, if it can be placed. */
  default Optional<Diagnostic> locate(Stop.Fault fault) {
    return Optional.empty();
  }

  /** What Micro-Pascal's machine has counted. */
  default Optional<Summary> summary() {
    return Optional.empty();
  }

  /** The lines of a printer that is apart from the screen. */
  default String printed() {
    return "";
  }

  /** How often the instruction at an address was carried out, where the machine counts that. */
  default long visits(int address) {
    return 0;
  }

  /**
   * The same for each line that is a statement, where the machine carries out the source itself.
   */
  default Map<Origin, Long> statements() {
    return Map.of();
  }
}
