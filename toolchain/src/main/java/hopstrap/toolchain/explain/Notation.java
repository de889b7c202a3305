package hopstrap.toolchain.explain;

import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.program.Target;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a machine's numbers are written: in hexadecimal, or for intcode as its thesis has them. */
record Notation(IntFunction<String> addresses, IntFunction<String> bytes) {
  /** Room that a program reserves is not spelled out beyond this many bytes. */
  private static final int MOST_EQUAL_BYTES = 8;

  static Notation of(Target machine) {
    return machine == Target.INTCODE
        ? new Notation(Integer::toString, value -> String.format(Locale.ROOT, "%03o", value))
        : new Notation(address -> "$" + Hex.ofWord(address), Hex::ofByte);
  }

  String address(int address) {
    return addresses.apply(address);
  }

  String spell(byte[] code) {
    IntFunction<String> spelled = at -> bytes.apply(code[at] & 0xFF);
    boolean room =
        code.length > MOST_EQUAL_BYTES
            && IntStream.range(0, code.length).allMatch(at -> code[at] == code[0]);
    return room
        ? spelled.apply(0) + " \u00D7 " + code.length
        : IntStream.range(0, code.length).mapToObj(spelled).collect(Collectors.joining(" "));
  }
}
