package hopstrap.toolchain.cli;

import hopstrap.disk.Disk;
import hopstrap.machine.Console;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Reservation;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.language.Product;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.route.Route;
import hopstrap.toolchain.run.Drives;
import hopstrap.toolchain.run.Fittings;
import hopstrap.toolchain.run.Onlooker;
import hopstrap.toolchain.run.Ready;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.run.User;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that puts a program or a disk into a machine, with the options that go with that. */
abstract class MachineCommand extends SourceCommand {
  @Option(
      names = "--load",
      paramLabel = "HEX",
      converter = HexAddress.class,
      description = "Where a raw binary goes.")
  @Nullable Integer load;

  @Option(
      names = "--start",
      paramLabel = "HEX",
      converter = HexAddress.class,
      description = "Where the program starts. The default is its first byte.")
  @Nullable Integer start;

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
  List<Path> disks = new ArrayList<>();

  @Option(names = "--rom", paramLabel = "FILE", description = "An original OSI boot ROM.")
  private @Nullable Path rom;

  @Option(names = "--max-cycles", paramLabel = "N", description = "Give up after N cycles.")
  long maxCycles = Long.MAX_VALUE;

  MachineCommand(Streams streams) {
    super(streams);
  }

  /** The file's route, once the options are known to suit it. */
  final Route checkedRoute() {
    Route route = route(Optional.empty());
    checkMachine(route);
    disks.forEach(disk -> outputs.spare(disk, "is in a drive"));
    if (rom != null) {
      outputs.spare(rom, "is the ROM");
    }
    return route;
  }

  /** Refuses the options that do not suit a program or its machine. */
  final void checkMachine(Route route) {
    Target target = route.target();
    if (maxCycles < 0) {
      throw new Misuse("--max-cycles cannot be negative");
    }
    if (rom != null && !route.machineHas(Feature.ROM)) {
      throw new Misuse("The " + target + " machine takes no ROM");
    }
    if (images(route).size() > Drives.of(target)) {
      throw new Misuse("The " + target + " machine has " + Drives.of(target) + " drives");
    }
    allowOnlyIf(!route.boots() && route.language().isEmpty(), "a raw binary", "--load");
    allowOnlyIf(route.has(Feature.PROCESSOR), "6502 code", "--start", "--until", "--rom", "--disk");
    allowOnlyIf(route.machineHas(Feature.PROCESSOR), "a machine with a 6502", "--dirty-memory");
    allowOnlyIf(!route.boots(), "a program; a disk boots", "--start");
    if (wantsListing() && route.language().isEmpty()) {
      throw new Misuse("--listing and --symbols are for a source");
    }
  }

  /** The file as its machine takes it, translated if it is a source. */
  final Ready ready(Route route) {
    return route.language().isPresent()
        ? translate(source(), route, this::ready)
        : route.ready(files, HexAddress.optional(load), HexAddress.optional(start));
  }

  final Ready ready(Product product) {
    return product.ready(HexAddress.optional(start));
  }

  /**
   * Keeps other commands from changing the images during a run. Many runs only read their disks, so
   * this one goes on if it has waited in vain.
   */
  final Reservation reserveImages(Route route) {
    Reservation images =
        Reservation.await(images(route), Reservation.PATIENCE, streams.err()::println);
    String warning =
        ": warning: another hop command still has it, so what this run writes may not be saved";
    images.busy().ifPresent(image -> streams.err().println(image + warning));
    return images;
  }

  final Drives drives(Route route) {
    return new Drives(route.target(), images(route));
  }

  /** What the options give the machine, for a user at this console. */
  final Setup setup(User user, Drives drives) {
    return setup(user.console(), drives.osi(), drives.atari(), toolkit().system(), files)
        .watchedBy(user);
  }

  /** The same from its parts, with nobody watching. The ROM is read from these files. */
  final Setup setup(
      Console console, List<Disk> tracks, List<FileStore> stores, Stage system, FileProvider from) {
    return new Setup(
        console,
        tracks,
        stores,
        Optional.ofNullable(rom).map(from::read),
        HexAddress.optional(until),
        system,
        Fittings.USUAL,
        Onlooker.NOBODY,
        noise());
  }

  /** The disk images, from drive A on. */
  private List<Path> images(Route route) {
    List<Path> images = new ArrayList<>(route.boots() ? List.of(file) : List.of());
    for (Path disk : disks) {
      if (images.stream().anyMatch(other -> HostFiles.same(disk, other))) {
        throw new Misuse(disk + " cannot be in two drives at once");
      }
      images.add(disk);
    }
    return images;
  }
}
