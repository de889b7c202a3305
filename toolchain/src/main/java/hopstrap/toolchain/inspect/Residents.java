package hopstrap.toolchain.inspect;

import hopstrap.machine.Computer;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Recognises our own programs in a machine's memory: the ROM, the DOS, a compiler. Their names come
 * from the assembly text that the jar carries, so an original ROM or DOS is never given ours.
 */
public final class Residents {
  /** How much of a program must be as it was loaded, in percent. The rest may be variables. */
  private static final int LIKENESS = 90;

  private static final Program NO_PROGRAM = new Program(List.of(), 0, Map.of(), List.of());

  private Residents() {}

  /** The names of the user's program, if there is one, and of ours that are in memory now. */
  public static Names names(Computer computer, Optional<Program> own) {
    return new Names(own.orElse(NO_PROGRAM), of(computer));
  }

  private static List<Program> of(Computer computer) {
    Stage stage = Stage.carried();
    return Catalog.carried().entries().stream()
        .filter(entry -> holds(computer, stage.program(entry.machine(), entry.name()).image()))
        .map(Residents::assemble)
        .toList();
  }

  /** Zeros are left out, since they fill the gaps and the tables. */
  private static boolean holds(Computer computer, Segment image) {
    int compared = 0;
    int same = 0;
    for (int i = 0; i < image.bytes().length; i++) {
      if (image.bytes()[i] != 0) {
        compared++;
        same += image.bytes()[i] == (byte) computer.peek(image.address() + i) ? 1 : 0;
      }
    }
    return 100 * same >= LIKENESS * compared;
  }

  private static Program assemble(Catalog.Entry entry) {
    String path = Stage.APPROVED + "/" + entry.path() + ".asm";
    Source text =
        new Source(Path.of(path), Language.ASSEMBLY, Sources.lines(path, Carried.read(path)));
    return new Seed().assemble(text, Job.of(entry.machine()).withListing(true));
  }
}
