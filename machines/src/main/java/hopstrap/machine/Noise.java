package hopstrap.machine;

import hopstrap.cpu.Registers;
import java.util.Random;

/**
 * What a real machine holds where a new emulated one has zeros: the leavings of the last program,
 * or of switching on. The same seed always gives the same bytes.
 */
public record Noise(long seed) {
  /** N, V, Z and C. */
  private static final int RESULT_FLAGS = 0xC3;

  /** Fills the RAM from {@code first} to {@code last}. */
  public void fill(Computer computer, int first, int last) {
    computer.load(first, bytes(first, last - first + 1));
  }

  /** Fills A, X, Y and the flags of a result: all that whoever calls a program may leave there. */
  public void fill(Registers registers) {
    byte[] values = bytes(-1, 4);
    registers.setA(values[0] & 0xFF);
    registers.setX(values[1] & 0xFF);
    registers.setY(values[2] & 0xFF);
    registers.setStatus((registers.status() & ~RESULT_FLAGS) | (values[3] & RESULT_FLAGS));
  }

  private byte[] bytes(int place, int count) {
    // Generators with neighbouring seeds begin alike, so one of them only seeds the other.
    Random random = new Random(new Random(seed).nextLong() + place);
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }
}
