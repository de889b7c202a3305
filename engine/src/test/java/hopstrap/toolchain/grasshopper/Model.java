package hopstrap.toolchain.grasshopper;

import hopstrap.toolchain.grasshopper.Tree.Accumulator;
import hopstrap.toolchain.grasshopper.Tree.Arm;
import hopstrap.toolchain.grasshopper.Tree.Branch;
import hopstrap.toolchain.grasshopper.Tree.Calculation;
import hopstrap.toolchain.grasshopper.Tree.Call;
import hopstrap.toolchain.grasshopper.Tree.Case;
import hopstrap.toolchain.grasshopper.Tree.Cell;
import hopstrap.toolchain.grasshopper.Tree.Constant;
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
import java.util.Random;

/** Carries out a {@link Tree} as docs/grasshopper.md says, with no instruction of the 6502. */
final class Model {
  /** The variables that have no {@code at} follow the first four bytes, in this order. */
  static final String DECLARATIONS =
      """
      program $4000;
      constant N = $80, BIG = $7F02, QUOTE = "'", PLACE = $3100;
      byte B = $1, C, NEAR at $60, FAR at PLACE;
      word W = $FF80;
      array R($FF) = ($2, "AB", N), T at $3080, LOW at $60;
      zeropage at $40, P1, P2, Z1, Z2;
      condition SET0 = $0, SET1 = $1, SET6 = $6, SET7 = $7,
        CLEAR0 /= $0, CLEAR1 /= $1, CLEAR6 /= $6, CLEAR7 /= $7;
      """;

  static final List<Cell> CELLS =
      List.of(
          new Cell("B", 0x4004),
          new Cell("C", 0x4005),
          new Cell("NEAR", 0x60),
          new Cell("FAR", 0x3100),
          new Cell("W lo", 0x4006),
          new Cell("W hi", 0x4007),
          new Cell("Z1 lo", 0x44),
          new Cell("Z2 hi", 0x47),
          new Cell("loc $62", 0x62),
          new Cell("loc PLACE", 0x3100));
  static final List<Cell> ARRAYS = List.of(new Cell("R", 0x4008), new Cell("T", 0x3080));
  static final List<Cell> SHORT_ARRAYS = List.of(new Cell("Z1", 0x44), new Cell("LOW", 0x60));
  static final List<Cell> POINTERS = List.of(new Cell("P1", 0x40), new Cell("P2", 0x42));
  static final List<Constant> CONSTANTS =
      List.of(
          new Constant("N", 0x80),
          new Constant("BIG lo", 0x02),
          new Constant("BIG hi", 0x7F),
          new Constant("QUOTE", '\''));
  static final List<Integer> COMMON = List.of(0, 1, 2, 0x7F, 0x80, 0xFF);

  /** The addresses from {@code first} up to {@code end}. */
  record Range(int first, int end) {}

  /** The memory that is set before a run, and that which the program's own bytes bring. */
  static final List<Range> GIVEN = List.of(new Range(0, 0x100), new Range(0x3000, 0x3300));

  static final Range DECLARED = new Range(0x4004, 0x4108);

  final byte[] memory = new byte[0x10000];
  int x = 1;
  int y = 0xFF;

  private final Tree tree;
  private int routine;

  /** The state before a run. */
  Model(Tree tree) {
    this.tree = tree;
    Random random = new Random(1981);
    for (Range range : GIVEN) {
      for (int at = range.first(); at < range.end(); at++) {
        set(at, COMMON.get(random.nextInt(COMMON.size())));
      }
    }
    set(0x40, 0x80, 0x30, 0xF0, 0x31);
    set(DECLARED.first(), 1, 0, 0x80, 0xFF, 2, 'A', 'B', 0x80);
  }

  void run() {
    leaves(tree.routines().get(routine));
  }

  /** Carries out a list, and tells whether a {@link Leave} cut it short. */
  private boolean leaves(List<Statement> statements) {
    for (Statement statement : statements) {
      if (leaves(statement)) {
        return true;
      }
    }
    return false;
  }

