package hopstrap.toolchain.snapshot;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.coverage.Census;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileTree;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.stage.Stage;
import java.util.Optional;

/** Tries tests with one set of tools. It changes no file, and any number of threads may use it. */
public record Tester(
    Options.Reader reader,
    Toolkit toolkit,
    Optional<Target> machine,
    boolean sizes,
    Optional<Census> census) {
  /** One that runs each program on its own machine, and measures only what a test asks for. */
  public static Tester of(Options.Reader reader, Toolkit toolkit) {
    Toolkit shared =
        new Toolkit(
            toolkit.tools() instanceof Hosted hosted
                ? new Hosted(hosted.stage().shared(), hosted.onAtari())
                : toolkit.tools(),
            toolkit.system().shared(),
            toolkit.library());
    return new Tester(reader, shared, Optional.empty(), false, Optional.empty());
  }

  /** The same with one machine for all. A test that does not suit that is skipped. */
  public Tester on(Optional<Target> chosen) {
    return new Tester(reader, toolkit, chosen, sizes, census);
  }

  /** The same, which tells the size of every program. */
  public Tester measuring() {
    return new Tester(reader, toolkit, machine, true, census);
  }

  public Tester countingFor(Census counts) {
    return new Tester(reader, toolkit, machine, sizes, Optional.of(counts));
  }

  /**
   * Tries a test.
   *
   * @throws Stage.Unavailable if a tool cannot be had, which is no fault of the test
   */
  public Outcome run(TestCase test, FileTree files) {
    try {
      Options options = reader.read(test);
      return options.goal() == Options.Goal.SKIP
          ? new Outcome.Skipped("its options say --skip")
          : new Trial(this, test, options, files).run();
    } catch (Stage.Unavailable noTool) {
      throw noTool;
    } catch (Misuse misuse) {
      return new Outcome.Broken(test.file() + ": error: " + misuse.getMessage());
    } catch (Failure failure) {
      return new Outcome.Broken(String.valueOf(failure.getMessage()));
    } catch (RuntimeException unforeseen) {
      // A damaged compiler may write anything, and the other tests are still worth running.
      return new Outcome.Broken(test.file() + ": internal error: " + unforeseen);
    }
  }
}
