package hopstrap.toolchain.atari;

import hopstrap.machine.atari.AtariMachine;
import hopstrap.machine.atari.Xex;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.program.MemoryMap.Area;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.stage.Catalog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Programs as the XEX files that an Atari loads. A failure calls the program {@code subject}. */
public final class ProgramFile {
  private static final int DOS = 0x0700;

  /** The memory of an Atari whose DOS is about to load a program. */
  public static final MemoryMap MEMORY =
      MemoryMap.of(
          MemoryMap.PAGE_ZERO,
          MemoryMap.STACK,
          Area.shared(0x0200, 0x047F, "the variables of the OS"),
          Area.reserved(
              DOS,
              AtariMachine.FIRST_FREE - 1,
              "the DOS",
              "on the Atari %s holds the DOS; only an .atr disk starts a program without one"),
          Area.shared(AtariMachine.LAST_FREE + 1, 0xBFFF, "the screen"),
          Area.shared(0xC000, 0xFFFF, "devices and the ROM"));

  private ProgramFile() {}

  public static boolean isXex(Path file) {
    return FileNames.ending(file).equals(".xex");
  }

  /** The segments of a file, in their order. They may overlap. */
  public static Program decode(Object subject, byte[] file) {
    return program(refusing(subject, () -> Xex.decode(file)));
  }

  /** A program that fills RUNAD or INITAD itself is left as it is. Any other gains a RUNAD. */
  public static Xex of(Object subject, Program program) {
    return refusing(subject, anywhere(program)::inRam);
  }

  /** The same, even if it would lie in the ROM. */
  public static Xex anywhere(Program program) {
    Xex xex = segments(program);
    return xex.hasEntry() ? xex : xex.startingAt(program.entry());
  }

  /** The program, unless it would overwrite the DOS that loads it. */
  public static Program besideDos(Object subject, Program program) {
    program.segments().forEach(segment -> MEMORY.requireRoom(subject, segment));
    return program;
  }

  /** Why a real DOS would not start a file. */
  public static List<String> warnings(Xex file) {
    List<String> warnings = new ArrayList<>();
    if (!file.hasEntry()) {
      warnings.add(
          "it sets neither RUNAD nor INITAD, so a real DOS would load it and not start it");
    }
    if (program(file).segments().stream().anyMatch(s -> s.overlaps(DOS, AtariMachine.FIRST_FREE))) {
      warnings.add("it is loaded over the DOS, so a real DOS may crash before it starts it");
    }
    return warnings;
  }

  /** The program with another start, whatever it says itself. */
  public static Program startingAt(Program program, int address) {
    return program(segments(program).startingAt(address));
  }

  /** The file that a stage keeps beside a binary, if that is one for an Atari's DOS to load. */
  public static Optional<byte[]> toShip(Catalog.Entry entry, Segment image) {
    return entry.machine() == Target.ATARI && image.address() >= AtariMachine.FIRST_FREE
        ? Optional.of(of(entry.path(), Program.of(image)).encode())
        : Optional.empty();
  }

  private static Xex segments(Program program) {
    return new Xex(
        program.segments().stream().map(s -> new Xex.Segment(s.address(), s.bytes())).toList());
  }

  private static Program program(Xex xex) {
    List<Segment> segments =
        xex.segments().stream().map(s -> new Segment(s.address(), s.bytes())).toList();
    return new Program(segments, segments.get(0).address(), Map.of(), List.of());
  }

  private static Xex refusing(Object subject, Supplier<Xex> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException unfit) {
      throw Failure.of(subject, String.valueOf(unfit.getMessage()));
    }
  }
}
