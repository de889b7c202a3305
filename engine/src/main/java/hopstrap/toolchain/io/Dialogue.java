package hopstrap.toolchain.io;

import hopstrap.machine.Console;
import java.util.ArrayDeque;
import java.util.Queue;

/** A console at which the host types, and whose screen it reads back. */
public final class Dialogue implements Console {
  private final Queue<Integer> keys = new ArrayDeque<>();
  private final StringBuilder screen = new StringBuilder();

  public void type(String text) {
    text.chars().forEach(keys::add);
  }

  /** All that the machine has printed. */
  public String screen() {
    return screen.toString();
  }

  @Override
  public int read(boolean wait) {
    return keys.isEmpty() ? END : keys.remove();
  }

  @Override
  public void write(int character) {
    screen.append((char) character);
  }
}
