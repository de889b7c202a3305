package hopstrap.toolchain.inspect;

import hopstrap.cpu.Mode;
import hopstrap.cpu.Registers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * The calls that have not returned. They are noted as they happen, since the 6502's own stack does
 * not tell a return address from data.
 *
 * <p>A routine may pull its return address, to read the text after the call or to give up. Its call
 * is then <i>loose</i>, but it may still call others. It ends when control goes to a computed
 * address, when the stack pointer is set, or when the same call is made again.
 */
public final class CallStack implements Observer {
  /** Twice what the stack can hold. A program that only calls, and wraps the stack, gets there. */
  private static final int MAX_DEPTH = 256;

  /**
   * A call.
   *
   * @param site the address of the JSR or BRK
   * @param routine where it went
   * @param stack the stack pointer before it
   */
  public record Call(int site, int routine, int stack) {}

  private final Registers registers;
  private final Consumer<Call> onCall;
  private final Consumer<Call> onReturn;

  /** The innermost call first. */
  private final Deque<Call> calls = new ArrayDeque<>();

  public CallStack(Registers registers) {
    this(registers, call -> {}, call -> {});
  }

  CallStack(Registers registers, Consumer<Call> onCall, Consumer<Call> onReturn) {
    this.registers = registers;
    this.onCall = onCall;
    this.onReturn = onReturn;
  }

  /** The open calls, the innermost first. */
  public List<Call> calls() {
    return List.copyOf(calls);
  }

  public int depth() {
    return calls.size();
  }

  /** The routine of the innermost call, or {@code otherwise} where there is none. */
  int routine(int otherwise) {
    return calls.isEmpty() ? otherwise : calls.element().routine();
  }

  @Override
  public void executed(Instruction instruction, int cycles) {
    switch (instruction.opcode().mnemonic()) {
      case JSR -> enter(instruction.address(), 2);
      case BRK -> enter(instruction.address(), 3);
      // A JAM that completes is a routine that the machine plays in Java, and its return.
      case RTS, JAM -> leave();
      case RTI, TXS -> endLooseCalls();
      case JMP -> {
        if (instruction.opcode().mode() == Mode.INDIRECT) {
          endLooseCalls();
        }
      }
      default -> {}
    }
  }

  private void enter(int site, int pushed) {
    Call call = new Call(site, registers.pc(), (registers.s() + pushed) & 0xFF);
    if (innermostIsLoose(call.stack())) {
      while (calls.contains(call)) {
        onReturn.accept(calls.pop());
      }
    }
    if (calls.size() == MAX_DEPTH) {
      onReturn.accept(calls.removeLast());
    }
    calls.push(call);
    onCall.accept(call);
  }

  private void leave() {
    if (innermostIsLoose(registers.s()) && registers.pc() == calls.element().site() + 3) {
      onReturn.accept(calls.pop());
    } else {
      endLooseCalls();
    }
  }

  private void endLooseCalls() {
    while (innermostIsLoose(registers.s())) {
      onReturn.accept(calls.pop());
    }
  }

  private boolean innermostIsLoose(int stack) {
    return !calls.isEmpty() && stack >= calls.element().stack();
  }
}
