package hopstrap.toolchain.language;

import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.program.MemoryMap.Area;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Diagnostic.Severity;
import hopstrap.toolchain.source.Origin;

/** An address that the programmer has chosen for a variable, and the line that does so. */
record FixedAddress(int address, Origin origin) {
  /** The memory of a program, as a warning names it. */
  static Area ofProgram(int first, int end) {
    return Area.shared(first, end - 1, "the program's own code and variables");
  }

  boolean isIn(Area area) {
    return area.first() <= address && address <= area.last();
  }

  /** The warning that it lies in memory which is in use. */
  Diagnostic over(Area area) {
    String range = "$" + Hex.ofWord(area.first()) + "-$" + Hex.ofWord(area.last());
    String text = "$" + Hex.ofWord(address) + " lies in " + range + ", which holds " + area.holds();
    return new Diagnostic(Severity.WARNING, origin, Diagnostic.error(origin, text).column(), text);
  }
}
