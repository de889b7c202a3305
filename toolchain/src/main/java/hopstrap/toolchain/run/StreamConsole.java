package hopstrap.toolchain.run;

import hopstrap.toolchain.io.Failure;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;

/** A console on a pipe or a file. A line of input may end with LF, CR LF or CR. */
final class StreamConsole implements HostConsole {
  private final InputStream in;
  private final Display display;
  private boolean afterReturn;

  StreamConsole(InputStream in, PrintStream out) {
    this.in = new BufferedInputStream(in);
    this.display = new Display(out);
  }

  @Override
  public int read(boolean wait) {
    try {
      while (true) {
        if (in.available() == 0) {
          if (!wait) {
            return NO_KEY;
          }
          flush();
        }
        int key = in.read();
        boolean secondHalf = afterReturn && key == '\n';
        afterReturn = key == '\r';
        if (!secondHalf) {
          return key < 0 ? END : afterReturn ? '\n' : key;
        }
      }
    } catch (IOException e) {
      throw Failure.of("hop", "cannot read standard input: " + e.getMessage());
    }
  }

  @Override
  public void write(int character) {
    display.write(character);
  }

  @Override
  public void flush() {
    display.flush();
  }

  @Override
  public boolean isTerminal() {
    return false;
  }

  @Override
  public void close() {
    flush();
  }
}
