package hopstrap.machine.teaching;

import java.util.Optional;
import java.util.stream.Stream;

/** The addressing techniques. One character before the operand says which is meant. */
enum Technique {
  IMPLIED('-'),
  IMMEDIATE('#'),
  ABSOLUTE('$'),
  ABSOLUTE_X('X'),
  ABSOLUTE_Y('Y'),
  VARIABLE('V'),
  LABELED('L'),
  INDIRECT('I'),
  INDIRECT_VARIABLE('P');

  private final char symbol;

  Technique(char symbol) {
    this.symbol = symbol;
  }

  static Optional<Technique> of(char symbol) {
    return Stream.of(values()).filter(technique -> technique.symbol == symbol).findFirst();
  }

  char symbol() {
    return symbol;
  }
}
