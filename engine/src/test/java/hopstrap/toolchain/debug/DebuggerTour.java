package hopstrap.toolchain.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.stage.Stage;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The debugger's part of the tour that is compiled for a browser. */
public final class DebuggerTour {
  private DebuggerTour() {}

  public static void take(Program program, Consumer<String> say) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Desk desk = new Desk(new PrintStream(screen));
    SourceLines lines = new SourceLines(program.rows(), Library.carried(Carried.FILES, List.of()));
    Debugger debugger =
        new Debugger(
            desk,
            Target.OSI.platform().memory(),
            () -> {
              Run run = Target.OSI.launch("t", program, Setup.of(desk));
              return new Execution(run, Optional.of(program), Stage.carried(), lines, 1_000_000);
            });
    debugger.start();
    for (String command : "b OUTCH if x = 2;c;bt;x TEXT+1 8;set a = $2A;l;dis;map;r;h".split(";")) {
      debugger.obey(command);
    }
    say.accept(new String(screen.toByteArray(), UTF_8));
  }
}
