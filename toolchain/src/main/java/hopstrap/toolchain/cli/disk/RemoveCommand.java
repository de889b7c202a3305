package hopstrap.toolchain.cli.disk;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code hop disk rm}. */
@Command(
    name = "rm",
    description = "Removes files from a disk: all that are named, or none.",
    footerHeading = "%nExample:%n",
    footer = "  hop disk rm work.os8 HELLO OBJECT")
final class RemoveCommand extends ImageCommand {
  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "NAME",
      description = "A file on the disk.")
  private List<String> names = new ArrayList<>();

  @Override
  void execute() {
    change(disk -> names.forEach(disk::delete));
  }
}
