package hopstrap.toolchain.cli;

import hopstrap.toolchain.bootstrap.TrustingTrust;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.Streams;
import picocli.CommandLine.Command;

/** {@code hop trusting-trust}. */
@Command(
    description =
        "Plants a harmless bug in the GRASSHOPPER compiler, shows it survive in stages built from"
            + " clean source, and exposes it with the seed.",
    footerHeading = "%nExample:%n",
    footer = "  hop trusting-trust")
final class TrustingTrustCommand extends CheckoutCommand {
  TrustingTrustCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    new TrustingTrust(LocalFiles.FILES, root(), streams.out()).demonstrate(new Seed());
    return Hop.DONE;
  }
}
