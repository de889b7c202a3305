package hopstrap.toolchain.debug;

import hopstrap.machine.Console;
import hopstrap.toolchain.io.Failure;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * The screen that the debugger and the program share, and the keys that were typed for the program.
 * This desk has nobody at it; {@code TerminalDesk} has.
 */
class Desk implements Console, AutoCloseable {
  private final PrintStream out;
  private final Queue<Integer> keys = new ArrayDeque<>();
  private boolean midLine;

  Desk(PrintStream out) {
    this.out = out;
  }

  /** Shows a line of the debugger's own. */
  final void say(String line) {
    endLine();
    out.print(line + "\n");
    flush();
  }

  final void endLine() {
    if (midLine) {
      write('\n');
    }
  }

  final void type(String text) {
    text.chars().forEach(keys::add);
  }

  final void forgetKeys() {
    keys.clear();
  }

  /** Gives the keyboard to the program for as long as it runs. */
  void whileRunning(Runnable running) {
    running.run();
  }

  /** Whether the user has asked for the running program to stop. */
  boolean isInterrupted() {
    return false;
  }

  @Override
  public int read(boolean wait) {
    return keys.isEmpty() ? END : keys.remove();
  }

  @Override
  public final void write(int character) {
    out.write(character);
    midLine = character != '\n';
  }

  /** Shows all that has been written, and fails if any of it was lost. */
  public final void flush() {
    if (out.checkError()) {
      throw Failure.of("hop", "cannot write to standard output");
    }
  }

  @Override
  public void close() {
    endLine();
    flush();
  }
}
