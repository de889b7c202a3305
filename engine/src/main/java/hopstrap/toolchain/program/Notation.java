package hopstrap.toolchain.program;

import hopstrap.toolchain.io.Hex;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a machine's addresses and bytes are written. */
public record Notation(IntFunction<String> addresses, IntFunction<String> bytes) {
  public static final Notation HEXADECIMAL =
      new Notation(address -> "$" + Hex.ofWord(address), Hex::ofByte);

  /** Room that a program reserves is not spelled out beyond this many bytes. */
  private static final int MOST_EQUAL_BYTES = 8;

  public String address(int address) {
    return addresses.apply(address);
  }

  public String spell(byte[] code) {
    IntFunction<String> spelled = at -> bytes.apply(code[at] & 0xFF);
    boolean room =
        code.length > MOST_EQUAL_BYTES
            && IntStream.range(0, code.length).allMatch(at -> code[at] == code[0]);
    return room
        ? spelled.apply(0) + " \u00D7 " + code.length
        : IntStream.range(0, code.length).mapToObj(spelled).collect(Collectors.joining(" "));
  }
}
