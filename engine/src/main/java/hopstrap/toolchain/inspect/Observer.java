package hopstrap.toolchain.inspect;

/** Is told of each instruction, when the machine has carried it out. */
@FunctionalInterface
public interface Observer {
  void executed(Instruction instruction, int cycles);

  default Observer andThen(Observer other) {
    return (instruction, cycles) -> {
      executed(instruction, cycles);
      other.executed(instruction, cycles);
    };
  }
}
