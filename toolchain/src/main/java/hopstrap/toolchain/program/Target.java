package hopstrap.toolchain.program;

import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.source.Language;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The machines that a program can be built for and run on. */
public enum Target {
  OSI,
  ATARI,
  INTCODE,
  TEACHING,
  BARE;

  public static Optional<Target> named(String name) {
    return Stream.of(values()).filter(target -> target.name().equalsIgnoreCase(name)).findFirst();
  }

  /** The machine that a file is for, if its ending tells. */
  public static Optional<Target> implied(Path file) {
    return switch (HostFiles.ending(file)) {
      case ".xex", ".atr" -> Optional.of(ATARI);
      default -> Optional.empty();
    };
  }

  /** The machine that a language is for, if it has only one. */
  public static Optional<Target> home(Language language) {
    return switch (language) {
      case SMALL, ECOM -> Optional.of(ATARI);
      case TEACHING -> Optional.of(TEACHING);
      default -> Optional.empty();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
