package hopstrap.toolchain.cli;

import hopstrap.toolchain.host.AllCores;
import hopstrap.toolchain.host.WatchedFiles;
import hopstrap.toolchain.snapshot.Finder;
import hopstrap.toolchain.snapshot.JunitXml;
import hopstrap.toolchain.snapshot.Movements;
import hopstrap.toolchain.snapshot.Options;
import hopstrap.toolchain.snapshot.Outcome;
import hopstrap.toolchain.snapshot.Result;
import hopstrap.toolchain.snapshot.TestCase;
import hopstrap.toolchain.snapshot.Tester;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The tests below some paths, and how each stood when it last ran. A round runs only those that are
 * new, or of which a file has changed, and so the first runs them all.
 */
final class TestSession {
  /**
   * The last try of a test.
   *
   * @param baseline its outcome with the approved tools on its own machine, if that is compared
   * @param read the files that it depends on
   */
  private record Try(
      TestCase test,
      Outcome outcome,
      Optional<Outcome> baseline,
      WatchedFiles read,
      double seconds) {}

  private final List<Path> paths;
  private final Options.Reader reader;
  private final Optional<Tester> baseline;
  private final TestDisplay display;

  private final Map<Path, Try> tries = new TreeMap<>();
  private final Map<Path, Result> results = new TreeMap<>();
  private WatchedFiles searched = new WatchedFiles();

  /** A session that compares sizes and cycles with those of a {@code baseline}, if it has one. */
  TestSession(
      List<Path> paths, Options.Reader reader, Optional<Tester> baseline, TestDisplay display) {
    this.paths = paths;
    this.reader = reader;
    this.baseline = baseline;
    this.display = display;
  }

  /**
   * Runs a round, and returns whether there was anything to do.
   *
   * @param all whether the tools have changed, so that no outcome stands
   */
  boolean round(Tester tester, boolean all, Review review) {
    tries.values().removeIf(last -> last.read().hasChanged());
    searched = new WatchedFiles();
    Finder.Found found = Finder.find(searched, reader, paths);
    Set<Path> present = new HashSet<>(found.orphans());
    found.tests().forEach(test -> present.add(test.file()));
    tries.keySet().retainAll(present);
    boolean news = results.keySet().retainAll(present);

    List<Supplier<Try>> jobs = new ArrayList<>();
    for (TestCase test : found.tests()) {
      Optional<Try> valid =
          Optional.ofNullable(tries.get(test.file())).filter(last -> last.test().equals(test));
      if (all || valid.isEmpty()) {
        tries.remove(test.file());
        jobs.add(() -> attempt(tester, test, valid.flatMap(Try::baseline)));
      }
    }
    try (Stream<Supplier<Try>> begun = AllCores.begin(jobs)) {
      begun.map(Supplier::get).forEachOrdered(done -> judge(done, review));
    }
    for (Path orphan : found.orphans()) {
      if (!results.containsKey(orphan)) {
        results.put(orphan, review.settleOrphan(orphan, searched));
        news = true;
      }
    }
    return news || !jobs.isEmpty();
  }

  private Try attempt(Tester tester, TestCase test, Optional<Outcome> knownBaseline) {
    WatchedFiles read = new WatchedFiles();
    long start = System.nanoTime();
    Outcome outcome = tester.run(test, read);
    double seconds = (System.nanoTime() - start) / 1e9;
    Optional<Outcome> before = knownBaseline.or(() -> baseline.map(it -> it.run(test, read)));
    return new Try(test, outcome, before, read, seconds);
  }

  private void judge(Try done, Review review) {
    TestCase test = done.test();
    Result result = Result.of(test, done.outcome(), done.read(), display::name);
    tries.put(test.file(), done);
    results.put(test.file(), review.settle(test, result, done.read()));
  }

  Collection<Result> results() {
    return results.values();
  }

  /** All that the results depend on, but for the tools. */
  List<WatchedFiles> watched() {
    return Stream.concat(Stream.of(searched), tries.values().stream().map(Try::read)).toList();
  }

  /** How sizes and cycles have moved from the baseline, or nothing if there is none. */
  String movements() {
    Movements moved = new Movements();
    for (Try done : tries.values()) {
      String name = display.name(done.test().file());
      done.baseline().ifPresent(before -> moved.add(name, before, done.outcome()));
    }
    return baseline.isPresent() ? moved.report() : "";
  }

  String junit() {
    JunitXml xml = new JunitXml();
    results.forEach(
        (file, result) -> {
          double seconds = Optional.ofNullable(tries.get(file)).map(Try::seconds).orElse(0.0);
          xml.add(Path.of(display.name(file)), result, seconds);
        });
    return xml.text();
  }
}
