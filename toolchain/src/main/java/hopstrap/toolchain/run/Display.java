package hopstrap.toolchain.run;

import hopstrap.toolchain.io.Streams;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** Standard output, written in batches. */
final class Display {
  private final PrintStream out;
  private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();

  Display(PrintStream out) {
    this.out = out;
  }

  void write(int character) {
    waiting.write(character);
  }

  /** Fails once nobody reads the output, so that a program in a broken pipe does not run on. */
  void flush() {
    if (waiting.size() > 0) {
      out.writeBytes(waiting.toByteArray());
      waiting.reset();
      Streams.flush(out);
    }
  }
}
