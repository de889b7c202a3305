package hopstrap.toolchain.bootstrap;

import java.util.ArrayList;
import java.util.List;

/** The stages of one bootstrap so far, and since when each program has stayed the same. */
final class Settling {
  /** From stage 1 on. Each has the same programs. */
  private final List<List<Output>> stages = new ArrayList<>();

  void add(List<Output> stage) {
    stages.add(stage);
  }

  /** The number of the last stage. */
  int count() {
    return stages.size();
  }

  List<Output> last() {
    return stages.get(count() - 1);
  }

  /** The paths of the programs that the last stage did not build as the one before it did. */
  List<String> stillChanging() {
    return last().stream()
        .filter(program -> settledAt(program) == count())
        .map(program -> program.row().path())
        .toList();
  }

  /** The number of the first stage from which on a program of the last has not changed. */
  int settledAt(Output program) {
    int number = count();
    while (number > 1 && stages.get(number - 2).stream().anyMatch(program::isSameAs)) {
      number--;
    }
    return number;
  }
}
