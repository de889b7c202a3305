package hopstrap.stage0.micropascal;

import hopstrap.stage0.micropascal.Symbol.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Statements. Between two of them the stack holds the frame and nothing more, which is why a GOTO
 * is a plain jump.
 */
final class Statements extends Part {
  private final Expressions expressions = new Expressions(this);
  private final Transput transput = new Transput(this);
  private final Declarations declarations = new Declarations(this);
  private final List<Symbol> openRoutines;

  /** The statements of a block that lies within these routines. */
  Statements(Part other, List<Symbol> openRoutines) {
    super(other);
    this.openRoutines = openRoutines;
  }

  /** statements = statement { ";" statement } "END" */
  void statements() {
    do {
      statement();
    } while (scan.accept(";"));
    scan.expect("END", "; or END");
  }

  /**
   * statement = [ placing ] [ assignment | call | transput | "HALT" | "BEGIN" statements | if |
   * while | case | goto ]
   */
  private void statement() {
    scan.nest();
    if (scan.at(Scanner.NUMBER)) {
      placing();
    }
    if (scan.symbol.kind == Kind.ROUTINE && scan.symbol.form == 0) {
      expressions.call();
    } else if (scan.symbol.isStandard("READ", "READLN", "WRITE", "WRITELN")) {
      transput.transput();
    } else if (scan.symbol.isStandard("HALT")) {
      scan.advance();
      code.op(Op.STOP);
    } else if (scan.at(Scanner.NAME)) {
      assignment();
    } else if (scan.accept("BEGIN")) {
      statements();
    } else if (scan.accept("IF")) {
      ifStatement();
    } else if (scan.accept("WHILE")) {
      whileStatement();
    } else if (scan.accept("CASE")) {
      caseStatement();
    } else if (scan.accept("GOTO")) {
      gotoStatement();
    }
    scan.unnest();
  }

  /** assignment = ( variable | function-name ) ":=" expression */
  private void assignment() {
    Value variable = scan.symbol.kind == Kind.ROUTINE ? resultPlace() : expressions.place();
    scan.expect(":=");
    int start = code.top;
    Value value = expressions.expression();
    if (variable.isString()) {
      strings.copy(strings.convertFor(variable.form(), value, start), variable);
      code.setTop(start);
    } else {
      code.store(variable, value);
    }
  }

  /** Pushes the address of the result of the function in hand, from its frame's header. */
  private Value resultPlace() {
    if (!openRoutines.contains(scan.symbol)) {
      throw scan.nameError("is a function: its value must be used, and is set only within it");
    }
    Symbol function = scan.takeSymbol();
    code.push(0);
    code.fetch(new Value(Value.SINGLE, function.level + 1, Code.RESULT_SLOT));
    code.fetch(new Value(Value.SINGLE, function.level + 1, Code.RESULT_SLOT + 1));
    return Value.onStack(function.form);
  }

  /** if = "IF" expression "THEN" statement [ "ELSE" statement ] */
  private void ifStatement() {
    expressions.singleExpression();
    int hole = code.skipIfZero();
    scan.expect("THEN");
    statement();
    if (scan.at("ELSE")) {
      int exit = code.skip(0);
      out.fixUp(hole);
      scan.advance();
      statement();
      hole = exit;
    }
    out.fixUp(hole);
  }

  /** while = "WHILE" expression "DO" statement */
  private void whileStatement() {
    int start = out.here();
    expressions.singleExpression();
    int exit = code.skipIfZero();
    scan.expect("DO");
    statement();
    code.jump(Op.JUMP, start);
    out.fixUp(exit);
  }

  /** case = "CASE" expression "OF" arm { ";" arm } [ ";" ] ( "END" | "ELSE" statements ) */
  private void caseStatement() {
    expressions.singleExpression();
    code.op(Op.CASE);
    scan.expect("OF");
    Symbols.Usage before = symbols.usage();
    Set<Integer> items = new HashSet<>();
    int exit = 0;
    do {
      exit = arm(items, exit);
    } while (scan.accept(";") && !scan.at("END") && !scan.at("ELSE"));
    symbols.release(before);
    caseHeader(Code.MAX_BYTE);
    if (scan.accept("ELSE")) {
      statements();
    } else {
      scan.expect("END", "; or END");
    }
    out.fixUp(exit);
  }

  /** arm = constant { "," constant } ":" statement. It takes and returns the way out's hole. */
  private int arm(Set<Integer> items, int earlierExit) {
    int body = 0;
    int header = caseLabel(items);
    while (scan.accept(",")) {
      body = code.skip(body);
      out.fixUp(header);
      header = caseLabel(items);
    }
    scan.expect(":");
    if (body != 0) {
      out.fixUp(body);
    }
    statement();
    int exit = code.skip(earlierExit);
    out.fixUp(header);
    return exit;
  }

  private int caseLabel(Set<Integer> items) {
    int item = declarations.numberConstant();
    if (item < 0 || item > Code.MAX_BYTE) {
      throw cursor.errorAtPrevious("a case label is from 0 to " + Code.MAX_BYTE);
    }
    if (!items.add(item)) {
      throw cursor.errorAtPrevious("this case label is used twice");
    }
    symbols.countSymbol();
    return caseHeader(item);
  }

  /** Returns the hole for the next header's address. */
  private int caseHeader(int item) {
    out.emit(item);
    out.emitAddress(0);
    return out.here() - 2;
  }

  /** goto = "GOTO" label */
  private void gotoStatement() {
    Symbol label = ownLabel();
    scan.advance();
    if (label.promise != null) {
      label.value = code.skip(label.value);
    } else {
      code.jump(Op.JUMP, label.value);
    }
  }

  /** placing = label ":" */
  private void placing() {
    Symbol label = ownLabel();
    if (label.promise == null) {
      throw cursor.error("this label is placed twice");
    }
    label.promise = null;
    scan.advance();
    scan.expect(":");
    if (label.value != 0) {
      out.fixUp(label.value);
    }
    label.value = out.here();
  }

  private Symbol ownLabel() {
    Symbol label = symbols.find(scan.label());
    if (label.kind == Kind.UNDECLARED) {
      throw cursor.error("this label is not declared");
    }
    if (label.level != symbols.level()) {
      throw cursor.error("this label belongs to another block");
    }
    return label;
  }
}
