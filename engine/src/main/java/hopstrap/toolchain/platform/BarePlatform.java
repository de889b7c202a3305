package hopstrap.toolchain.platform;

import hopstrap.machine.bare.BareMachine;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;

/** 64K of RAM and a console. */
public final class BarePlatform implements Platform {
  @Override
  public MemoryMap memory() {
    return MemoryMap.of(
        MemoryMap.PAGE_ZERO, MemoryMap.STACK, MemoryMap.Area.shared(0xF001, 0xF004, "the console"));
  }

  @Override
  public Run start(Object subject, Program program, Setup setup) {
    BareMachine machine = new BareMachine(setup.console());
    setup.noise().ifPresent(machine::dirty);
    // A GRASSHOPPER program ends with a jump to the DOS's prompt. Here a BRK takes its place.
    machine.load(OsiSystem.PROMPT, new byte[1]);
    for (Segment segment : program.segments()) {
      machine.load(segment.address(), segment.bytes());
    }
    machine.start(program.entry());
    setup.until().ifPresent(machine::stopAt);
    return new Run(machine);
  }
}
