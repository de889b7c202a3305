package hopstrap.toolchain.run;

/** Whoever watches a run, apart from what the program itself reads and prints. */
public interface Onlooker {
  Onlooker NOBODY = new Onlooker() {};

  /** Whether a person types the keys, and so must see them and be able to take one back. */
  default boolean isTyping() {
    return false;
  }

  /** Whether a machine that can describe each of its steps is to do so. */
  default boolean traces() {
    return false;
  }

  /** Is told a warning or a step. */
  default void remark(String line) {}

  /** Is told that the program has paused itself, and returns whether it is to go on. */
  default boolean resumes(String line) {
    return false;
  }
}
