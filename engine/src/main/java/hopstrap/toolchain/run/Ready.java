package hopstrap.toolchain.run;

import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * Something that needs no more translating, and can be put into a machine any number of times.
 *
 * @param program its machine code, unless it is a disk that boots or a text that a machine reads
 */
public record Ready(Optional<Program> program, Function<Setup, Run> starter) {
  /** Machine code, which starts at its own entry unless it is given another. */
  public static Ready of(Object subject, Program program, Target target, OptionalInt start) {
    Program started = start.isEmpty() ? program : target.startingAt(program, start.getAsInt());
    return new Ready(Optional.of(started), setup -> target.launch(subject, started, setup));
  }

  /** The same, which tells the onlooker of these warnings whenever it is started. */
  public Ready warning(Object subject, List<String> warnings) {
    return new Ready(
        program,
        setup -> {
          Run run = start(setup);
          warnings.forEach(text -> setup.onlooker().remark(subject + ": warning: " + text));
          return run;
        });
  }

  public Run start(Setup setup) {
    return starter.apply(setup);
  }
}
