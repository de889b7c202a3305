package hopstrap.toolchain.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** An input that can be read from its start any number of times. */
final class Replay {
  private final InputStream in;
  private final List<Integer> seen = new ArrayList<>();

  Replay(InputStream in) {
    this.in = in;
  }

  InputStream fromStart() {
    return new InputStream() {
      private int next;

      @Override
      public int read() throws IOException {
        if (next == seen.size()) {
          int fresh = in.read();
          if (fresh < 0) {
            return fresh;
          }
          seen.add(fresh);
        }
        return seen.get(next++);
      }

      /** One byte at a time, so that a reader is not held up for keys that it does not need. */
      @Override
      public int read(byte[] into, int at, int most) throws IOException {
        return super.read(into, at, Math.min(most, 1));
      }

      @Override
      public int available() throws IOException {
        return seen.size() - next + in.available();
      }
    };
  }
}
