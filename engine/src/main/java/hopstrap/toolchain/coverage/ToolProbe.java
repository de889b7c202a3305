package hopstrap.toolchain.coverage;

import hopstrap.machine.Computer;
import hopstrap.machine.Machine;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Meter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/**
 * Counts what the self-hosted tools do in one translation. A machine is set up for the tool that
 * was last taken from the stage, which is how its counts are known to be that tool's.
 */
public final class ToolProbe implements Meter {
  private record Counted(Catalog.Entry tool, IntToLongFunction visits) {}

  private final Hosted hosted;
  private final Census census;
  private final List<Counted> runs = new ArrayList<>();
  private Optional<Catalog.Entry> next = Optional.empty();

  ToolProbe(Hosted hosted, Census census) {
    this.hosted = hosted;
    this.census = census;
  }

  /** The tools to translate with, in a job that has this for its meter. */
  public Tools tools() {
    return new Hosted(hosted.stage().telling(this::taken), hosted.onAtari());
  }

  private void taken(Catalog.Entry program) {
    if (!program.machine().platform().system().contains(program.name())) {
      next = Optional.of(program).filter(census::counts);
    }
  }

  @Override
  public Machine attach(Computer computer) {
    if (next.isEmpty()) {
      return computer;
    }
    Visits visits = new Visits();
    visited(visits::at);
    return visits.watch(computer);
  }

  @Override
  public void visited(IntToLongFunction visits) {
    next.ifPresent(tool -> runs.add(new Counted(tool, visits)));
  }

  @Override
  public void accept(long cycles) {}

  /** Hands the counts to the census, once the tools are done. */
  public void close() {
    for (Counted run : runs) {
      Catalog.Entry tool = run.tool();
      census.add(tool, hosted.stage().program(tool.machine(), tool.name()).image(), run.visits());
    }
  }
}
