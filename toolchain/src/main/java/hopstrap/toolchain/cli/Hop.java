package hopstrap.toolchain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.disk.DiskException;
import hopstrap.toolchain.cli.disk.DiskCommand;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Streams;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code hop} command. */
@Command(
    name = "hop",
    description = "A self-hosting toolchain for the 6502.",
    mixinStandardHelpOptions = true,
    versionProvider = Hop.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExample:%n",
    footer = "  hop run examples/hanoi.ghp",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:bad input, or a failed program or comparison",
      "2:bad usage",
      "3:--max-cycles was reached"
    })
public final class Hop {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int MISUSED = 2;
  static final int OUT_OF_CYCLES = 3;

  private Hop() {}

  public static void main(String[] arguments) {
    System.exit(run(Streams.ofProcess(), arguments));
  }

  /** Carries out a command line, and returns its exit status. */
  public static int run(Streams streams, String... arguments) {
    // Describing a command to picocli takes time, so a run that names one is told of no other.
    Map<String, Function<Streams, Object>> commands = commands();
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().removeIf(name -> !name.equals(arguments[0]));
    }
    int status = commandLine(streams, commands).execute(arguments);
    return status == DONE ? finish(streams) : status;
  }

  /** The description of every command. */
  static CommandLine commandLine(Streams streams) {
    return commandLine(streams, commands());
  }

  private static CommandLine commandLine(
      Streams streams, Map<String, Function<Streams, Object>> commands) {
    CommandLine hop = new CommandLine(new Hop());
    commands.forEach((name, command) -> hop.addSubcommand(name, command.apply(streams)));
    return hop.setOut(new PrintWriter(streams.out(), true, UTF_8))
        .setErr(new PrintWriter(streams.err(), true, UTF_8))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((misuse, given) -> explain(misuse))
        .setExecutionExceptionHandler(
            (failure, command, parsed) ->
                failure instanceof Misuse
                    ? explain(new ParameterException(command, failure.getMessage()))
                    : report(failure, streams));
  }

  private static Map<String, Function<Streams, Object>> commands() {
    Map<String, Function<Streams, Object>> commands = new LinkedHashMap<>();
    commands.put("compile", CompileCommand::new);
    commands.put("build", BuildCommand::new);
    commands.put("run", RunCommand::new);
    commands.put("test", TestCommand::new);
    commands.put("debug", DebugCommand::new);
    commands.put("disasm", DisasmCommand::new);
    commands.put("explain", ExplainCommand::new);
    commands.put("disk", streams -> new DiskCommand());
    commands.put("bootstrap", BootstrapCommand::new);
    commands.put("freeze", FreezeCommand::new);
    commands.put("verify", VerifyCommand::new);
    commands.put("trusting-trust", TrustingTrustCommand::new);
    commands.put("completion", CompletionCommand::new);
    return commands;
  }

  /** A command is done only when all its output has been taken. */
  private static int finish(Streams streams) {
    try {
      Streams.flush(streams.out());
      return DONE;
    } catch (Failure lost) {
      return report(lost, streams);
    }
  }

  /** Lists the commands if one is wanted. A list of options would push the mistake out of sight. */
  private static int explain(ParameterException misuse) {
    CommandLine command = misuse.getCommandLine();
    PrintWriter err = command.getErr();
    err.println(misuse.getMessage());
    UnmatchedArgumentException.printSuggestions(misuse, err);
    if (command.getSubcommands().isEmpty()) {
      err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    } else {
      command.usage(err);
    }
    return MISUSED;
  }

  private static int report(Exception failure, Streams streams) {
    if (failure instanceof Failure) {
      streams.err().println(failure.getMessage());
    } else if (failure instanceof DiskException) {
      streams.err().println("hop: error: " + failure.getMessage());
    } else {
      streams.err().println("hop: internal error: " + failure);
    }
    return FAILED;
  }

  /** The version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Hopstrap " + Hop.class.getPackage().getImplementationVersion()};
    }
  }
}
