package hopstrap.toolchain.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.machine.Console;
import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.inspect.Views;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Origin;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jline.reader.LineReader;

/** Feeds the debugger its commands: from a file, and then from the terminal or standard input. */
public final class Session {
  private static final String PROMPT = "(hop) ";

  /**
   * What is to be debugged.
   *
   * @param program nothing for a disk that boots
   * @param launcher puts it into a new machine with this console
   * @param keys what is typed for the program before it starts
   */
  public record Subject(
      Optional<Program> program, Function<Console, Run> launcher, String keys, long maxCycles) {}

  private final Desk desk;
  private final Debugger debugger;
  private boolean quit;

  private Session(Desk desk, Subject subject, Toolkit toolkit, MemoryMap memory) {
    SourceLines lines =
        new SourceLines(subject.program().map(Program::rows).orElse(List.of()), toolkit.library());
    this.desk = desk;
    this.debugger =
        new Debugger(
            desk,
            memory,
            () -> {
              desk.type(subject.keys());
              Run run = subject.launcher().apply(desk);
              return new Execution(
                  run, subject.program(), toolkit.system(), lines, subject.maxCycles());
            });
  }

  /** Debugs until the commands end. Returns whether the program then had cycles left. */
  public static boolean hold(
      Subject subject, Toolkit toolkit, MemoryMap memory, Optional<Path> script, Streams streams) {
    List<String> scripted = script.map(HostFiles::read).map(Text::lines).orElse(List.of());
    Optional<TerminalDesk> terminal =
        streams.terminal() ? TerminalDesk.open(streams.out()) : Optional.empty();
    try (Desk desk = terminal.isPresent() ? terminal.get() : new Desk(streams.out())) {
      Session session = new Session(desk, subject, toolkit, memory);
      session.debugger.start();
      script.ifPresent(file -> session.read(file.toString(), scripted.iterator()));
      if (terminal.isPresent()) {
        session.converse(terminal.get());
      } else if (script.isEmpty()) {
        BufferedReader in = new BufferedReader(new InputStreamReader(streams.in(), UTF_8));
        session.read("(standard input)", in.lines().iterator());
      }
      return !session.debugger.execution().isOutOfCycles();
    }
  }

  /** The form of the first release, which knows nothing of the machine's memory. */
  @Deprecated
  public static boolean hold(Subject subject, Optional<Path> script, Streams streams) {
    Toolkit approved = Toolkit.approved(LocalFiles.FILES, List.of());
    return hold(subject, approved, MemoryMap.EMPTY, script, streams);
  }

  /** Shows and obeys the commands of a file. The first mistake is a failure. */
  private void read(String file, Iterator<String> lines) {
    for (int number = 1; !quit && lines.hasNext(); number++) {
      String line = lines.next();
      if (line.isBlank() || line.strip().startsWith("#")) {
        continue;
      }
      desk.say(PROMPT + Views.printable(line.strip()));
      try {
        obey(line);
      } catch (Mistake mistake) {
        String why = String.valueOf(mistake.getMessage());
        throw Diagnostic.error(new Origin(file, number, line), why).failure();
      }
    }
  }

  private void converse(TerminalDesk terminal) {
    LineReader editor = terminal.editor(new Completion(debugger::execution));
    String again = "";
    while (!quit) {
      String typed = terminal.ask(editor, PROMPT).orElse(Command.QUIT.word());
      String line = typed.isBlank() ? again : typed;
      again = "";
      try {
        if (!line.isBlank() && obey(line).repeats()) {
          again = line;
        }
      } catch (Mistake mistake) {
        desk.say("error: " + mistake.getMessage());
      }
    }
  }

  private Command obey(String line) {
    Command command = debugger.obey(line);
    quit = command == Command.QUIT;
    return command;
  }
}
