package hopstrap.toolchain.inspect;

import hopstrap.cpu.Registers;
import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.source.Origin;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** How the trace, the profile and the debugger show the things that they have in common. */
public final class Views {
  /** The bits of the status, from 7 down. Two of them are no flags. */
  private static final String FLAGS = "NV--DIZC";

  private Views() {}

  /** Such as {@code hanoi.ghp:25: dec DISC;}. */
  public static String line(Origin origin) {
    return origin.file() + ":" + origin.number() + ": " + printable(origin.text()).strip();
  }

  /** What stands before an instruction: its line, unless that was just shown, or else its label. */
  public static Optional<String> heading(int address, Optional<Origin> shown, Names names) {
    Optional<Origin> origin = names.origin(address);
    return origin.isEmpty()
        ? names.label(address).map(label -> label + ":")
        : origin.filter(line -> !origin.equals(shown)).map(Views::line);
  }

  /** A line of a source, without the control characters that a terminal would act on. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\t]]", "?");
  }

  /** Such as {@code 400E AD 04 40 LDA DISC}, in columns. */
  public static String instruction(Instruction instruction, Names names) {
    return Hex.ofWord(instruction.address())
        + "  "
        + StringUtils.rightPad(instruction.hex(), 10)
        + names.text(instruction);
  }

  /** Such as {@code A=03 X=00 Y=FF S=FB nv--dIzC}, where a flag that is set is a capital. */
  public static String registers(Registers registers) {
    StringBuilder text = new StringBuilder();
    text.append("A=")
        .append(Hex.ofByte(registers.a()))
        .append(" X=")
        .append(Hex.ofByte(registers.x()));
    text.append(" Y=")
        .append(Hex.ofByte(registers.y()))
        .append(" S=")
        .append(Hex.ofByte(registers.s()));
    text.append(' ');
    for (int i = 0; i < FLAGS.length(); i++) {
      boolean set = (registers.status() & (0x80 >> i)) != 0;
      text.append(set ? FLAGS.charAt(i) : Character.toLowerCase(FLAGS.charAt(i)));
    }
    return text.toString();
  }
}
