package hopstrap.toolchain.testing;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.namer.ApprovalNamer;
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
    Path folder =
        module(test)
            .resolve("src/test/java")
            .resolve(test.getPackageName().replace('.', '/'))
            .resolve("snapshots");
    Approvals.verify(
        text, new Options(new QuietReporter()).forFile().withNamer(new Namer(folder, name)));
  }

  /** The folder of the module whose {@code target/test-classes} has a test. */
  private static Path module(Class<?> test) {
    String classes = test.getProtectionDomain().getCodeSource().getLocation().toString();
    return Path.of(URI.create(classes)).getParent().getParent();
  }

  private record Namer(Path folder, String name) implements ApprovalNamer {
    @Override
    public File getApprovedFile(String ending) {
      return folder.resolve(name + ".approved" + ending).toFile();
    }

    @Override
    public File getReceivedFile(String ending) {
      return folder.resolve(name + ".received" + ending).toFile();
    }
  }
}
