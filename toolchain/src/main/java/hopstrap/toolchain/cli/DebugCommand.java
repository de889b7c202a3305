package hopstrap.toolchain.cli;

import hopstrap.toolchain.debug.Session;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.program.Program;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hop debug}. */
@Command(
    description = {
      "Debugs a source, a binary or a disk that boots, on a 6502 machine.",
      "Its command help lists the others. No disk is saved."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  hop debug examples/hanoi.ghp",
      "  hop debug examples/hanoi.ghp --commands examples/hanoi.debug"
    })
final class DebugCommand extends MachineCommand {
  @Option(
      names = {"-x", "--commands"},
      paramLabel = "FILE",
      description = "Obey the commands in this file first.")
  private @Nullable Path commands;

  @Option(names = "--input", paramLabel = "FILE", description = "Keys for the program.")
  private @Nullable Path input;

  DebugCommand(Streams streams) {
    super(streams);
  }

  @Override
  boolean needsNames() {
    return true;
  }

  @Override
  public Integer call() {
    checkOptions();
    String keys = input == null ? "" : Text.join(Text.lines(HostFiles.read(input)));
    Optional<Program> program = program();
    if (!is6502()) {
      throw misuse("The " + target() + " machine has no 6502 to debug");
    }
    Optional<Path> script = Optional.ofNullable(commands);
    script.ifPresent(path -> outputs.spare(path, "holds the commands"));
    Optional.ofNullable(input).ifPresent(path -> outputs.spare(path, "holds the keys"));
    outputs.write();
    Session.Subject subject =
        new Session.Subject(
            program, console -> launch(program, drives(), console), keys, maxCycles);
    return Session.hold(subject, script, streams) ? Hop.DONE : Hop.OUT_OF_CYCLES;
  }
}
