package hopstrap.machine.teaching;

import static hopstrap.machine.teaching.Memory.ACCUMULATOR;

import hopstrap.machine.Console;
import hopstrap.machine.Machine;
import hopstrap.machine.Stop;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/**
 * Runs a lesson, one statement to a cycle. The flags N, Z and P always tell the sign of the
 * accumulator, so V is the only one that is kept.
 */
public final class TeachingMachine implements Machine {
  /** The cells that the simulator had in 1983, besides the accumulator. */
  public static final int USUAL_MEMORY = 100;

  /** The last cell that four digits can name. */
  public static final int MOST_MEMORY = 9999;

  /** Values lie between this and its negative. */
  private static final int MODULUS = 256;

  private static final int FLAG_N = 0x80;
  private static final int FLAG_V = 0x40;
  private static final int FLAG_Z = 0x02;
  private static final int FLAG_P = 0x01;

  /** Whoever watches a run. */
  public interface Teacher {
    void warn(Message warning);

    /** A statement was carried out. {@code trace} describes it, and the registers after it. */
    default void ran(Supplier<String> trace) {}

    /** A BRK was met. Returns whether the program is to go on. */
    default boolean resumes(Supplier<String> trace) {
      return false;
    }
  }

  private final Lesson lesson;
  private final Memory memory;
  private final Teletype teletype;
  private final Teacher teacher;

  /** The statements that have had their warning. */
  private final BitSet warned = new BitSet();

  /** How often each statement has been begun, by its number. */
  private final long[] visits;

  private int x;
  private int y;
  private boolean overflow;

  /** The number of the statement that is being carried out, or is about to be. */
  private int counter = 1;

  /** The number of the statement to follow it. One past the last ends the run. */
  private int next;

  private long cycles;
  private Optional<Message> error = Optional.empty();

  /** A machine with cells 0 to {@code memorySize}, for a lesson that has no errors. */
  public TeachingMachine(Lesson lesson, int memorySize, Console console, Teacher teacher) {
    if (lesson.hasErrors() || memorySize < 1 || memorySize > MOST_MEMORY) {
      throw new IllegalArgumentException("the lesson has errors, or the size is out of range");
    }
    this.lesson = lesson;
    this.memory = new Memory(memorySize, lesson.variables());
    this.teletype = new Teletype(console);
    this.teacher = teacher;
    this.visits = new long[lesson.length() + 1];
  }

  @Override
  public Stop run(long limit) {
    while (counter <= lesson.length()) {
      if (cycles >= limit) {
        return new Stop.CycleLimit();
      }
      Statement statement = lesson.statement(counter);
      next = counter + 1;
      visits[counter]++;
      try {
        if (!execute(statement)) {
          visits[counter]--;
          return teletype.hasEnded() ? new Stop.InputEnded() : new Stop.CycleLimit();
        }
      } catch (Refusal refusal) {
        error = Optional.of(refusal.at(statement));
        return new Stop.Fault(error.get().text());
      }
      cycles++;
      teacher.ran(this::trace);
      counter = next;
    }
    return new Stop.Finished();
  }

  @Override
  public long cycles() {
    return cycles;
  }

  /** How often each statement has been carried out or refused, by its line in the file. */
  public Map<Integer, Long> visits() {
    Map<Integer, Long> byLine = new HashMap<>();
    for (int number = 1; number <= lesson.length(); number++) {
      byLine.put(lesson.statement(number).line(), visits[number]);
    }
    return byLine;
  }

  /** The fault that stopped the run, with its place. */
  public Optional<Message> error() {
    return error;
  }