  private boolean leaves(Statement statement) {
    if (statement instanceof Copy copy) {
      store(copy.to(), value(copy.from()));
    } else if (statement instanceof Calculation sum) {
      store(sum.to(), result(sum.pair()));
    } else if (statement instanceof Step step) {
      store(step.place(), value(step.place()) + (step.word().equals("inc") ? 1 : -1));
    } else if (statement instanceof If choice) {
      return leaves(chosen(choice));
    } else if (statement instanceof Flag flag) {
      return isSet(flag.setter(), flag.bit()) == flag.set() && leaves(flag.body());
    } else if (statement instanceof Case selection) {
      return leaves(chosen(selection));
    } else if (statement instanceof Loop loop) {
      repeat(loop);
    } else if (statement instanceof Narrowed narrowed) {
      x &= 2;
      y &= 2;
      return leaves(narrowed.statement());
    } else if (statement instanceof Call && routine + 1 < tree.routines().size()) {
      routine++;
      run();
      routine--;
    }
    return statement instanceof Leave;
  }

  private void repeat(Loop loop) {
    int left = loop.turns();
    while (!leaves(loop.head()) && left > 0 && !leaves(loop.tail())) {
      left--;
    }
  }

  private List<Statement> chosen(If choice) {
    return holds(choice.first().relation())
        ? choice.first().body()
        : choice.others().stream()
            .filter(branch -> holds(branch.relation()))
            .map(Branch::body)
            .findFirst()
            .orElse(choice.otherwise());
  }

  private List<Statement> chosen(Case selection) {
    int selector = value(selection.selector());
    return selection.arms().stream()
        .filter(arm -> arm.guards().stream().anyMatch(guard -> value(guard) == selector))
        .map(Arm::body)
        .findFirst()
        .orElse(selection.other());
  }

  private boolean holds(Pair relation) {
    int difference = value(relation.left()) - value(relation.right());
    return switch (relation.operator()) {
      case "=" -> difference == 0;
      case "/=" -> difference != 0;
      case "<" -> difference < 0;
      case "<=" -> difference <= 0;
      case ">" -> difference > 0;
      default -> difference >= 0;
    };
  }

  /** The result before it is cut to a byte. A comparison subtracts. */
  private int result(Pair pair) {
    int left = value(pair.left());
    int right = value(pair.right());
    return switch (pair.operator()) {
      case "+" -> left + right;
      case "-", ":" -> left - right;
      case "and" -> left & right;
      case "or" -> left | right;
      default -> left ^ right;
    };
  }

  /** The carry, zero, overflow or sign after an operation. */
  private boolean isSet(Pair pair, int bit) {
    int result = result(pair);
    boolean adds = pair.operator().equals("+");
    int signed = (byte) value(pair.left()) + (adds ? 1 : -1) * (byte) value(pair.right());
    return switch (bit) {
      case 0 -> adds ? result > 0xFF : result >= 0;
      case 1 -> (byte) result == 0;
      case 6 -> signed != (byte) signed;
      default -> (byte) result < 0;
    };
  }

  private int value(Term term) {
    if (term instanceof Literal literal) {
      return literal.value();
    } else if (term instanceof Constant constant) {
      return constant.value();
    } else if (term instanceof Register register) {
      return register.name() == 'X' ? x : y;
    } else if (term instanceof Accumulator a) {
      return value(a.place());
    }
    return memory[address(term)] & 0xFF;
  }

  private void store(Term place, int value) {
    if (place instanceof Accumulator a) {
      store(a.place(), value);
    } else if (!(place instanceof Register register)) {
      set(address(place), value);
    } else if (register.name() == 'X') {
      x = value & 0xFF;
    } else {
      y = value & 0xFF;
    }
  }

  private int address(Term term) {
    if (term instanceof Element element) {
      return element.base().address() + value(element.index());
    } else if (term instanceof Indirect indirect) {
      int pointer = indirect.pointer().address();
      return indirect.index().name() == 'X' ? word(pointer + x) : word(pointer) + y;
    }
    return ((Cell) term).address();
  }

  private int word(int address) {
    return (memory[address] & 0xFF) + 256 * (memory[address + 1] & 0xFF);
  }

  private void set(int address, int... values) {
    for (int i = 0; i < values.length; i++) {
      memory[address + i] = (byte) values[i];
    }
  }
}
