package hopstrap.toolchain.cli;

import hopstrap.machine.Stop;
import hopstrap.toolchain.atari.ProgramFile;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Drives;
import hopstrap.toolchain.run.HostConsole;
import hopstrap.toolchain.run.Launcher;
import hopstrap.toolchain.run.MountedDisk;
import hopstrap.toolchain.run.OsiLauncher;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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
final class RunCommand extends SourceCommand {
  @Option(
      names = "--load",
      paramLabel = "HEX",
      converter = HexAddress.class,
      description = "Where a raw binary goes.")
  private @Nullable Integer load;

  @Option(
      names = "--start",
      paramLabel = "HEX",
      converter = HexAddress.class,
      description = "Where the program starts. The default is its first byte.")
  private @Nullable Integer start;

  @Option(
      names = "--until",
      paramLabel = "HEX",
      converter = HexAddress.class,
      description = "Finish when the program arrives here.")
  private @Nullable Integer until;

  @Option(
      names = "--disk",
      paramLabel = "FILE",
      description = {
        "A disk image for the next free drive, or on the Atari a folder.",
        "What a good run writes is saved."
      })
  private List<Path> disks = new ArrayList<>();

  @Option(names = "--rom", paramLabel = "FILE", description = "An original OSI boot ROM.")
  private @Nullable Path rom;

  @Option(names = "--max-cycles", paramLabel = "N", description = "Give up after N cycles.")
  private long maxCycles = Long.MAX_VALUE;

  @Option(names = "--stats", description = "Print the cycles on standard error.")
  private boolean stats;

  RunCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    checkOptions();
    Drives drives = new Drives(target(), images());
    Optional<Program> program = boots() ? Optional.empty() : Optional.of(program());
    writeOutputs();
    Run run;
    Stop stop;
    try (HostConsole console = HostConsole.open(streams)) {
      Setup setup =
          new Setup(
              console,
              drives.osi(),
              drives.atari(),
              Optional.ofNullable(rom).map(HostFiles::read),
              until == null ? OptionalInt.empty() : OptionalInt.of(until));
      run =
          program
              .map(code -> Launcher.launch(file, code, target(), setup))
              .orElseGet(() -> OsiLauncher.boot(setup));
      if (boots() && console.isTerminal()) {
        streams.err().println("Ctrl-D switches off and saves the disks. Ctrl-C does not save.");
      }
      stop = run.finish(maxCycles, console::flush);
    }
    int status = report(stop);
    if (stats) {
      streams.err().println("cycles: " + run.cycles());
    }
    if (status == Hop.DONE) {
      drives.save();
    }
    return status;
  }

  private boolean boots() {
    return MountedDisk.isImage(file);
  }

  /** The disk images, from drive A on. */
  private List<Path> images() {
    List<Path> images = new ArrayList<>(boots() ? List.of(file) : List.of());
    for (Path disk : disks) {
      if (images.stream().anyMatch(other -> HostFiles.same(disk, other))) {
        throw misuse(disk + " cannot be in two drives at once");
      }
      images.add(disk);
    }
    return images;
  }

  private void checkOptions() {
    if (maxCycles < 0) {
      throw misuse("--max-cycles cannot be negative");
    }
    if (target() != Target.OSI && (rom != null || boots())) {
      throw misuse("The " + target() + " machine takes no OSI disk and no ROM");
    }
    if (images().size() > Drives.of(target())) {
      throw misuse("The " + target() + " machine has " + Drives.of(target()) + " drives");
    }
    if (load != null && (boots() || Sources.isSource(file) || ProgramFile.isXex(file))) {
      throw misuse("--load is for a raw binary");
    }
    if (ProgramFile.isXex(file) && target() != Target.ATARI) {
      throw misuse("An XEX file runs only on the atari machine");
    }
    if (start != null && boots()) {
      throw misuse("--start is for a program; a disk boots");
    }
    if (wantsListing() && !Sources.isSource(file)) {
      throw misuse("--listing and --symbols are for a source");
    }
  }

  private Program program() {
    Program program = Sources.isSource(file) ? assemble(compile(Sources.read(file))) : binary();
    if (start == null) {
      return program;
    }
    return target() == Target.ATARI
        ? ProgramFile.startingAt(program, start)
        : program.startingAt(start);
  }

  private Program binary() {
    byte[] bytes = HostFiles.read(file);
    if (ProgramFile.isXex(file)) {
      return ProgramFile.decode(file, bytes);
    }
    boolean addressed = HostFiles.ending(file).equals(".prg");
    if (load == null && !addressed) {
      throw misuse(
          "A raw binary needs --load. A source's name ends in one of " + Language.endings());
    }
    int header = addressed ? Short.BYTES : 0;
    if (bytes.length <= header) {
      throw Failure.of(file, "the program has no bytes");
    }
    int address = load != null ? load : (bytes[0] & 0xFF) | (bytes[1] & 0xFF) << 8;
    return Program.of(new Segment(address, Arrays.copyOfRange(bytes, header, bytes.length)));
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
