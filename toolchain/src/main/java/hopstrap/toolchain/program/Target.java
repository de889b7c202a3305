package hopstrap.toolchain.program;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The machines that a program can be built for and run on. */
public enum Target {
  OSI,
  BARE;

  public static Optional<Target> named(String name) {
    return Stream.of(values()).filter(target -> target.name().equalsIgnoreCase(name)).findFirst();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
