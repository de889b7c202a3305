package hopstrap.stage0.small;

import org.jspecify.annotations.Nullable;

/** A declared name. */
abstract sealed class Symbol {
  private static final int LABEL_LENGTH = 6;

  private final String name;

  /** Counts all the declarations of the program, from 1. */
  private final int number;

  private Symbol(String name, int number) {
    this.name = name;
    this.number = number;
  }

  /** Its name in the assembly text: the number makes it unique, after as many letters as fit. */
  final String label() {
    return label("");
  }

  final String label(String suffix) {
    String tail = number + suffix;
    return name.substring(0, Math.min(name.length(), LABEL_LENGTH - tail.length())) + tail;
  }

  /** A variable or a parameter. */
  static final class Variable extends Symbol {
    final int line;
    boolean array;
    int size = 1;
    boolean fixed;
    int address;

    Variable(String name, int number, int line) {
      super(name, number);
      this.line = line;
    }
  }

  /** A procedure. {@link Calls} tells how it is entered. */
  static final class Procedure extends Symbol {
    @Nullable Variable parameter;

    /** The bytes of stack that a call needs. Until its body is translated, any number may be. */
    int need = Calls.UNBOUNDED;

    boolean calledThroughGuard;

    Procedure(String name, int number) {
      super(name, number);
    }

    String guard() {
      return label("G");
    }
  }
}
