package hopstrap.toolchain.cli;

import hopstrap.machine.Stop;
import hopstrap.machine.teaching.TeachingMachine;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.run.Drives;
import hopstrap.toolchain.run.HostConsole;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Runner;
import hopstrap.toolchain.run.TeachingRun;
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
      "  hop run examples/gcd.sim --trace",
      "  hop run work.os8 --disk data.os8",
      "  hop run tool.xex --disk folder",
      "  hop run test.bin --machine bare --load 0 --start 400 --until 3469 --stats"
    })
final class RunCommand extends MachineCommand {
  @Option(
      names = "--stats",
      description = "Print the cycles, and more for intcode, on standard error.")
  private boolean stats;

  @Option(
      names = "--memory-size",
      paramLabel = "N",
      description = "The teaching simulator: cells of memory. The default is ${DEFAULT-VALUE}.")
  private int memorySize = TeachingMachine.USUAL_MEMORY;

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
    checkRunOptions();
    Runner runner = isTeaching() ? teaching() : isInterpreted() ? interpreted() : launched();
    outputs.write();
    Runner.Result result;
    try (HostConsole console = HostConsole.open(streams)) {
      result = runner.run(console, maxCycles);
    }
    int status = report(result);
    streams.err().print(observation.report());
    if (stats) {
      streams.err().print("cycles: " + result.cycles() + "\n" + result.statistics());
    }
    if (status == Hop.DONE) {
      result.save().run();
    }
    return status;
  }

  private void checkRunOptions() {
    allowOnlyIf(is6502(), "6502 code", "--profile");
    allowOnlyIf(is6502() || isTeaching(), "6502 code and the teaching simulator", "--trace");
    allowOnlyIf(isTeaching(), "a .sim source", "--memory-size");
    allowOnlyIf(
        isInterpreted(),
        "a .mpas or .intcode source",
        "--cards",
        "--printer",
        "--code-size",
        "--stack-size");
    if (memorySize < 1 || memorySize > TeachingMachine.MOST_MEMORY) {
      throw misuse("--memory-size is from 1 to " + TeachingMachine.MOST_MEMORY);
    }
    Optional<String> wrong = intcode.misuse();
    if (wrong.isPresent()) {
      throw misuse(wrong.get());
    }
  }

  private Runner teaching() {
    return new TeachingRun(lesson(), memorySize, observation.traces(), streams.err());
  }

  private Runner interpreted() {
    Source object = compile(Sources.read(file));
    if (wantsListing()) {
      assemble(object);
    }
    intcode.declareFiles(outputs);
    return intcode.runner(object, target());
  }

  /** A program in a machine's memory, or a disk that boots. */
  private Runner launched() {
    Drives drives = drives();
    Optional<Program> program = program();
    return (console, limit) -> {
      Run run = observation.of(launch(program, drives, console), program, console, streams.err());
      if (boots() && console.isTerminal()) {
        streams.err().println("Ctrl-D switches off and saves the disks. Ctrl-C does not save.");
      }
      Stop stop = run.finish(limit, console::flush);
      return new Runner.Result(stop, Optional.empty(), run.cycles(), "", drives::save);
    };
  }

  /** Says why the run stopped, unless it finished, and returns the exit status. */
  private int report(Runner.Result result) {
    Stop stop = result.stop();
    if (stop instanceof Stop.Fault fault) {
      String unplaced = file + ": error: " + fault.message();
      streams.err().println(result.error().map(Diagnostic::report).orElse(unplaced));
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
