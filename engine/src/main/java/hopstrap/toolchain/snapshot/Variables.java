package hopstrap.toolchain.snapshot;

import hopstrap.machine.Computer;
import hopstrap.toolchain.inspect.Names;
import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.program.Program;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values that a run has left in its variables. */
final class Variables {
  private static final Pattern REQUEST = Pattern.compile("(.+?)(?::([1-9]\\d{0,3}))?");

  private Variables() {}

  /** A line for each request. One or two bytes are shown as a number too. */
  static String show(List<String> requests, Program program, Computer computer) {
    Names names = new Names(program, List.of());
    return Text.join(requests.stream().map(request -> show(request, names, computer)).toList());
  }

  private static String show(String request, Names names, Computer computer) {
    Matcher parts = REQUEST.matcher(request);
    String name = parts.matches() ? parts.group(1) : request;
    int address =
        names.value(name).orElseThrow(() -> new Misuse("--print: there is no '" + name + "'"));
    int length = parts.group(2) == null ? names.extent(address) : Integer.parseInt(parts.group(2));
    byte[] bytes = new byte[length];
    int value = 0;
    for (int i = length - 1; i >= 0; i--) {
      bytes[i] = (byte) computer.peek((address + i) & 0xFFFF);
      value = (value << 8) | (bytes[i] & 0xFF);
    }
    return name + " = " + Hex.ofBytes(bytes) + (length <= 2 ? " (" + value + ")" : "");
  }
}
