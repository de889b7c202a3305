package hopstrap.stage0.micropascal;

import static hopstrap.stage0.micropascal.Value.DOUBLE;
import static hopstrap.stage0.micropascal.Value.SINGLE;
import static hopstrap.stage0.micropascal.Value.TRUTH;

import hopstrap.stage0.micropascal.Symbol.Kind;
import java.util.List;
import java.util.Set;

/**
 * Expressions, variables and calls. Each rule leaves its value on the stack. An operator converts
 * its right operand to the form of its left one.
 */
final class Expressions extends Part {
  private static final Set<String> RELATIONS = Set.of("EQ", "NE", "LT", "LE", "GT", "GE");

  Expressions(Part other) {
    super(other);
  }

  /** An expression as one cell. */
  void singleExpression() {
    code.convert(expression(), SINGLE);
  }

  /** expression = sum [ relation sum ] */
  Value expression() {
    int start = code.top;
    Value left = sum();
    if (!RELATIONS.contains(scan.token)) {
      return left;
    }
    Op relation = Op.valueOf(scan.token);
    scan.advance();
    Value right = sum();
    if (left.isString() || (left.form() != DOUBLE && right.isString())) {
      Value second = strings.convert(right);
      strings.compare(left.isString() ? left : strings.pushCharacter(start), second);
      code.lower(start);
      code.apply(relation, 0);
    } else {
      code.convert(right, code.scalar(left));
      code.op(relation.on(left.form()));
    }
    return Value.onStack(TRUTH);
  }

  /** sum = term { ( "+" | "-" | "OR" ) term } */
  private Value sum() {
    Value left = term();
    while (true) {
      if (scan.at("OR")) {
        code.convert(left, TRUTH);
        scan.advance();
        code.convert(term(), TRUTH);
        code.op(Op.ADD);
        code.apply(Op.NE, 0);
        left = Value.onStack(TRUTH);
      } else if (scan.at("+") || scan.at("-")) {
        Op op = scan.at("+") ? Op.ADD : Op.SUB;
        left = Value.onStack(code.scalar(left));
        scan.advance();
        code.convert(term(), left.form());
        code.op(op.on(left.form()));
      } else {
        return left;
      }
    }
  }

  /** term = factor { ( "*" | "/" | "DIV" | "MOD" | "AND" ) factor } */
  private Value term() {
    Value left = factor();
    while (true) {
      if (scan.at("AND")) {
        code.convert(left, TRUTH);
        scan.advance();
        code.convert(factor(), TRUTH);
        code.op(Op.MUL);
        left = Value.onStack(TRUTH);
      } else if (scan.at("*") || scan.at("/") || scan.symbol.isStandard("DIV", "MOD")) {
        Op op = scan.at("*") ? Op.MUL : Op.DIV;
        left = Value.onStack(code.scalar(left));
        boolean remainder = scan.takeSymbol().isStandard("MOD");
        code.convert(factor(), left.form());
        if (remainder) {
          remainder(left.form());
        } else {
          code.op(op.on(left.form()));
        }
      } else {
        return left;
      }
    }
  }

  /** Turns the two operands a and b into a - a / b * b. */
  private void remainder(int form) {
    for (int i = 0; i < 2 * form; i++) {
      code.fetch(code.cell(code.top - 2 * form));
    }
    List.of(Op.DIV, Op.MUL, Op.SUB).forEach(op -> code.op(op.on(form)));
  }

  /** factor = number | string | named | "(" expression ")" | ( "NOT" | "+" | "-" ) factor */
  private Value factor() {
    scan.nest();
    Value value;
    if (scan.at(Scanner.NAME)) {
      value = named();
    } else if (scan.at(Scanner.NUMBER)) {
      value = number(scan.number);
    } else if (scan.at(Scanner.STRING)) {
      value = text(scan.text);
    } else if (scan.accept("(")) {
      value = expression();
      scan.expect(")");
    } else if (scan.accept("NOT")) {
      code.convert(factor(), SINGLE);
      code.apply(Op.EQ, 0);
      value = Value.onStack(TRUTH);
    } else if (scan.accept("+")) {
      value = Value.onStack(code.scalar(factor()));
    } else {
      scan.expect("-", "an expression");
      value = Value.onStack(code.scalar(factor()));
      code.op(Op.NEG.on(value.form()));
    }
    scan.unnest();
    return value;
  }

  private Value number(int number) {
    scan.advance();
    return code.pushCell(number);
  }

  private Value text(String text) {
    Value value = strings.push(text);
    scan.advance();
    return value;
  }

