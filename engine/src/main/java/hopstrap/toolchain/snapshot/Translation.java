package hopstrap.toolchain.snapshot;

import hopstrap.toolchain.language.Product;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.route.Route;
import hopstrap.toolchain.source.Rejection;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a test is to show of its program's translation, as far as that gets. */
final class Translation {
  private final Options options;
  private String code = "";
  private String listing = "";
  private Optional<Program> program = Optional.empty();

  Translation(Options options) {
    this.options = options;
  }

  /**
   * Does all of the translation that the goal needs, and keeps what is wanted of it.
   *
   * @param measured whether its size is wanted, though the snapshot may not show that
   */
  void complete(Product product, Route route, boolean measured) {
    if (shows(Extra.CODE) || options.goal() == Options.Goal.COMPILE) {
      code = product.ownText();
    }
    if (options.goal() == Options.Goal.COMPILE) {
      return;
    }
    if (options.goal() == Options.Goal.BUILD || route.has(Feature.PROCESSOR)) {
      product.complete();
    }
    if (shows(Extra.LISTING)) {
      listing = product.listing();
    }
    if (route.has(Feature.SYMBOLS) && (shows(Extra.BYTES) || shows(Extra.SIZE))) {
      program = Optional.of(product.program());
    } else if (route.has(Feature.SYMBOLS) && measured) {
      program = linked(product);
    }
  }

  /** Intcode runs without the linker, so an error of the linker's must not reach the snapshot. */
  private static Optional<Program> linked(Product product) {
    try {
      return Optional.of(product.program());
    } catch (Rejection ofTheLinker) {
      return Optional.empty();
    }
  }

  OptionalLong size() {
    return program.isPresent()
        ? OptionalLong.of(segments().mapToLong(piece -> piece.bytes().length).sum())
        : OptionalLong.empty();
  }

  void addTo(Snapshot snapshot) {
    if (shows(Extra.SIZE)) {
      size().ifPresent(bytes -> snapshot.field("size", bytes));
    }
    if (shows(Extra.CODE)) {
      snapshot.blockIfAny("code", code);
    }
    snapshot.blockIfAny("listing", listing);
    if (shows(Extra.BYTES)) {
      snapshot.blockIfAny("bytes", segments().map(Snapshot::dump).collect(Collectors.joining()));
    }
  }

  private Stream<Segment> segments() {
    return program.stream().flatMap(built -> built.segments().stream());
  }

  private boolean shows(Extra extra) {
    return options.extras().contains(extra);
  }
}
