package hopstrap.toolchain.bootstrap;

import static java.lang.Integer.rotateRight;
import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.io.Hex;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** The hash of FIPS 180-4, which a browser's Java lacks. */
final class Sha256 {
  private static final int BLOCK = 64;
  private static final int ROUNDS = 64;

  /** The fractions of the square roots of the first 8 primes, and of the cube roots of 64. */
  private static final int[] START = fractions(8, Math::sqrt);

  private static final int[] CONSTANTS = fractions(ROUNDS, Math::cbrt);

  private final ByteArrayOutputStream message = new ByteArrayOutputStream();

  /** Adds to the message, and returns this. */
  Sha256 add(byte[] bytes) {
    message.write(bytes, 0, bytes.length);
    return this;
  }

  Sha256 add(String text) {
    return add(text.getBytes(UTF_8));
  }

  /** The hash of all that has been added. */
  String finish() {
    return of(message.toByteArray());
  }

  /** The hash as {@code sha256sum} prints it. */
  static String of(byte[] message) {
    int blocks = (message.length + Long.BYTES) / BLOCK + 1;
    byte[] padded = Arrays.copyOf(message, blocks * BLOCK);
    padded[message.length] = (byte) 0x80;
    ByteBuffer words = ByteBuffer.wrap(padded);
    words.putLong(padded.length - Long.BYTES, (long) message.length * Byte.SIZE);

    int[] state = START.clone();
    while (words.hasRemaining()) {
      compress(state, schedule(words));
    }
    StringBuilder hash = new StringBuilder();
    for (int word : state) {
      hash.append(Hex.ofWord(word >> 16)).append(Hex.ofWord(word));
    }
    return hash.toString().toLowerCase(Locale.ROOT);
  }

  /** Takes the next block, and stretches it to a word for each round. */
  private static int[] schedule(ByteBuffer words) {
    int[] w = new int[ROUNDS];
    for (int i = 0; i < BLOCK / Integer.BYTES; i++) {
      w[i] = words.getInt();
    }
    for (int i = BLOCK / Integer.BYTES; i < ROUNDS; i++) {
      int early = rotateRight(w[i - 15], 7) ^ rotateRight(w[i - 15], 18) ^ (w[i - 15] >>> 3);
      int late = rotateRight(w[i - 2], 17) ^ rotateRight(w[i - 2], 19) ^ (w[i - 2] >>> 10);
      w[i] = w[i - 16] + early + w[i - 7] + late;
    }
    return w;
  }

  private static void compress(int[] state, int[] schedule) {
    int a = state[0];
    int b = state[1];
    int c = state[2];
    int d = state[3];
    int e = state[4];
    int f = state[5];
    int g = state[6];
    int h = state[7];
    for (int i = 0; i < ROUNDS; i++) {
      int first = h + mix(e, 6, 11, 25) + ((e & f) ^ (~e & g)) + CONSTANTS[i] + schedule[i];
      int second = mix(a, 2, 13, 22) + ((a & b) ^ (a & c) ^ (b & c));
      h = g;
      g = f;
      f = e;
      e = d + first;
      d = c;
      c = b;
      b = a;
      a = first + second;
    }
    int[] gained = {a, b, c, d, e, f, g, h};
    for (int i = 0; i < state.length; i++) {
      state[i] += gained[i];
    }
  }

  private static int mix(int word, int first, int second, int third) {
    return rotateRight(word, first) ^ rotateRight(word, second) ^ rotateRight(word, third);
  }

  private static int[] fractions(int count, DoubleUnaryOperator root) {
    int[] fractions = new int[count];
    for (int n = 2, found = 0; found < count; n++) {
      if (isPrime(n)) {
        fractions[found++] = (int) (long) (root.applyAsDouble(n) % 1 * 0x1p32);
      }
    }
    return fractions;
  }

  private static boolean isPrime(int n) {
    for (int divisor = 2; divisor * divisor <= n; divisor++) {
      if (n % divisor == 0) {
        return false;
      }
    }
    return true;
  }
}
