package hopstrap.toolchain.inspect;

import hopstrap.cpu.Registers;
import hopstrap.machine.Computer;
import hopstrap.toolchain.source.Origin;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/**
 * Writes a line for each instruction, with the registers and the cycle count after it. A source
 * line stands before its instructions, and so does the label of code that has no source.
 */
public final class Trace implements Observer {
  private final Registers registers;
  private final Names names;
  private final Consumer<String> lines;
  private Optional<Origin> shown = Optional.empty();
  private long now;

  public Trace(Computer computer, Names names, Consumer<String> lines) {
    this.registers = computer.cpu().registers();
    this.names = names;
    this.lines = lines;
  }

  @Override
  public void executed(Instruction instruction, int cycles) {
    now += cycles;
    Views.heading(instruction.address(), shown, names).ifPresent(lines);
    shown = names.origin(instruction.address());
    String code = StringUtils.rightPad(Views.instruction(instruction, names), 33);
    lines.accept("  " + code + " " + Views.registers(registers) + "  " + now);
  }
}
