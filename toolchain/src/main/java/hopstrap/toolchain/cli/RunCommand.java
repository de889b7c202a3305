package hopstrap.toolchain.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.machine.Console;
import hopstrap.machine.Stop;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Drives;
import hopstrap.toolchain.run.HostConsole;
import hopstrap.toolchain.run.IntcodeRun;
import hopstrap.toolchain.run.LineConsole;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hop run}. */
@Command(
    description = {
      "Runs a source or a binary, or boots a disk image.",
      "Standard input is the keyboard. At a terminal, Ctrl-D ends the input and Ctrl-C gives up."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  hop run examples/hanoi.ghp",
      "  hop run work.os8 --disk data.os8",
      "  hop run tool.xex --disk folder",
      "  hop run test.bin --machine bare --load 0 --start 400 --until 3469 --stats"
    })
final class RunCommand extends MachineCommand {
  @Option(
      names = "--stats",
      description = "Print the cycles, and more for intcode, on standard error.")
  private boolean stats;

  @Mixin private Observation observation = new Observation();

  @Mixin private IntcodeOptions intcode = new IntcodeOptions();

  RunCommand(Streams streams) {
    super(streams);
  }

  @Override
  boolean needsNames() {
    return observation.isWanted();
  }

  @Override
  public Integer call() {
    checkOptions();
    Optional<String> wrong = intcode.misuse(isInterpreted());
    if (wrong.isPresent()) {
      throw misuse(wrong.get());
    }
    if (observation.isWanted() && (isInterpreted() || target() == Target.INTCODE)) {
      throw misuse("--trace and --profile are for 6502 code");
    }
    if (isInterpreted()) {
      return interpret();
    }
    Drives drives = drives();
    Optional<Program> program = program();
    writeOutputs();
    Run run;
    Stop stop;
    try (HostConsole console = HostConsole.open(streams)) {
      run = launch(program, drives, console);
      if (boots() && console.isTerminal()) {
        streams.err().println("Ctrl-D switches off and saves the disks. Ctrl-C does not save.");
      }
      run = observation.of(run, program, console, streams.err());
      stop = run.finish(maxCycles, console::flush);
    }
    int status = report(stop);
    streams.err().print(observation.report());
    if (stats) {
      streams.err().println("cycles: " + run.cycles());
    }
    if (status == Hop.DONE) {
      drives.save();
    }
    return status;
  }

  /** Runs intcode, on its own machine or on the OSI. */
  private int interpret() {
    Source object = compile(Sources.read(file));
    if (wantsListing()) {
      assemble(object);
    }
    intcode.printer().ifPresent(this::reserveOutput);
    IntcodeRun run = intcode.run(object);
    writeOutputs();
    IntcodeRun.Outcome outcome;
    try (HostConsole host = HostConsole.open(streams)) {
      Console console = host.isTerminal() ? new LineConsole(host) : host;
      outcome = run.on(target(), console, maxCycles, host::flush);
    }
    Optional<Diagnostic> located =
        outcome.stop() instanceof Stop.Fault fault ? run.locate(fault) : Optional.empty();
    located.ifPresent(error -> streams.err().println(error.report()));
    int status = located.isPresent() ? Hop.FAILED : report(outcome.stop());
    if (stats) {
      streams.err().println("cycles: " + outcome.cycles());
      outcome.summary().ifPresent(summary -> streams.err().print(summary.text()));
    }
    if (status == Hop.DONE) {
      intcode.printer().ifPresent(to -> HostFiles.write(to, outcome.printed().getBytes(US_ASCII)));
    }
    return status;
  }

  /** Says why the run stopped, unless it finished, and returns the exit status. */
  private int report(Stop stop) {
    if (stop instanceof Stop.Fault fault) {
      streams.err().println(file + ": error: " + fault.message());
      return Hop.FAILED;
    }
    if (stop instanceof Stop.CycleLimit) {
      streams.err().println(file + ": stopped after " + maxCycles + " cycles");
      return Hop.OUT_OF_CYCLES;
    }
    if (stop instanceof Stop.InputEnded) {
      // A booted system has no other way to end, but a program was cut short.
      streams.err().println(file + ": stopped: it waits for a key, and the input has ended");
      return boots() ? Hop.DONE : Hop.FAILED;
    }
    return Hop.DONE;
  }
}
