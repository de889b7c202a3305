package hopstrap.toolchain.cli;

import hopstrap.toolchain.bootstrap.Bootstrap;
import hopstrap.toolchain.bootstrap.Built;
import hopstrap.toolchain.bootstrap.ProgressDisplay;
import hopstrap.toolchain.bootstrap.Summary;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.host.AllCores;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.osi.Distribution;
import hopstrap.toolchain.report.Report;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hop bootstrap}. */
@Command(
    description =
        "Builds stages 1, 2 and 3 in build/, and compares them with each other and with"
            + " stage2-output/.",
    footerHeading = "%nExample:%n",
    footer = "  hop bootstrap")
final class BootstrapCommand extends CheckoutCommand {
  @Option(names = "--approve", description = "Copy the fixed point to stage2-output/.")
  private boolean approve;

  BootstrapCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    try (ProgressDisplay progress = new ProgressDisplay(streams)) {
      Bootstrap bootstrap = new Bootstrap(LocalFiles.FILES, root(), new AllCores(), progress);
      List<Built> built = bootstrap.reachFixedPoint(new Seed());
      streams.out().println("\n" + Summary.table(built));
      if (approve) {
        bootstrap.approve();
      }
      report(built, bootstrap.stage(3).path());
      bootstrap.requireApproved();
    }
    String outcome = approve ? "are now stage2-output/." : "match stage2-output/.";
    streams.out().println("Stages 1, 2 and 3 are equal byte for byte, and " + outcome);
    return Hop.DONE;
  }

  private void report(List<Built> built, Path stage) {
    Path page = stage.resolveSibling(Report.FILE);
    HostFiles.write(
        page, Report.of(built, new Distribution(LocalFiles.FILES, root(), stage).disks()));
    streams.out().println("The report is " + page + ".");
  }
}
