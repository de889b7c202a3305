package hopstrap.machine.intcode;

/**
 * What the 1977 interpreter printed after each run.
 *
 * @param deepestStack the highest value of the stack pointer
 * @param size the bytes of code
 */
public record Summary(long instructions, int deepestStack, int size) {
  public String text() {
    return "instructions: "
        + instructions
        + "\ndeepest stack: "
        + deepestStack
        + "\nsize: "
        + size
        + "\n";
  }
}
