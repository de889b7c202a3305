package hopstrap.stage0.micropascal;

import static hopstrap.stage0.micropascal.Value.SINGLE;

/**
 * READ, READLN, WRITE and WRITELN. The unit's number stays on the stack while the items are dealt
 * with, and each of them works on a copy.
 */
final class Transput extends Part {
  private final Expressions expressions = new Expressions(this);

  Transput(Part other) {
    super(other);
  }

  /**
   * transput = ( "READ" | "READLN" ) "(" expression { "," variable } ")" | ( "WRITE" | "WRITELN" )
   * "(" expression { "," expression } ")"
   */
  void transput() {
    Symbol procedure = scan.takeSymbol();
    boolean endsLine = procedure.isStandard("READLN", "WRITELN");
    scan.expect("(", "( and the number of a unit");
    Value unit = code.cell(code.top);
    Value number = expressions.expression();
    if (number.isString()) {
      throw cursor.errorAtPrevious("the number of a unit comes first, such as 0 for the console");
    }
    code.convert(number, SINGLE);
    if (!scan.at(",") && !endsLine) {
      throw cursor.expected("a comma: the unit comes first, then what to read or write");
    }
    while (scan.accept(",")) {
      if (procedure.isStandard("READ", "READLN")) {
        readItem(unit);
      } else {
        writeItem(unit);
      }
    }
    scan.expect(")");
    if (endsLine) {
      code.op(Op.valueOf(procedure.name));
    } else {
      code.setTop(unit.offset());
    }
  }

  private void readItem(Value unit) {
    Value variable = expressions.place();
    if (variable.isString()) {
      strings.read(unit, variable);
    } else {
      code.fetch(unit);
      code.op(Op.READ);
      code.store(variable, Value.onStack(SINGLE));
    }
  }

  /** Writes a string, or the character that has this code. */
  private void writeItem(Value unit) {
    code.fetch(unit);
    Value value = expressions.expression();
    if (value.isString()) {
      strings.write(unit, value);
    } else {
      code.convert(value, SINGLE);
      code.op(Op.WRITE);
    }
    code.setTop(unit.offset() + 1);
  }
}
