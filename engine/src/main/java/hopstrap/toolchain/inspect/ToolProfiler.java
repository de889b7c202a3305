package hopstrap.toolchain.inspect;

import hopstrap.machine.Computer;
import hopstrap.machine.Machine;
import hopstrap.toolchain.stage.Meter;
import hopstrap.toolchain.stage.Stage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Profiles the self-hosted tools themselves, on each machine that a translation switches on. */
public final class ToolProfiler implements Meter {
  private final Map<Computer, Profile> profiles = new LinkedHashMap<>();

  private final Stage stage;

  /** A profiler that knows the names of one stage's programs. */
  public ToolProfiler(Stage stage) {
    this.stage = stage;
  }

  /** The same with the approved programs. */
  public ToolProfiler() {
    this(Stage.carried());
  }

  @Override
  public void accept(long cycles) {}

  @Override
  public Machine attach(Computer computer) {
    return new Stepper(computer, profiles.computeIfAbsent(computer, Profile::new));
  }

  /** A profile of each machine, with the names of the programs that were left in its memory. */
  public List<String> reports() {
    return profiles.entrySet().stream()
        .map(
            run ->
                run.getValue().report(new Residents(run.getKey(), Optional.empty(), stage).names()))
        .toList();
  }
}
