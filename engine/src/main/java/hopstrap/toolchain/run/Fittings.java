package hopstrap.toolchain.run;

import hopstrap.machine.intcode.IntcodeMachine;
import hopstrap.machine.teaching.TeachingMachine;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The units and the sizes of the machines that have no 6502 of their own.
 *
 * @param cards what Micro-Pascal's card reader holds; without them it is the keyboard
 * @param printer whether its printer is apart from the screen
 * @param codeSize its most bytes of code
 * @param stackSize its most cells of stack
 * @param memorySize the cells of the teaching simulator
 */
public record Fittings(
    Optional<Source> cards, boolean printer, int codeSize, int stackSize, int memorySize) {
  /** The console alone, on machines of their usual size. */
  public static final Fittings USUAL =
      forIntcode(Optional.empty(), false, IntcodeMachine.CAPACITY, IntcodeMachine.CAPACITY);

  public static Fittings forIntcode(
      Optional<Source> cards, boolean printer, int codeSize, int stackSize) {
    return new Fittings(cards, printer, codeSize, stackSize, TeachingMachine.USUAL_MEMORY);
  }

  /** Any text, as cards. A list of parts stands for the source that they make. */
  public static Source deck(FileProvider files, Path file) {
    return Sources.isSource(file) ? Sources.read(files, file) : Intcode.text(files, file);
  }

  public Fittings withMemory(int cells) {
    return new Fittings(cards, printer, codeSize, stackSize, cells);
  }
}
