package hopstrap.machine.intcode;

import hopstrap.machine.Console;
import hopstrap.machine.Machine;
import hopstrap.machine.Stop;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Carries out intcode, and counts an instruction as one cycle. A variable's address is an entry of
 * the display plus a displacement, modulo 65536. The display has an entry for each level of
 * nesting: the start of the newest frame at that level.
 */
public final class IntcodeMachine implements Machine {
  /** The most bytes of code, and the most cells of stack. */
  public static final int CAPACITY = 32_000;

  // A frame begins with a header: the caller's level, then three addresses of two cells each.
  private static final int RETURN_ADDRESS = 1;
  private static final int SAVED_DISPLAY = 5;

  private final byte[] code;
  private final long[] visits;
  private final Stack stack;
  private final Units units;
  private final int[] display = new int[Operation.LEVELS];
  private int level;
  private int next;
  private int current;
  private long instructions;
  private @Nullable Stop stop;

  /** A machine that is about to run this code from address 0. */
  public IntcodeMachine(byte[] code, int stackSize, Units units) {
    this.code = code.clone();
    this.visits = new long[code.length];
    this.stack = new Stack(stackSize);
    this.units = units;
  }

  @Override
  public Stop run(long limit) {
    if (stop instanceof Stop.InputEnded || stop instanceof Stop.CycleLimit) {
      stop = null;
    }
    try {
      while (stop == null && instructions < limit) {
        current = next;
        instructions++;
        int first = fetch();
        visits[current]++;
        execute(first);
      }
    } catch (Trap trap) {
      stop = new Stop.Fault(trap.getMessage() + ", at code address " + current);
    }
    return stop == null ? new Stop.CycleLimit() : stop;
  }

  @Override
  public long cycles() {
    return instructions;
  }

  public Summary summary() {
    return new Summary(instructions, stack.deepest(), code.length);
  }

  /** How often the instruction at a code address has been carried out. */
  public long visits(int address) {
    return visits[address];
  }

  /** The stack from cell 0 to its top. */
  public List<Integer> cells() {
    return IntStream.rangeClosed(0, stack.top()).mapToObj(stack::get).toList();
  }

  private void execute(int first) {
    int low = first % Operation.LEVELS;
    Operation operation = Operation.of(first);
    if (operation == null) {
      boolean groupExists = Operation.of(first - low) != null;
      throw new Trap(
          groupExists
              ? "illegal level number " + low
              : "illegal group number " + first / Operation.LEVELS);
    }
    switch (operation) {
      case LOAD -> stack.push(stack.get(display[low] + fetchAddress()));
      case STORE -> store(stack.pop(), display[low] + fetchAddress());
      case RESERVE -> stack.moveTo(stack.top() + fetch());
      case DROP -> stack.moveTo(stack.top() - fetch());
      case PUSH -> stack.push(fetch());
      case BYTES -> pushBytes(fetch());
      case STRING -> pushString();
      case GET -> stack.push(stack.get(popAddress()));
      case PUT -> store(stack.pop(), popAddress());
      case GET2 -> getInteger();
      case PUT2 -> putInteger();
      case ABSOLUTE -> makeAbsolute();
      case WIDEN -> widen();
      case NEG -> stack.push(-stack.pop());
      case NEG2 -> stack.pushInteger(-stack.popInteger());
      case ADD, SUB, MUL, DIV, EQ, NE, LT, LE, GT, GE ->
          stack.push(calculate(operation, stack.pop(), stack.pop()));
      case ADD2, SUB2, MUL2, DIV2 ->
          stack.pushInteger(calculate(operation, stack.popInteger(), stack.popInteger()));
      case EQ2, NE2, LT2, LE2, GT2, GE2 ->
          stack.push(calculate(operation, stack.popInteger(), stack.popInteger()));
      case WRITELN -> units.endWriting(stack.pop());
      case WRITE -> write();
      case READLN -> endReading(stack.pop());
      case READ -> read(stack.pop());
      case JUMP -> jump(fetchAddress());
      case JUMPZ -> jumpIfZero(fetchAddress());
      case CASE -> select(stack.pop());
      case CALL -> call(low, fetchAddress());
      case RETURN -> leave();
      case STOP -> stop = new Stop.Finished();
    }
  }

