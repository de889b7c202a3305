package hopstrap.toolchain.inspect;

import hopstrap.cpu.Registers;
import hopstrap.machine.Computer;
import hopstrap.toolchain.source.Origin;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/**
 * Writes a line for each instruction, with the registers and the cycle count after it. A source
 * line stands before its instructions, and so does the label of code that has no source.
 */
public final class Trace implements Observer {
  /** Fewer instructions than it takes to load a program from a disk. */
  private static final int SPELL = 10_000;

  private final Registers registers;
  private final Residents residents;
  private final Consumer<String> lines;

  /** The pages of memory in which code has run during this spell. */
  private final BitSet visited = new BitSet();

  private Names names;
  private Optional<Origin> shown = Optional.empty();
  private long instructions;
  private long now;

  public Trace(Computer computer, Residents residents, Consumer<String> lines) {
    this.registers = computer.cpu().registers();
    this.residents = residents;
    this.lines = lines;
    this.names = residents.names();
  }

  @Override
  public void executed(Instruction instruction, int cycles) {
    now += cycles;
    visit(instruction.address() >> Byte.SIZE);
    Views.heading(instruction.address(), shown, names).ifPresent(lines);
    shown = names.origin(instruction.address());
    String code = StringUtils.rightPad(Views.instruction(instruction, names), 33);
    lines.accept("  " + code + " " + Views.registers(registers) + "  " + now);
  }

  /** Asks for the names again where a program may have been loaded. To ask each time is slow. */
  private void visit(int page) {
    if (++instructions % SPELL == 0) {
      visited.clear();
    }
    if (!visited.get(page)) {
      visited.set(page);
      names = residents.names();
    }
  }
}
