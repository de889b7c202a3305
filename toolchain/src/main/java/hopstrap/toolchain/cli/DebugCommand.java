package hopstrap.toolchain.cli;

import hopstrap.machine.Console;
import hopstrap.toolchain.debug.Session;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.route.Route;
import hopstrap.toolchain.run.Ready;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.User;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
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
    Route route = checkedRoute();
    if (!route.has(Feature.PROCESSOR)) {
      throw new Misuse(
          route.language().isPresent()
              ? "The debugger is for 6502 code, and this source has no machine code of that kind"
              : "The " + route.target() + " machine has no 6502 to debug");
    }
    String keys = input == null ? "" : Text.join(Text.lines(HostFiles.read(input)));
    Ready ready = ready(route);
    Optional<Path> script = Optional.ofNullable(commands);
    script.ifPresent(path -> outputs.spare(path, "holds the commands"));
    Optional.ofNullable(input).ifPresent(path -> outputs.spare(path, "holds the keys"));
    outputs.write();

    Function<Console, Run> launcher =
        console -> ready.start(setup(new User(console, false, streams.err()), drives(route)));
    Session.Subject subject = new Session.Subject(ready.program(), launcher, keys, maxCycles);
    MemoryMap memory = route.target().platform().memory();
    return Session.hold(subject, toolkit(), memory, script, streams) ? Hop.DONE : Hop.OUT_OF_CYCLES;
  }
}
