package hopstrap.toolchain.cli;

import hopstrap.machine.Stop;
import hopstrap.machine.intcode.Summary;
import hopstrap.toolchain.host.WatchedFiles;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Reservation;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.route.Route;
import hopstrap.toolchain.run.Account;
import hopstrap.toolchain.run.Drives;
import hopstrap.toolchain.run.Fittings;
import hopstrap.toolchain.run.HostConsole;
import hopstrap.toolchain.run.Ready;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.run.User;
import hopstrap.toolchain.source.Diagnostic;
import java.util.List;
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
      "  hop run game.c02 --watch",
      "  hop run work.os8 --disk data.os8",
      "  hop run tool.xex --disk folder",
      "  hop run test.bin --machine bare --load 0 --start 400 --until 3469 --stats"
    })
final class RunCommand extends MachineCommand {
  @Option(
      names = "--stats",
      description = "Print the cycles, and more for intcode, on standard error.")
  private boolean stats;

  @Option(names = "--watch", description = "Run again whenever a file that it has read is saved.")
  private boolean watch;

  @Mixin private Observation observation = new Observation();

  @Mixin FittingOptions fittings = new FittingOptions();

  RunCommand(Streams streams) {
    super(streams);
  }

  @Override
  boolean needsNames() {
    return observation.isWanted();
  }

  @Override
  public Integer call() {
    return watch ? runOnEachSave() : runOnce(streams, () -> {});
  }

  /** A save also ends a run that is still going. Keys from a pipe are given to each run again. */
  private int runOnEachSave() {
    Replay keys = new Replay(streams.in());
    WatchedFiles read;
    do {
      read = new WatchedFiles();
      readFrom(read);
      try {
        Streams again =
            new Streams(keys.fromStart(), streams.out(), streams.err(), streams.terminal());
        runOnce(again, Watch.interrupter(read));
      } catch (Watch.Interruption saved) {
        streams.err().println(file + ": stopped: a file has changed");
      } catch (Misuse misuse) {
        throw misuse;
      } catch (Failure failure) {
        streams.err().println(failure.getMessage());
      }
      outputs.inputs().forEach(read::watch);
      if (!read.hasChanged()) {
        Watch.announce(streams);
      }
    } while (Watch.awaitChange(List.of(read)));
    return Hop.DONE;
  }

  /** Calls {@code meanwhile} many times a second, for as long as the program runs. */
  private int runOnce(Streams ends, Runnable meanwhile) {
    Route route = checkedRoute();
    checkRunOptions(route);
    Ready ready = ready(route);
    Fittings fitted = fittings.read(outputs);
    Reservation images = reserveImages(route);
    try (images) {
      Drives drives = drives(route);
      outputs.write();
      return run(route, ready, fitted, drives, ends, meanwhile);
    }
  }

  private int run(
      Route route, Ready ready, Fittings fitted, Drives drives, Streams ends, Runnable meanwhile) {
    Run run;
    Stop stop;
    try (HostConsole console = HostConsole.open(ends, meanwhile)) {
      User user = new User(console, observation.traces(), streams.err());
      Setup setup = setup(user, drives).with(fitted);
      run = observation.of(ready.start(setup), ready.program(), setup);
      if (route.boots() && console.isTerminal()) {
        streams.err().println("Ctrl-D switches off and saves the disks. Ctrl-C does not save.");
      }
      stop =
          run.finish(
              maxCycles,
              () -> {
                console.flush();
                meanwhile.run();
              });
    }

    int status = report(stop, run.account(), route);
    streams.err().print(observation.report());
    if (stats) {
      String more = run.account().summary().map(Summary::text).orElse("");
      streams.err().print("cycles: " + run.cycles() + "\n" + more);
    }
    if (status == Hop.DONE) {
      drives.save();
      fittings.savePrinted(run.account().printed());
    }
    return status;
  }

  void checkRunOptions(Route route) {
    allowOnlyIf(route.has(Feature.PROCESSOR), "6502 code", "--profile");
    allowOnlyIf(route.has(Feature.TRACE), "6502 code and the teaching simulator", "--trace");
    allowOnlyIf(route.has(Feature.LESSONS), "a .sim source", "--memory-size");
    allowOnlyIf(
        route.has(Feature.INTCODE),
        "a .mpas or .intcode source",
        "--cards",
        "--printer",
        "--code-size",
        "--stack-size");
    fittings.check();
  }

  /** Says why the run stopped, unless it finished, and returns the exit status. */
  private int report(Stop stop, Account account, Route route) {
    if (stop instanceof Stop.Fault fault) {
      String unplaced = file + ": error: " + fault.message();
      streams.err().println(account.locate(fault).map(Diagnostic::report).orElse(unplaced));
      return Hop.FAILED;
    }
    if (stop instanceof Stop.CycleLimit) {
      streams.err().println(file + ": stopped after " + maxCycles + " cycles");
      return Hop.OUT_OF_CYCLES;
    }
    if (stop instanceof Stop.InputEnded) {
      // A booted system has no other way to end, but a program was cut short.
      streams.err().println(file + ": stopped: it waits for a key, and the input has ended");
      return route.boots() ? Hop.DONE : Hop.FAILED;
    }
    return Hop.DONE;
  }
}
