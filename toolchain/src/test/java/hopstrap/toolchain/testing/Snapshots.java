package hopstrap.toolchain.testing;

import java.io.File;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.namer.NamerWrapper;
import org.approvaltests.reporters.QuietReporter;

/**
 * Approval snapshots. They lie in {@code snapshots/} beside their test. A test that gets another
 * text leaves it there as a {@code .received} file, for {@code make approve} to accept.
 */
public final class Snapshots {
  private Snapshots() {}

  /** Compares a text with the snapshot of this name, in the calling test's package. */
  public static void verify(String name, String text) {
    Class<?> test =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).getCallerClass();
    String folder =
        Checkout.ROOT
            .resolve("toolchain/src/test/java")
            .resolve(test.getPackageName().replace('.', '/'))
            .resolve("snapshots")
            .toString();
    NamerWrapper namer = new NamerWrapper(() -> name, () -> folder + File.separator);
    Approvals.verify(text, new Options(new QuietReporter()).forFile().withNamer(namer));
  }
}