  /** The right operand comes first, as it leaves the stack. */
  private static int calculate(Operation operation, int right, int left) {
    return switch (operation) {
      case ADD, ADD2 -> left + right;
      case SUB, SUB2 -> left - right;
      case MUL, MUL2 -> left * right;
      case DIV, DIV2 -> {
        if (right == 0) {
          throw new Trap("division by zero");
        }
        yield left / right;
      }
      case EQ, EQ2 -> left == right ? 1 : 0;
      case NE, NE2 -> left != right ? 1 : 0;
      case LT, LT2 -> left < right ? 1 : 0;
      case LE, LE2 -> left <= right ? 1 : 0;
      case GT, GT2 -> left > right ? 1 : 0;
      case GE, GE2 -> left >= right ? 1 : 0;
      default -> throw new IllegalArgumentException(operation + " has no two operands");
    };
  }

  private int fetch() {
    return code[inCode(next++)] & 0xFF;
  }

  private int fetchAddress() {
    return (fetch() << 8) | fetch();
  }

  private int inCode(int address) {
    if (address >= code.length) {
      throw new Trap("address " + address + " is outside the code");
    }
    return address;
  }

  private void pushBytes(int count) {
    for (int i = 0; i < count; i++) {
      stack.push(fetch());
    }
  }

  private void pushString() {
    int physicalSize = fetch();
    stack.push(physicalSize);
    pushBytes(physicalSize + 1);
  }

  /** Takes a level and a displacement from the stack. */
  private int popAddress() {
    int displacement = stack.popInteger();
    return display[inDisplay(stack.pop())] + displacement;
  }

  private static int inDisplay(int index) {
    if (index < 0 || index >= Operation.LEVELS) {
      throw new Trap("the display has no entry " + (index & 0xFFFF));
    }
    return index;
  }

  private void store(int value, int address) {
    stack.put(address, value);
  }

  private void getInteger() {
    int address = popAddress();
    stack.push(stack.get(address));
    stack.push(stack.get(address + 1));
  }

  private void putInteger() {
    int low = stack.pop();
    int high = stack.pop();
    int address = popAddress();
    stack.put(address, high);
    stack.put(address + 1, low);
  }

  private void makeAbsolute() {
    int address = popAddress();
    stack.push(0);
    stack.pushInteger(address);
  }

  private void widen() {
    int value = stack.pop();
    stack.push(0);
    stack.push(value);
  }

  private void write() {
    int character = stack.pop();
    units.write(stack.pop(), character);
  }

  private void read(int unit) {
    int character = units.read(unit);
    if (character < 0) {
      awaitInput(unit, character);
    } else {
      stack.push(character);
    }
  }

  private void endReading(int unit) {
    int character = units.endReading(unit);
    if (character < 0) {
      awaitInput(unit, character);
    }
  }

  /** Undoes the instruction, so that another run can try it again. */
  private void awaitInput(int unit, int lack) {
    stack.push(unit);
    next = current;
    instructions--;
    visits[current]--;
    stop = lack == Console.END ? new Stop.InputEnded() : new Stop.CycleLimit();
  }

  private void jump(int address) {
    next = inCode(address);
  }

  private void jumpIfZero(int address) {
    if (stack.pop() == 0) {
      jump(address);
    }
  }

  /** Each header is an item and the address of the next header, which is 0 in the last. */
  private void select(int value) {
    while (true) {
      int item = fetch();
      int following = fetchAddress();
      if (following == 0 || item == value) {
        return;
      }
      if (following < next) {
        throw new Trap("a case header leads backward");
      }
      jump(following);
    }
  }

  private void call(int calledLevel, int address) {
    int frame = stack.top() + 1;
    stack.push(level);
    stack.pushInteger(next);
    stack.pushInteger(0); // where a function keeps the address of its result
    stack.pushInteger(display[calledLevel]);
    display[calledLevel] = frame;
    level = calledLevel;
    jump(address);
  }

  private void leave() {
    int frame = display[level];
    stack.moveTo(frame - 1);
    display[level] = addressAt(frame + SAVED_DISPLAY);
    level = inDisplay(stack.get(frame));
    jump(addressAt(frame + RETURN_ADDRESS));
  }

  private int addressAt(int cell) {
    return ((stack.get(cell) << 8) + stack.get(cell + 1)) & 0xFFFF;
  }
}
