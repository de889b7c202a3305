package hopstrap.toolchain.cli;

import hopstrap.toolchain.bootstrap.Bootstrap;
import hopstrap.toolchain.bootstrap.Built;
import hopstrap.toolchain.bootstrap.ProgressDisplay;
import hopstrap.toolchain.bootstrap.Summary;
import hopstrap.toolchain.host.AllCores;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.Streams;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code hop verify}. */
@Command(
    description = "Rebuilds stage2-output/ with its own binaries and no seed, and compares.",
    footerHeading = "%nExample:%n",
    footer = "  hop verify")
final class VerifyCommand extends CheckoutCommand {
  @Mixin private NoiseOption dirty = new NoiseOption();

  VerifyCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    try (ProgressDisplay progress = new ProgressDisplay(streams)) {
      List<Built> built =
          new Bootstrap(LocalFiles.FILES, root(), new AllCores(), progress)
              .with(dirty.noise())
              .verify();
      streams.out().println("\n" + Summary.table(built));
    }
    streams.out().println("stage2-output/ reproduces itself byte for byte, with no seed.");
    return Hop.DONE;
  }
}