  /** Carries out a statement, unless it needs input and there is none. */
  private boolean execute(Statement s) {
    switch (s.operator()) {
      case INP -> {
        return receive(cell(s), teletype.readNumber());
      }
      case INA -> {
        return receive(cell(s), teletype.readCharacter());
      }
      case PRT -> teletype.printNumber(value(s));
      case PRA -> teletype.printCharacter(value(s));
      case CCT -> carriageControl(s);

      case LDA -> setA(roll(value(s)));
      case LDX -> x = roll(value(s));
      case LDY -> y = roll(value(s));
      case STA -> memory.set(cell(s), a());
      case STX -> memory.set(cell(s), x);
      case STY -> memory.set(cell(s), y);
      case TAX -> x = a();
      case TAY -> y = a();
      case TXA -> setA(x);
      case TYA -> setA(y);
      case TSX -> x = status();
      case TXS -> setStatus(x);

      case ADC -> setA(roll(a() + value(s)));
      case SBC -> setA(roll(a() - value(s)));
      case AND -> setA(roll(a() & value(s)));
      case ORA -> setA(roll(a() | value(s)));
      case EOR -> setA(roll(a() ^ value(s)));
      case ASL -> change(cell(s), value -> value * 2);
      case LSR -> change(cell(s), value -> value / 2);
      case INC -> change(cell(s), value -> value + 1);
      case DEC -> change(cell(s), value -> value - 1);
      case INX -> x = roll(x + 1);
      case INY -> y = roll(y + 1);
      case DEX -> x = roll(x - 1);
      case DEY -> y = roll(y - 1);
      case CLV -> overflow = false;

      case PHA -> memory.push(a());
      case PHP -> memory.push(status());
      case PLA -> setA(memory.pull());
      case PLP -> setStatus(memory.pull());

      case BEQ -> branch(s, a() == 0);
      case BNE -> branch(s, a() != 0);
      case BMI -> branch(s, a() < 0);
      case BPL -> branch(s, a() > 0);
      case BVS -> branch(s, overflow);
      case BVC -> branch(s, !overflow);
      case JMP -> branch(s, true);
      case JSR -> call(s);
      case RTS -> next = existing(memory.pull(), "return to") + 1;
      case BRK -> next = teacher.resumes(this::trace) ? next : lesson.length() + 1;
      case STP -> next = lesson.length() + 1;
      case NOP, LAB, VAR -> {}
    }
    return true;
  }

  /** The cell that a statement names. To a store, an immediate operand is a cell's number too. */
  private int cell(Statement statement) {
    int operand = statement.operand();
    return memory.checked(
        switch (statement.technique()) {
          case ABSOLUTE_X -> operand + x;
          case ABSOLUTE_Y -> operand + y;
          case INDIRECT, INDIRECT_VARIABLE -> memory.get(operand);
          default -> operand;
        });
  }

  private int value(Statement statement) {
    return statement.technique() == Technique.IMMEDIATE
        ? statement.operand()
        : memory.get(cell(statement));
  }

  /** Brings a value into range. If it was out of range, V changes. */
  private int roll(int value) {
    overflow ^= Math.abs(value) >= MODULUS;
    return value % MODULUS;
  }

  private void change(int cell, IntUnaryOperator how) {
    memory.set(cell, roll(how.applyAsInt(memory.get(cell))));
  }

  private boolean receive(int cell, OptionalInt input) {
    input.ifPresent(value -> memory.set(cell, roll(value)));
    return input.isPresent();
  }

  private void carriageControl(Statement statement) {
    int code = value(statement);
    if (!teletype.control(code) && !warned.get(counter)) {
      warned.set(counter);
      String why = "a carriage control is from 0 to 3, not " + code + "; 1 is taken";
      teacher.warn(statement.message(Problem.CARRIAGE_CONTROL, why));
    }
  }

  private void branch(Statement statement, boolean taken) {
    if (taken) {
      next = existing(statement.operand(), "go to");
    }
  }

  private void call(Statement statement) {
    branch(statement, true);
    memory.push(counter);
  }

  private int existing(int number, String purpose) {
    if (number < 1 || number > lesson.length()) {
      throw new Refusal(
          Problem.NO_SUCH_LINE,
          "there is no statement %s to %s; they run from 1 to %s"
              .formatted(number, purpose, lesson.length()));
    }
    return number;
  }

  private int a() {
    return memory.get(ACCUMULATOR);
  }

  private void setA(int value) {
    memory.set(ACCUMULATOR, value);
  }

  private int status() {
    return (overflow ? FLAG_V : 0) | (a() < 0 ? FLAG_N : a() == 0 ? FLAG_Z : FLAG_P);
  }

  private void setStatus(int status) {
    overflow = (status & FLAG_V) != 0;
  }

  /** The present statement and the registers. A flag that is set is a capital. */
  private String trace() {
    return String.format(
        Locale.ROOT,
        "%4d  %-28s A=%-4d X=%-4d Y=%-4d S=%-4d %s%s",
        counter,
        lesson.statement(counter).text().replaceAll("\\s+", " "),
        a(),
        x,
        y,
        memory.top(),
        overflow ? "V" : "v",
        a() < 0 ? "Nzp" : a() == 0 ? "nZp" : "nzP");
  }
}
