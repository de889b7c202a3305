package hopstrap.toolchain.inspect;

import hopstrap.machine.Computer;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Rejection;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Recognises our own programs in a machine's memory: the ROM, the DOS, a compiler. Their names come
 * from the assembly text of their stage, so an original ROM or DOS is never given ours.
 */
public final class Residents {
  /** How much of a program must be as it was loaded, in percent. The rest may be variables. */
  private static final int LIKENESS = 90;

  private static final Program NO_PROGRAM = new Program(List.of(), 0, Map.of(), List.of());

  private final Computer computer;
  private final Program own;
  private final Stage stage;
  private final Map<Catalog.Entry, Segment> images = new LinkedHashMap<>();

  /** The names for each set of programs that has been seen. */
  private final Map<List<Catalog.Entry>, Names> known = new HashMap<>();

  /** For a computer, and the user's program in it if there is one. Ours are those of a stage. */
  public Residents(Computer computer, Optional<Program> own, Stage stage) {
    this.computer = computer;
    this.own = own.orElse(NO_PROGRAM);
    this.stage = stage;
    for (Catalog.Entry entry : stage.entries()) {
      images.put(entry, stage.program(entry.machine(), entry.name()).image());
    }
  }

  /** The same with the approved programs. */
  public Residents(Computer computer, Optional<Program> own) {
    this(computer, own, Stage.carried());
  }

  /** The names of the user's program, and of ours that are in memory now. */
  public Names names() {
    List<Catalog.Entry> present =
        images.entrySet().stream().filter(e -> holds(e.getValue())).map(Map.Entry::getKey).toList();
    return known.computeIfAbsent(
        present, entries -> new Names(own, entries.stream().map(this::assemble).toList()));
  }

  /** Zeros are left out, since they fill the gaps and the tables. */
  private boolean holds(Segment image) {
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

  private Program assemble(Catalog.Entry entry) {
    return stage.assembly(entry).map(text -> assemble(text, entry)).orElse(NO_PROGRAM);
  }

  /** The seed is quicker, and serves unless the text has outgrown it. */
  private Program assemble(Source text, Catalog.Entry entry) {
    Job job = Job.of(entry.machine()).withListing(true);
    try {
      return new Seed().assemble(text, job);
    } catch (Rejection outgrown) {
      return new Hosted(stage).assemble(text, job);
    }
  }
}
