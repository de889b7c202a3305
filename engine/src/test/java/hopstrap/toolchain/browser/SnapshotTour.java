package hopstrap.toolchain.browser;

import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.coverage.Census;
import hopstrap.toolchain.coverage.Coverage;
import hopstrap.toolchain.io.FilesInMemory;
import hopstrap.toolchain.io.Workers;
import hopstrap.toolchain.snapshot.Extra;
import hopstrap.toolchain.snapshot.Finder;
import hopstrap.toolchain.snapshot.JunitXml;
import hopstrap.toolchain.snapshot.Movements;
import hopstrap.toolchain.snapshot.Options;
import hopstrap.toolchain.snapshot.Outcome;
import hopstrap.toolchain.snapshot.Result;
import hopstrap.toolchain.snapshot.TestCase;
import hopstrap.toolchain.snapshot.Tester;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The part of the {@link Tour} that finds, runs and approves tests. */
final class SnapshotTour {
  private static final Options.Reader READER =
      test ->
          new Options() {
            @Override
            public Set<Extra> extras() {
              return Set.of(Extra.SIZE, Extra.CYCLES, Extra.FILES);
            }
          };

  private SnapshotTour() {}

  static void take(Consumer<String> say) {
    FilesInMemory files =
        new FilesInMemory()
            .with("/t/all.parts", "in/a.mpas")
            .with("/t/in/a.mpas", "PROGRAM A;\nBEGIN WRITE(0, 'a ') END.")
            .with("/t/in/b.options", "'../../c.sim' # refused")
            .with("/c.sim", "WHAT");
    Toolkit toolkit = Toolkit.approved(files, List.of());
    Census census = new Census(Set.of(Census.PROGRAMS), toolkit, () -> Path.of("/"));
    Tester tester = Tester.of(READER, toolkit).measuring().countingFor(census);
    JunitXml xml = new JunitXml();
    Movements moved = new Movements();
    for (TestCase test : Finder.find(files, READER, List.of(Path.of("/t"))).tests()) {
      Outcome outcome = tester.run(test, files);
      xml.add(test.file(), Result.of(test, outcome, files, Path::toString), 0);
      moved.add(test.name(), outcome, outcome);
      say.accept(Result.summary(List.of(Result.approve(test, files))));
    }
    Coverage coverage = census.finish(files, Workers.IN_TURN);
    say.accept(xml.text() + moved.report());
    say.accept(coverage.summary(Path::toString) + coverage.missed(Path::toString));
    say.accept(coverage.lcov(Path::toString));
  }
}
