package hopstrap.toolchain.platform;

import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.image.Medium;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.program.Notation;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Meter;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.stage.Workbench;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All that is known about a machine. One that runs 6502 code from memory and has no drives needs
 * only {@link #memory} and {@link #start}. A failure calls a program or a disk {@code subject}.
 */
public interface Platform {
  MemoryMap memory();

  /** A run that begins at the entry of a program, of which no byte lies past $FFFF. */
  Run start(Object subject, Program program, Setup setup);

  /** The kinds of code that it runs, and what else it has. */
  default Set<Feature> features() {
    return Set.of(Feature.PROCESSOR);
  }

  default Notation notation() {
    return Notation.HEXADECIMAL;
  }

  /** Refuses a program that was built for it, and that its system could not load. */
  default void requireLoadable(Object subject, Program program) {}

  /** The part of its system that a program would damage by a store at an address, if any. */
  default Optional<MemoryMap.Area> damagedAt(int address) {
    return memory().areas().stream()
        .filter(area -> area.reserved().isPresent())
        .filter(area -> area.first() <= address && address <= area.last())
        .findFirst();
  }

  /** The program with another start. */
  default Program startingAt(Program program, int address) {
    return program.startingAt(address);
  }

  /** A run of a program's octal text, where it has {@link Feature#INTCODE}. */
  default Run interpret(Source object, Setup setup) {
    throw Failure.of(object.file(), "this machine does not run intcode");
  }

  // Files and drives

  /** The formats that no other machine runs. */
  default List<Format> formats() {
    return List.of();
  }

  /** Why a file in one of those does not go with another machine. */
  default String refusal(Target other) {
    return "The " + other + " machine cannot run a file in this format";
  }

  default int drives() {
    return 0;
  }

  default Medium mount(Object subject, byte[] image) {
    throw Failure.of(subject, "this machine has no drives");
  }

  /** A run that starts from the disk in the first drive. */
  default Run boot(Object subject, Setup setup) {
    throw Failure.of(subject, "this machine has no drives");
  }

  // The self-hosted tools

  /** Where the C02 compiler and the assembler run when they build for this machine. */
  default Target toolMachine() {
    return Target.OSI;
  }

  /** Starts one of those tools, where this is a {@link #toolMachine}. */
  default Workbench workbench(Stage stage, String tool, Meter meter) {
    throw Failure.of("hop", "this machine does not run " + tool);
  }

  /** The programs of the table that a tool runs on, where it runs on this machine. */
  default List<String> system() {
    return List.of();
  }

  /** What a stage keeps beside the binary of one of this machine's programs, by ending. */
  default Map<String, byte[]> toShip(Catalog.Entry entry, Segment image) {
    return Map.of();
  }
}
