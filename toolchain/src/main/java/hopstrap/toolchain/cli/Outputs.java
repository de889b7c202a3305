package hopstrap.toolchain.cli;

import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Reservation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The files that a command writes. They wait until nothing else can fail, and none of them may take
 * the place of a file that the command reads, or of another.
 */
final class Outputs {
  /** The files that are read, each with a clause that says what it is. */
  private final Map<Path, String> inputs = new LinkedHashMap<>();

  private final List<Path> named = new ArrayList<>();
  private final Map<Path, byte[]> contents = new LinkedHashMap<>();

  /** Keeps an input from being overwritten. {@code role} follows its name in the refusal. */
  void spare(Path input, String role) {
    inputs.putIfAbsent(input, role);
  }

  Set<Path> inputs() {
    return inputs.keySet();
  }

  void add(Path file, byte[] bytes) {
    reserve(file);
    contents.put(file, bytes);
  }

  /** Names a file that is checked with the others, and that the command writes later by itself. */
  void reserve(Path file) {
    if (named.stream().anyMatch(other -> HostFiles.same(file, other))) {
      throw new Misuse(file + " is named for two outputs");
    }
    named.add(file);
  }

  /** Writes all the files, or none if any of them is refused. */
  void write() {
    named.forEach(this::requireNoInput);
    named.forEach(HostFiles::requireWritable);
    Reservation.writing(contents.keySet(), () -> contents.forEach(HostFiles::write));
  }

  private void requireNoInput(Path file) {
    inputs.forEach(
        (input, role) -> {
          if (HostFiles.same(file, input)) {
            throw new Misuse(file + " " + role + ", and would be overwritten");
          }
        });
  }
}
