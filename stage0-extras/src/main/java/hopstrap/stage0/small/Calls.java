package hopstrap.stage0.small;

import hopstrap.stage0.small.Symbol.Procedure;
import hopstrap.stage0.small.Symbol.Variable;

/**
 * How procedures are entered and left. The argument and the result go in A, and a parameter is a
 * static byte like any other.
 *
 * <p>That is all for a procedure that needs little stack and calls only such procedures above it,
 * since it cannot be recursive. Any other is called through a guard, which follows its body. The
 * guard makes room on the stack, and keeps the parameter of the call before.
 */
final class Calls {
  /** The least need of stack that calls for a guard. */
  static final int UNBOUNDED = 30;

  private static final int RETURN_ADDRESS = 2;

  private final Output out;
  private final Registers registers;

  Calls(Output out, Registers registers) {
    this.out = out;
    this.registers = registers;
  }

  void jumpTo(Procedure procedure) {
    boolean guarded = procedure.need >= UNBOUNDED;
    procedure.calledThroughGuard |= guarded;
    out.emit("JSR " + (guarded ? procedure.guard() : procedure.label()));
    registers.reserve(RETURN_ADDRESS + procedure.need);
  }

  void prologue(Procedure procedure) {
    registers.need = 0;
    out.define(procedure.label());
    if (procedure.parameter != null) {
      out.emit("STA " + procedure.parameter.label());
    }
  }

  void epilogue(Procedure procedure) {
    if (out.reachable()) {
      out.emit("LDA #0");
      out.leave("RTS");
    }
    procedure.need = Math.min(registers.need, UNBOUNDED);
    if (procedure.need == UNBOUNDED) {
      guard(procedure);
    } else if (procedure.calledThroughGuard) {
      out.line(procedure.guard() + " = " + procedure.label());
    }
  }

  private void guard(Procedure procedure) {
    out.define(procedure.guard());
    out.emit("JSR ROOM");
    Variable parameter = procedure.parameter;
    if (parameter == null) {
      out.leave("JMP " + procedure.label());
      return;
    }
    out.emit("TAY");
    out.emit("LDA " + parameter.label());
    out.emit("PHA");
    out.emit("TYA");
    out.emit("JSR " + procedure.label());
    out.emit("TAY");
    out.emit("PLA");
    out.emit("STA " + parameter.label());
    out.emit("TYA");
    out.leave("RTS");
  }
}
