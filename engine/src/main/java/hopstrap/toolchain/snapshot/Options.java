package hopstrap.toolchain.snapshot;

import hopstrap.disk.Disk;
import hopstrap.machine.Console;
import hopstrap.machine.Noise;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.route.Route;
import hopstrap.toolchain.run.Fittings;
import hopstrap.toolchain.run.Onlooker;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** What the {@code .options} files of a test say. Each default is for a test that has none. */
public interface Options {
  /** A hundred seconds at 1 MHz, and less than one here. */
  long USUAL_CYCLES = 100_000_000;

  /** Gives their meaning to the words of a test's files. */
  @FunctionalInterface
  interface Reader {
    /**
     * The options of a test.
     *
     * @throws hopstrap.toolchain.io.Failure if the words mean nothing
     */
    Options read(TestCase test);
  }

  /** How far a test takes its program. */
  enum Goal {
    SKIP,
    COMPILE,
    BUILD,
    RUN
  }

  default Goal goal() {
    return Goal.RUN;
  }

  default Set<Extra> extras() {
    return Set.of();
  }

  /** The variables to show, each as a name, or as a name, a colon and a number of bytes. */
  default List<String> variables() {
    return List.of();
  }

  default Optional<Target> machine() {
    return Optional.empty();
  }

  /**
   * Throws a {@link hopstrap.toolchain.io.Misuse} if they do not suit the program or its machine.
   */
  default void check(Route route) {}

  default Job job(Route route) {
    return Job.of(route.target());
  }

  /** The folders in which included files are looked for. */
  default List<Path> searched() {
    return List.of();
  }

  /** The images and the folders for the drives. */
  default List<Path> disks() {
    return List.of();
  }

  /** The texts for a new disk, which comes before those. */
  default List<Path> texts() {
    return List.of();
  }

  default Optional<Path> cards() {
    return Optional.empty();
  }

  default OptionalInt load() {
    return OptionalInt.empty();
  }

  default OptionalInt start() {
    return OptionalInt.empty();
  }

  default long maxCycles() {
    return USUAL_CYCLES;
  }

  default Optional<Noise> noise() {
    return Optional.empty();
  }

  /** What they give the machine, besides these. */
  default Setup setup(
      Console console, List<Disk> disks, List<FileStore> drives, Stage system, FileProvider files) {
    return new Setup(
        console,
        disks,
        drives,
        Optional.empty(),
        OptionalInt.empty(),
        system,
        Fittings.USUAL,
        Onlooker.NOBODY,
        noise());
  }
}
