package hopstrap.toolchain.run;

import hopstrap.machine.Console;
import hopstrap.machine.Stop;
import hopstrap.machine.teaching.Message;
import hopstrap.machine.teaching.TeachingMachine;
import hopstrap.toolchain.program.TeachingProgram;
import java.io.PrintStream;
import java.util.function.Supplier;

/**
 * A run on the teaching simulator.
 *
 * @param trace whether to show each statement with the registers after it
 * @param err where the trace and the warnings go
 */
public record TeachingRun(TeachingProgram program, int memorySize, boolean trace, PrintStream err)
    implements Runner {
  @Override
  public Result run(HostConsole host, long maxCycles) {
    Console console = host.byLines();
    TeachingMachine.Teacher teacher =
        new TeachingMachine.Teacher() {
          @Override
          public void warn(Message warning) {
            host.remark(program.diagnostic(warning).report(), err);
          }

          @Override
          public void ran(Supplier<String> line) {
            if (trace) {
              host.remark(line.get(), err);
            }
          }

          @Override
          public boolean resumes(Supplier<String> line) {
            if (!host.isTerminal()) {
              return false;
            }
            host.remark(line.get() + "\nEnter goes on, and Ctrl-D stops.", err);
            return awaitEnter(host);
          }
        };
    TeachingMachine machine = new TeachingMachine(program.lesson(), memorySize, console, teacher);
    Stop stop = new Run(machine).finish(maxCycles, host::flush);
    return new Result(
        stop, machine.error().map(program::diagnostic), machine.cycles(), "", () -> {});
  }

  private static boolean awaitEnter(Console console) {
    int key;
    do {
      key = console.read(true);
    } while (key != '\n' && key != Console.END);
    return key == '\n';
  }
}
