package hopstrap.toolchain.grasshopper;

import static net.jqwik.api.Arbitraries.integers;
import static net.jqwik.api.Arbitraries.just;
import static net.jqwik.api.Arbitraries.lazyOf;
import static net.jqwik.api.Arbitraries.of;
import static net.jqwik.api.Arbitraries.oneOf;
import static net.jqwik.api.Combinators.combine;

import hopstrap.toolchain.grasshopper.Tree.Accumulator;
import hopstrap.toolchain.grasshopper.Tree.Arm;
import hopstrap.toolchain.grasshopper.Tree.Branch;
import hopstrap.toolchain.grasshopper.Tree.Calculation;
import hopstrap.toolchain.grasshopper.Tree.Call;
import hopstrap.toolchain.grasshopper.Tree.Case;
import hopstrap.toolchain.grasshopper.Tree.Copy;
import hopstrap.toolchain.grasshopper.Tree.Element;
import hopstrap.toolchain.grasshopper.Tree.Flag;
import hopstrap.toolchain.grasshopper.Tree.If;
import hopstrap.toolchain.grasshopper.Tree.Indirect;
import hopstrap.toolchain.grasshopper.Tree.Leave;
import hopstrap.toolchain.grasshopper.Tree.Literal;
import hopstrap.toolchain.grasshopper.Tree.Loop;
import hopstrap.toolchain.grasshopper.Tree.Narrowed;
import hopstrap.toolchain.grasshopper.Tree.Pair;
import hopstrap.toolchain.grasshopper.Tree.Register;
import hopstrap.toolchain.grasshopper.Tree.Statement;
import hopstrap.toolchain.grasshopper.Tree.Step;
import hopstrap.toolchain.grasshopper.Tree.Term;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;

/** Random programs, made of arbitraries so that jqwik can shrink one. Plain choices come first. */
final class Trees {
  private static final List<String> OPERATORS = List.of("+", "-", "and", "or", "exor", "eor");
  private static final List<String> RELATIONS = List.of("=", "/=", "<", "<=", ">", ">=");

  private static final Arbitrary<Register> INDEX = of('X', 'Y').map(Register::new);

  /** The modes that stay within the data whatever X and Y hold, and then all of them. */
  private static final Terms FREE = new Terms(anywhere());

  private static final Terms NARROW = new Terms(oneOf(onPageZero(), anywhere()));

  private Trees() {}

  static Arbitrary<Tree> programs() {
    return statement().list().ofMaxSize(25).list().ofMinSize(1).ofMaxSize(3).map(Tree::new);
  }

  /** Most statements are simple, so that the nesting comes to an end. */
  private static Arbitrary<Statement> statement() {
    return lazyOf(
        () -> either(Trees::copy),
        () -> either(Trees::copy),
        () -> either(Trees::copy),
        () -> either(Trees::calculation),
        () -> either(Trees::calculation),
        () -> either(Trees::calculation),
        () -> either(Trees::calculation),
        () -> either(Trees::step),
        () -> either(Trees::step),
        () -> of(new Call(), new Call(), new Call(), new Leave()),
        () -> either(Trees::choice),
        () -> either(Trees::flag),
        () -> either(Trees::selection),
        () -> combine(integers().between(0, 2), list(), list()).as(Loop::new));
  }

  private static Arbitrary<List<Statement>> list() {
    return statement().list().ofMaxSize(2);
  }

  private static Arbitrary<Statement> either(Function<Terms, Arbitrary<Statement>> kind) {
    return oneOf(kind.apply(FREE), kind.apply(NARROW).map(Narrowed::new));
  }

  private static Arbitrary<Statement> copy(Terms terms) {
    return combine(terms.any(), terms.place()).as(Copy::new);
  }

  private static Arbitrary<Statement> calculation(Terms terms) {
    return combine(terms.pair(OPERATORS, terms.register()), terms.place()).as(Calculation::new);
  }

  private static Arbitrary<Statement> step(Terms terms) {
    return combine(of("inc", "dec"), terms.place()).as(Step::new);
  }

  private static Arbitrary<Statement> choice(Terms terms) {
    return combine(
            combine(terms.pair(RELATIONS, terms.register()), list()).as(Branch::new),
            combine(terms.pair(RELATIONS, INDEX), list()).as(Branch::new).list().ofMaxSize(2),
            list())
        .as(If::new);
  }

  /** Each bit after those operators alone that set it. */
  private static Arbitrary<Statement> flag(Terms terms) {
    return oneOf(
        flag(terms, List.of(":", "+", "-"), of(0, 1, 7)),
        flag(terms, List.of("+", "-"), just(6)),
        flag(terms, OPERATORS, of(1, 7)));
  }

  private static Arbitrary<Statement> flag(
      Terms terms, List<String> operators, Arbitrary<Integer> bit) {
    return combine(terms.pair(operators, terms.register()), bit, of(true, false), list())
        .as(Flag::new);
  }

  private static Arbitrary<Statement> selection(Terms terms) {
    Arbitrary<Arm> arm =
        combine(terms.operand().list().ofMinSize(1).ofMaxSize(3), list()).as(Arm::new);
    return combine(terms.place(), arm.list().ofMinSize(1).ofMaxSize(2), list()).as(Case::new);
  }

  private static Arbitrary<Term> anywhere() {
    return oneOf(
        of(Model.CELLS),
        combine(of(Model.ARRAYS), INDEX).as(Element::new),
        of(Model.POINTERS).map(pointer -> new Indirect(pointer, new Register('Y'))));
  }

  private static Arbitrary<Term> onPageZero() {
    return oneOf(
        combine(of(Model.SHORT_ARRAYS), INDEX).as(Element::new),
        just(new Indirect(Model.POINTERS.get(0), new Register('X'))));
  }

  /** Most values are ones that the memory holds too, so that many comparisons find them equal. */
  private static Arbitrary<Term> constant() {
    return oneOf(
        combine(of(Model.COMMON), of(16, 8, 2)).as(Literal::new),
        integers().between(0, 255).map(value -> new Literal(value, 16)),
        of(Model.CONSTANTS),
        integers().between(' ', '~').filter(c -> c != '"').map(c -> new Literal(c, 0)));
  }

  /** The terms that can be made with some modes of addressing. */
  private record Terms(Arbitrary<Term> memory) {
    Arbitrary<Term> operand() {
      return oneOf(constant(), memory);
    }

    Arbitrary<Term> register() {
      return oneOf(INDEX, memory.map(Accumulator::new));
    }

    Arbitrary<Term> place() {
      return oneOf(memory, register());
    }

    Arbitrary<Term> any() {
      return oneOf(operand(), register());
    }

    Arbitrary<Pair> pair(List<String> operators, Arbitrary<? extends Term> register) {
      return oneOf(
          combine(operand(), of(operators), operand()).as(Pair::new),
          combine(register, of(operators), operand()).as(Pair::new),
          combine(operand(), of(operators), register).as(Pair::new));
    }
  }
}
