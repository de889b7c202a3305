package hopstrap.stage0.micropascal;

import hopstrap.stage0.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a name or a label stands for. It is filled in as its declaration is read. */
final class Symbol {
  /** A name is UNFINISHED in the middle of its own declaration. */
  enum Kind {
    UNDECLARED,
    UNFINISHED,
    KEY_WORD,
    STANDARD,
    CONSTANT,
    VARIABLE,
    ARRAY,
    ROUTINE,
    LABEL
  }

  /** The level around the program, where the words of the language are declared. */
  static final int OUTSIDE = -1;

  final String name;
  final int level;
  Kind kind;

  /** Of a constant, a variable, an array's element or a function's result; otherwise 0. */
  int form;

  /**
   * A constant's number, a variable's offset, that of an array's element 0, or the address of a
   * routine or a label. A label that is not yet placed has the hole that waits for it, if any.
   */
  int value;

  /** The characters of a string constant. */
  String text = "";

  final List<Integer> extents = new ArrayList<>();
  final List<Symbol> parameters = new ArrayList<>();

  /** Where a label or a FORWARD routine was declared, until it is placed or its block comes. */
  @Nullable Position promise;

  Symbol(String name, Kind kind, int level) {
    this.name = name;
    this.kind = kind;
    this.level = level;
  }

  static Symbol undeclared() {
    return new Symbol("", Kind.UNDECLARED, OUTSIDE);
  }

  /** Whether this is one of these standard names, in its standard meaning. */
  boolean isStandard(String... names) {
    return kind == Kind.STANDARD && List.of(names).contains(name);
  }
}
