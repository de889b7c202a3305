package hopstrap.toolchain.cli;

import hopstrap.toolchain.bootstrap.Freezer;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.host.AllCores;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.stage.Catalog;
import java.io.PrintStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hop freeze}. */
@Command(
    description = {
      "Keeps a translator's present source as a rung, and adds that to the table of programs.",
      "From then on its source may use whatever the rung knows."
    },
    footerHeading = "%nExample:%n",
    footer = "  hop freeze grasshopper")
final class FreezeCommand extends CheckoutCommand {
  @Parameters(
      index = "0",
      paramLabel = "NAME",
      description = "The program, as stage1-sources/programs.txt names it.")
  private String name = "";

  FreezeCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    Freezer.Frozen frozen =
        new Freezer(LocalFiles.FILES, root()).freeze(name, new Seed(), new AllCores());
    PrintStream out = streams.out();
    String files = Text.count(frozen.files(), "file");
    out.println("The rung " + frozen.rung() + " has " + files + ", in " + frozen.folder() + "/.");
    for (Catalog.Entry row : frozen.adopted()) {
      out.println(row.path() + " is now first built by " + row.parentage() + ".");
    }
    return Hop.DONE;
  }
}
