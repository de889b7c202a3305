package hopstrap.toolchain.program;

import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.platform.AtariPlatform;
import hopstrap.toolchain.platform.BarePlatform;
import hopstrap.toolchain.platform.IntcodePlatform;
import hopstrap.toolchain.platform.OsiPlatform;
import hopstrap.toolchain.platform.Platform;
import hopstrap.toolchain.platform.TeachingPlatform;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Language;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The machines that a program can be built for and run on. All about one is in its platform. */
@SuppressWarnings("ImmutableEnumChecker") // No platform has any state.
public enum Target {
  OSI(new OsiPlatform()),
  ATARI(new AtariPlatform()),
  INTCODE(new IntcodePlatform()),
  TEACHING(new TeachingPlatform()),
  BARE(new BarePlatform());

  private final Platform platform;

  Target(Platform platform) {
    this.platform = platform;
  }

  public static Optional<Target> named(String name) {
    return Stream.of(values()).filter(target -> target.name().equalsIgnoreCase(name)).findFirst();
  }

  /** The machine that a file is for, if its ending tells that it is not the usual one. */
  public static Optional<Target> implied(Path file) {
    return Format.toRead(file).home().filter(target -> target != OSI);
  }

  /** The machine that a language is for, if it has only one. */
  public static Optional<Target> home(Language language) {
    return language.definition().home();
  }

  public Platform platform() {
    return platform;
  }

  /** A run that begins at a program's entry. A failure calls the program {@code subject}. */
  public Run launch(Object subject, Program program, Setup setup) {
    program.segments().forEach(segment -> segment.requireAddressable(subject));
    return platform.start(subject, program, setup);
  }

  /** A program for this machine, with another start. */
  public Program startingAt(Program program, int address) {
    return platform.startingAt(program, address);
  }

  /** Its name on the command line, in the table of programs, and as a folder of the library. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
