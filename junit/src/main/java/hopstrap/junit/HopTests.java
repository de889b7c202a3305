package hopstrap.junit;

import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.cli.OptionsReader;
import hopstrap.toolchain.host.AllCores;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.snapshot.Finder;
import hopstrap.toolchain.snapshot.Outcome;
import hopstrap.toolchain.snapshot.Result;
import hopstrap.toolchain.snapshot.TestCase;
import hopstrap.toolchain.snapshot.Tester;
import hopstrap.toolchain.snapshot.Verdict;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.namer.ApprovalNamer;
import org.approvaltests.reporters.QuietReporter;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/**
 * Makes dynamic tests of a folder in the form of {@code hop test}.
 *
 * <pre>
 * &#64;TestFactory
 * List&lt;DynamicTest&gt; programs() {
 *   return HopTests.in(Path.of("src/test/6502"));
 * }
 * </pre>
 */
public final class HopTests {
  private final Path folder;
  private final Options approval;

  private HopTests(Path folder, Options approval) {
    this.folder = folder;
    this.approval = approval;
  }

  /**
   * A test for each program in and below a folder, and one that fails for each snapshot whose
   * program is gone. The programs begin to run at once, on all cores.
   *
   * @throws Failure if the folder has no test
   */
  public static List<DynamicTest> in(Path folder) {
    return in(folder, new Options(new QuietReporter()));
  }

  /** The same with options for ApprovalTests, such as a reporter that opens a diff tool. */
  public static List<DynamicTest> in(Path folder, Options approval) {
    return new HopTests(folder.toAbsolutePath().normalize(), approval).tests();
  }

  private List<DynamicTest> tests() {
    OptionsReader reader = new OptionsReader();
    Finder.Found found = Finder.find(LocalFiles.FILES, reader, List.of(folder));
    Tester tester = Tester.of(reader, Toolkit.approved(LocalFiles.FILES, List.of()));
    List<Supplier<Outcome>> jobs = new ArrayList<>();
    found.tests().forEach(test -> jobs.add(() -> tester.run(test, LocalFiles.FILES)));
    Iterator<Supplier<Outcome>> outcomes = AllCores.begin(jobs).iterator();

    List<DynamicTest> tests = new ArrayList<>();
    for (TestCase test : found.tests()) {
      Supplier<Outcome> outcome = outcomes.next();
      tests.add(test(test.file(), () -> verify(test, outcome.get())));
    }
    for (Path orphan : found.orphans()) {
      tests.add(test(orphan, () -> Assertions.fail(describe(Result.orphan(orphan)))));
    }
    if (tests.isEmpty()) {
      throw Failure.of(folder, "there is no test in it");
    }
    return tests;
  }

  private DynamicTest test(Path file, Runnable body) {
    return DynamicTest.dynamicTest(name(file), file.toUri(), body::run);
  }

  private void verify(TestCase test, Outcome outcome) {
    Result result = Result.compare(test, outcome, LocalFiles.FILES, this::name);
    if (result.verdict() == Verdict.BROKEN) {
      throw new Failure(describe(result));
    }
    if (!(outcome instanceof Outcome.Taken taken)) {
      Assumptions.abort(describe(result));
      return;
    }
    try {
      Approvals.verify(taken.snapshot(), approval.forFile().withNamer(new Namer(test)));
    } catch (Error different) {
      // ApprovalTests names the two files, and the log of a build should show how they differ.
      Assertions.fail(describe(result), different);
    }
  }

  private String describe(Result result) {
    return result.verdict() + ": " + name(result.file()) + "\n" + result.detail();
  }

  private String name(Path file) {
    return FileNames.portable(file.equals(folder) ? file : folder.relativize(file));
  }

  private record Namer(TestCase test) implements ApprovalNamer {
    @Override
    public File getApprovedFile(String ending) {
      return test.approved().toFile();
    }

    @Override
    public File getReceivedFile(String ending) {
      return test.received().toFile();
    }
  }
}