  /** named = constant-name | variable | call | standard-function */
  private Value named() {
    scan.requireDeclared();
    Symbol symbol = scan.symbol;
    switch (symbol.kind) {
      case CONSTANT -> {
        return symbol.form == SINGLE ? number(symbol.value) : text(symbol.text);
      }
      case VARIABLE, ARRAY -> {
        Value variable = place();
        if (!variable.isString()) {
          code.load(variable);
        }
        return variable;
      }
      case ROUTINE -> {
        if (symbol.form == 0) {
          throw scan.nameError("is a procedure, and has no value");
        }
        call();
        return Value.onStack(symbol.form);
      }
      default -> {
        if (!symbol.isStandard("ORD", "CHR", "LENGTH")) {
          throw scan.nameError("has no value");
        }
        return standardFunction();
      }
    }
  }

  /** standard-function = ( "ORD" | "CHR" | "LENGTH" ) "(" expression ")" */
  private Value standardFunction() {
    boolean length = scan.takeSymbol().isStandard("LENGTH");
    scan.expect("(");
    int start = code.top;
    if (length) {
      code.fetch(strings.convert(expression()));
      code.lower(start);
    } else {
      singleExpression();
    }
    scan.expect(")");
    return Value.onStack(SINGLE);
  }

  /**
   * call = name [ "(" expression { "," expression } ")" ]
   *
   * <p>The arguments are put where the new frame will have its parameters, and the stack is lowered
   * again, so that the call builds its header beneath them.
   */
  void call() {
    Symbol routine = scan.takeSymbol();
    for (int cell = 0; cell < routine.form; cell++) {
      code.push(0);
    }
    int frame = code.top;
    int offset = Code.HEADER_CELLS;
    for (Symbol parameter : routine.parameters) {
      if (offset == Code.HEADER_CELLS) {
        scan.expect("(", "( and the arguments");
      } else {
        scan.expect(",", "a comma and another argument");
      }
      code.setTop(frame + offset);
      argument(parameter.form);
      offset += parameter.form;
    }
    if (scan.at(routine.parameters.isEmpty() ? "(" : ",")) {
      throw cursor.error("there are more arguments than parameters");
    }
    if (!routine.parameters.isEmpty()) {
      scan.expect(")");
    }
    code.setTop(frame);
    code.op(Op.CALL, new Value(routine.form, routine.level + 1, routine.value));
  }

  /** An expression, left on the stack as the value of a parameter of this form. */
  private void argument(int form) {
    int start = code.top;
    Value value = expression();
    if (form <= DOUBLE) {
      code.convert(value, form);
      return;
    }
    Value string = strings.convertFor(form, value, start);
    if (code.top == start) {
      code.setTop(start + form);
      strings.copy(string, strings.inFrame(form, start + 1));
    }
  }

  /** variable = name [ subscripts ]. It pushes the address of all but a plain cell or string. */
  Value place() {
    scan.requireDeclared();
    if (scan.symbol.kind != Kind.VARIABLE && scan.symbol.kind != Kind.ARRAY) {
      throw cursor.expected("a variable");
    }
    Symbol symbol = scan.takeSymbol();
    Value variable = new Value(symbol.form, symbol.level, symbol.value);
    if (symbol.kind == Kind.ARRAY) {
      code.pushAddress(variable, () -> subscripts(symbol));
      return Value.onStack(symbol.form);
    }
    if (symbol.form == DOUBLE) {
      code.pushAddress(variable);
      return Value.onStack(DOUBLE);
    }
    String closer = variable.isString() ? scan.bracket() : "";
    if (closer.isEmpty()) {
      return variable;
    }
    code.pushAddress(
        variable,
        () -> {
          singleExpression();
          scan.expect(closer);
        });
    return Value.onStack(SINGLE);
  }

  /** subscripts = "(" expression { "," expression } ")", in ( ) or [ ], and ")(" for any "," */
  private void subscripts(Symbol array) {
    String closer = "";
    for (int dimension = 0; dimension < array.extents.size(); dimension++) {
      closer = closer.isEmpty() ? scan.bracket() : closer;
      if (closer.isEmpty()) {
        throw cursor.expected("a subscript for each dimension of the array");
      }
      if (dimension > 0) {
        code.apply(Op.MUL, array.extents.get(dimension));
      }
      singleExpression();
      if (dimension > 0) {
        code.op(Op.ADD);
      }
      if (dimension == array.extents.size() - 1 || !scan.accept(",")) {
        scan.expect(closer);
        closer = "";
      }
    }
    if (array.form == DOUBLE) {
      code.apply(Op.MUL, DOUBLE);
    }
  }
}
