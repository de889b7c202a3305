package hopstrap.toolchain.io;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * What the program around the engine may lend it, as a service. {@code hop.jar} has one. Without
 * it, as in a browser, the engine does with the defaults here.
 */
public interface Host {
  Host CURRENT = first(ServiceLoader.load(Host.class).iterator());

  /** The files for a caller that names no provider, as none did in the first release. */
  default Workspace files() {
    return new FilesInMemory();
  }

  /** The workers for a caller that names none. */
  default Workers workers() {
    return Workers.IN_TURN;
  }

  /** The checkout whose 6502 folders stand in for the jar's copies, so that no jar goes stale. */
  default Optional<Path> checkout() {
    return Optional.empty();
  }

  /** Copies folders that the jar carries into a new folder of the host's. */
  default void unpack(List<String> folders, Path destination) {
    throw Failure.of(destination, "there is no file system to unpack the sources into");
  }

  /** The name that Unicode gives to a character. A browser's Java has no such table. */
  default Optional<String> characterName(int codePoint) {
    return Optional.empty();
  }

  private static Host first(Iterator<Host> hosts) {
    return hosts.hasNext() ? hosts.next() : new Host() {};
  }
}
