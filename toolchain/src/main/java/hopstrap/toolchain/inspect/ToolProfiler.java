package hopstrap.toolchain.inspect;

import hopstrap.machine.Computer;
import hopstrap.machine.Machine;
import hopstrap.toolchain.stage.Meter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Profiles the self-hosted tools themselves, on each machine that a translation switches on. */
public final class ToolProfiler implements Meter {
  private final Map<Computer, Profile> profiles = new LinkedHashMap<>();

  @Override
  public void accept(long cycles) {}

  @Override
  public Machine attach(Computer computer) {
    return new Stepper(computer, profiles.computeIfAbsent(computer, Profile::new));
  }

  /** A profile of each machine, with the names of the programs that were left in its memory. */
  public List<String> reports() {
    return profiles.entrySet().stream()
        .map(run -> run.getValue().report(new Residents(run.getKey(), Optional.empty()).names()))
        .toList();
  }
}
