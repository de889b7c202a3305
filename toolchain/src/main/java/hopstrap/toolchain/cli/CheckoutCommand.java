package hopstrap.toolchain.cli;

import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.stage.SourceTree;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that works on the project's own sources. */
abstract class CheckoutCommand extends Subcommand {
  @Option(
      names = "--root",
      paramLabel = "DIR",
      description =
          "The folder that holds stage1-sources/. The default is this one, or else the checkout"
              + " that hop belongs to, or else hopstrap-sources/, unpacked from the jar.")
  private @Nullable Path root;

  CheckoutCommand(Streams streams) {
    super(streams);
  }

  final Path root() {
    if (root == null) {
      root = SourceTree.find(streams.err()::println);
    }
    return root;
  }
}
