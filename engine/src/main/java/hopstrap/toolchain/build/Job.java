package hopstrap.toolchain.build;

import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.stage.Meter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * All that a translation is told, other than its source.
 *
 * @param library where included files are found
 * @param header what a C02 program includes before its first line
 * @param strict whether a branch out of range is an error
 * @param listing whether the program is to come with its rows and symbols
 * @param warnings is told of each warning
 * @param cycles is told of the 6502 cycles that the translation takes, as they pass
 */
public record Job(
    Target target,
    Library library,
    Optional<String> header,
    boolean strict,
    boolean listing,
    Consumer<Diagnostic> warnings,
    Meter cycles) {

  /** A job with no options, which nobody watches. It includes the {@link Host}'s files. */
  public static Job of(Target target) {
    return new Job(
        target,
        Library.carried(Host.CURRENT.files(), List.of()),
        Optional.empty(),
        false,
        false,
        warning -> {},
        spent -> {});
  }

  public Job withLibrary(Library searched) {
    return new Job(target, searched, header, strict, listing, warnings, cycles);
  }

  public Job withHeader(Optional<String> name) {
    return new Job(target, library, name, strict, listing, warnings, cycles);
  }

  public Job withStrict(boolean wanted) {
    return new Job(target, library, header, wanted, listing, warnings, cycles);
  }

  public Job withListing(boolean wanted) {
    return new Job(target, library, header, strict, wanted, warnings, cycles);
  }

  public Job onWarning(Consumer<Diagnostic> listener) {
    return new Job(target, library, header, strict, listing, listener, cycles);
  }

  public Job onCycles(Meter listener) {
    return new Job(target, library, header, strict, listing, warnings, listener);
  }
}
