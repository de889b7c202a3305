package hopstrap.toolchain.format;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Stage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * How a program is written to a kind of file, and read back. What a codec does not say is as for a
 * raw binary. A failure calls the program {@code subject}.
 */
public interface Codec {
  /** The file for a program. {@code system} has the DOS or loader that goes with it. */
  byte[] encode(Object subject, Program program, Stage system);

  /** The same for a program that means to load over the system, where the format can have that. */
  default byte[] encodeOverlay(Object subject, Program program, Stage system) {
    return encode(subject, program, system);
  }

  /** The file for intcode, given as its bytes and as its octal text. */
  default byte[] encodeIntcode(Program program, Source object, Stage system) {
    throw Failure.of(object.file(), "intcode goes only into a .bin, .os8 or .65d file");
  }

  /** Endings of files that it reads, besides the one that it writes. */
  default List<String> otherEndings() {
    return List.of();
  }

  /** Whether the file is a disk, which goes into a drive and not into memory. */
  default boolean boots() {
    return false;
  }

  /** The program in a file, at the address {@code load}. Nothing if that is needed, and lacking. */
  default Optional<Program> decode(Object subject, byte[] file, OptionalInt load) {
    return load.isPresent()
        ? Optional.of(BinCodec.at(load.getAsInt(), subject, file))
        : Optional.empty();
  }

  /** Why a real machine would not run the program in a file, as the emulated one does. */
  default List<String> warnings(byte[] file) {
    return List.of();
  }

  /** Where the program in a file is known to have code, apart from its {@link #vectors}. */
  default List<Integer> entries(byte[] file, Program program) {
    return List.of(program.entry());
  }

  /** Whether only {@link #encodeOverlay} would write a program that was read from such a file. */
  default boolean coversSystem(Program program) {
    return false;
  }

  /** Such a program without any last segment that {@link #encode} would add again. */
  default Program withoutImplied(Program program) {
    return program;
  }

  /** The addresses that hold the address of more code. These are the processor's own. */
  default Set<Integer> vectors() {
    return Set.of(0xFFFA, 0xFFFC, 0xFFFE);
  }
}
