package hopstrap.toolchain.cli;

import hopstrap.toolchain.io.Streams;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code hop completion}. */
@Command(
    description = "Prints a script that makes bash or zsh complete hop's commands and options.",
    footerHeading = "%nExample:%n",
    footer = "  hop completion > ~/.local/share/bash-completion/completions/hop")
final class CompletionCommand extends Subcommand {
  CompletionCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    streams.out().print(AutoComplete.bash("hop", Hop.commandLine(streams)));
    streams.out().flush();
    return Hop.DONE;
  }
}
