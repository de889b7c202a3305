package hopstrap.toolchain.cli;

import hopstrap.machine.Console;
import hopstrap.toolchain.atari.ProgramFile;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.AtariLauncher;
import hopstrap.toolchain.run.Drives;
import hopstrap.toolchain.run.Launcher;
import hopstrap.toolchain.run.MountedDisk;
import hopstrap.toolchain.run.OsiLauncher;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that puts a program or a disk into a machine, with the options that go with that. */
abstract class MachineCommand extends SourceCommand {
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
        "hop run saves what a good run writes."
      })
  private List<Path> disks = new ArrayList<>();

  @Option(names = "--rom", paramLabel = "FILE", description = "An original OSI boot ROM.")
  private @Nullable Path rom;

  @Option(names = "--max-cycles", paramLabel = "N", description = "Give up after N cycles.")
  long maxCycles = Long.MAX_VALUE;

  MachineCommand(Streams streams) {
    super(streams);
  }

  final Drives drives() {
    return new Drives(target(), images());
  }

  /** The program, built if need be. A disk that boots has none. */
  final Optional<Program> program() {
    return boots() ? Optional.empty() : Optional.of(load());
  }

  final Run launch(Optional<Program> program, Drives drives, Console console) {
    Setup setup =
        new Setup(
            console,
            drives.osi(),
            drives.atari(),
            Optional.ofNullable(rom).map(HostFiles::read),
            until == null ? OptionalInt.empty() : OptionalInt.of(until));
    return program
        .map(code -> Launcher.launch(file, code, target(), setup))
        .orElseGet(
            () ->
                AtariLauncher.isImage(file)
                    ? AtariLauncher.boot(file, setup)
                    : OsiLauncher.boot(setup));
  }

  /** Whether a 6502 carries out the user's program itself. */
  final boolean is6502() {
    return !isInterpreted() && target() != Target.INTCODE && target() != Target.TEACHING;
  }

  final boolean boots() {
    return MountedDisk.isImage(file) || AtariLauncher.isImage(file);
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

  /** Refuses options that do not go together, and keeps the outputs off the files they name. */
  final void checkOptions() {
    if (maxCycles < 0) {
      throw misuse("--max-cycles cannot be negative");
    }
    if (target() != Target.OSI && (rom != null || MountedDisk.isImage(file))) {
      throw misuse("The " + target() + " machine takes no OSI disk and no ROM");
    }
    if (images().size() > Drives.of(target())) {
      throw misuse("The " + target() + " machine has " + Drives.of(target()) + " drives");
    }
    if (load != null && (boots() || Sources.isSource(file) || ProgramFile.isXex(file))) {
      throw misuse("--load is for a raw binary");
    }
    if ((ProgramFile.isXex(file) || AtariLauncher.isImage(file)) && target() != Target.ATARI) {
      throw misuse("An XEX file or ATR image runs only on the atari machine");
    }
    allowOnlyIf(is6502(), "6502 code", "--start", "--until", "--rom", "--disk");
    if (start != null && boots()) {
      throw misuse("--start is for a program; a disk boots");
    }
    if (wantsListing() && !Sources.isSource(file)) {
      throw misuse("--listing and --symbols are for a source");
    }
    disks.forEach(disk -> outputs.spare(disk, "is in a drive"));
    if (rom != null) {
      outputs.spare(rom, "is the ROM");
    }
  }

  private Program load() {
    if (isInterpreted()) {
      throw misuse("Micro-Pascal and intcode are not 6502 code");
    }
    Program program = Sources.isSource(file) ? built() : binary();
    if (start == null) {
      return program;
    }
    return target() == Target.ATARI
        ? ProgramFile.startingAt(program, start)
        : program.startingAt(start);
  }

  private Program built() {
    Program program = assemble(compile(Sources.read(file)));
    return target() == Target.ATARI ? ProgramFile.besideDos(file, program) : program;
  }

  private Program binary() {
    if (ProgramFile.isXex(file)) {
      return ProgramFile.decode(file, HostFiles.read(file));
    }
    String why = "A raw binary needs --load. A source's name ends in one of " + Language.endings();
    return Program.of(Binaries.read(file, load).orElseThrow(() -> misuse(why)));
  }
}
