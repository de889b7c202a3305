package hopstrap.toolchain.cli.disk;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code hop disk}, which only gathers its subcommands. */
@Command(
    name = "disk",
    description = "Makes, lists, changes, checks and converts disk images.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExample:%n",
    footer = {
      "  hop disk new work.os8",
      "  hop disk put work.os8 hello.ghp",
      "  hop disk ls work.os8"
    },
    subcommands = {
      NewCommand.class,
      ListCommand.class,
      GetCommand.class,
      PutCommand.class,
      RemoveCommand.class,
      CheckCommand.class,
      ConvertCommand.class,
      SystemCommand.class
    })
public final class DiskCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;
}
