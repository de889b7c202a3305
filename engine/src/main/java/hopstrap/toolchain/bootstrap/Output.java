package hopstrap.toolchain.bootstrap;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * One build of one program.
 *
 * @param language that of its source
 * @param files its text, its binary and what its platform ships, by their paths within a stage
 * @param cycles what its translators spent, in the unit of the machine that it is for
 */
record Output(
    Catalog.Entry row, Language language, Map<String, byte[]> files, Inputs inputs, long cycles) {
  /**
   * Builds a row from the sources as they are now.
   *
   * @param cycles is told how many have been spent so far
   */
  static Output of(
      Tree tree,
      Catalog.Entry row,
      Tools tools,
      Consumer<Diagnostic> warnings,
      LongConsumer cycles) {
    Inputs.Recorder recorder = new Inputs.Recorder(tree);
    AtomicLong spent = new AtomicLong();
    Job job =
        Job.of(row.machine())
            .withLibrary(Library.in(recorder, tree.sources().resolve(row.library())))
            .onWarning(warnings)
            .onCycles(more -> cycles.accept(spent.addAndGet(more)));

    Source source = Sources.read(recorder, tree.source(row));
    Source object = tools.compile(source, job);
    long compiling = spent.get();
    Segment image = tools.assemble(object, job).image();
    if (image.address() != row.address()) {
      throw Failure.of(
          source.file(),
          "it begins at $%s, but the table of programs says $%s"
              .formatted(Hex.ofWord(image.address()), Hex.ofWord(row.address())));
    }

    Map<String, byte[]> files = new TreeMap<>();
    files.put(row.path() + object.language().ending(), object.text().getBytes(US_ASCII));
    files.put(row.binary(), image.bytes());
    row.machine()
        .platform()
        .toShip(row, image)
        .forEach((ending, bytes) -> files.put(row.path() + ending, bytes));
    // The linker's cycles cannot be added to the instructions of a compiler that is interpreted.
    long counted = source.language().isInterpreted() ? compiling : spent.get();
    return new Output(row, source.language(), files, recorder.inputs(row), counted);
  }

  /** The same, with nobody watching. */
  static Output of(Tree tree, Catalog.Entry row, Tools tools) {
    return of(tree, row, tools, warning -> {}, cycles -> {});
  }

  byte[] binary() {
    return requireNonNull(files.get(row.binary()));
  }

  /** Whether another build gave the same files. */
  boolean isSameAs(Output other) {
    return files.keySet().equals(other.files.keySet())
        && files.keySet().stream()
            .allMatch(file -> Arrays.equals(files.get(file), other.files.get(file)));
  }
}
