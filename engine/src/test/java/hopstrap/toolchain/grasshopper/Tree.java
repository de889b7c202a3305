package hopstrap.toolchain.grasshopper;

import java.util.List;

/**
 * A GRASSHOPPER program that ends, and whose result the language defines. A statement may use A for
 * itself, so here A holds a value only from one statement to the next.
 *
 * @param routines the main list and then the routines, each of which may call the one after it
 */
record Tree(List<List<Statement>> routines) {
  sealed interface Term {}

  /** A literal in this radix, or in radix 0 a character. */
  record Literal(int value, int radix) implements Term {}

  /** A declared constant, or a half of one, and its value. */
  record Constant(String text, int value) implements Term {}

  /** X or Y. */
  record Register(char name) implements Term {}

  /** A, which is loaded from a place before it is read, and stored there after it is written. */
  record Accumulator(Term place) implements Term {}

  /** A byte of memory with no index, and its address in the {@link Model}. */
  record Cell(String text, int address) implements Term {}

  record Element(Cell base, Register index) implements Term {}

  record Indirect(Cell pointer, Register index) implements Term {}

  sealed interface Statement {}

  record Copy(Term from, Term to) implements Statement {}

  /** Two terms and what stands between them. At most one of them is a register. */
  record Pair(Term left, String operator, Term right) {}

  record Calculation(Pair pair, Term to) implements Statement {}

  /** An inc or a dec. */
  record Step(String word, Term place) implements Statement {}

  /** A list, and the relation that selects it. */
  record Branch(Pair relation, List<Statement> body) {}

  /** Only the first relation may have A for a term. */
  record If(Branch first, List<Branch> others, List<Statement> otherwise) implements Statement {}

  /** An if on a bit of the status, after a comparison or after a calculation into A. */
  record Flag(Pair setter, int bit, boolean set, List<Statement> body) implements Statement {}

  record Arm(List<Term> guards, List<Statement> body) {}

  record Case(Term selector, List<Arm> arms, List<Statement> other) implements Statement {}

  /** A loop that is left between its two lists, when the second has run so many times. */
  record Loop(int turns, List<Statement> head, List<Statement> tail) implements Statement {}

  /** Leaves the innermost loop, or else the routine. */
  record Leave() implements Statement {}

  /** Calls the next routine, if there is one. */
  record Call() implements Statement {}

  /** Cuts X and Y down to 0 or 2 first, so that a statement may index a zeropage variable. */
  record Narrowed(Statement statement) implements Statement {}

  /** Its text, which is what jqwik then shows of a program that has failed. */
  @Override
  public String toString() {
    return Printer.text(this);
  }
}
