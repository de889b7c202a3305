package hopstrap.machine;

import java.util.ArrayDeque;
import java.util.Queue;

/** A console whose keys are all there from the start, as in a pipe. */
public final class ScriptedConsole implements Console {
  private final Queue<Integer> keys = new ArrayDeque<>();
  private final StringBuilder output = new StringBuilder();
  private boolean waited;

  public void type(String text) {
    text.chars().forEach(keys::add);
  }

  public String output() {
    return output.toString();
  }

  public int keysLeft() {
    return keys.size();
  }

  /** Whether any read was allowed to block. */
  public boolean waited() {
    return waited;
  }

  @Override
  public int read(boolean wait) {
    waited |= wait;
    return keys.isEmpty() ? END : keys.remove();
  }

  @Override
  public void write(int character) {
    output.append((char) character);
  }
}
