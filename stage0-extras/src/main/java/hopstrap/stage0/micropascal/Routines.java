package hopstrap.stage0.micropascal;

import hopstrap.stage0.micropascal.Symbol.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Blocks, procedures and functions. A block's code begins with a jump over that of the routines
 * within it. A FORWARD routine is at first only a jump, which its block fixes up.
 */
final class Routines extends Part {
  private static final int MAX_LEVEL = 15;

  private final Declarations declarations = new Declarations(this);
  private final List<Symbol> open = new ArrayList<>();
  private final Statements statements = new Statements(this, open);

  Routines(Part other) {
    super(other);
  }

  /** block = { labels | constants | variables | routine } "BEGIN" statements */
  void block() {
    int parameters = symbols.locals().size();
    int body = 0;
    while (!scan.accept("BEGIN")) {
      if (scan.accept("LABEL")) {
        declarations.labels();
      } else if (scan.accept("CONST")) {
        declarations.constants();
      } else if (scan.accept("VAR")) {
        declarations.variables();
      } else if (scan.at("PROCEDURE") || scan.at("FUNCTION")) {
        body = body == 0 ? code.skip(0) : body;
        routine();
      } else {
        throw cursor.expected("LABEL, CONST, VAR, PROCEDURE, FUNCTION or BEGIN");
      }
    }
    if (body != 0) {
      out.fixUp(body);
    }
    List<Symbol> declared = symbols.locals().stream().skip(parameters).toList();
    prologue(declared);
    statements.statements();
    declared.forEach(Routines::requireKept);
  }

  /** routine = ( "PROCEDURE" | "FUNCTION" ) name heading ";" ( block | "FORWARD" ) ";" */
  private void routine() {
    if (symbols.level() == MAX_LEVEL) {
      throw cursor.error("procedures and functions nest at most " + MAX_LEVEL + " deep");
    }
    boolean isFunction = scan.at("FUNCTION");
    scan.advance();
    out.caption(scan.text);
    Symbol earlier = scan.symbol;
    boolean promised =
        earlier.promise != null
            && earlier.level == symbols.level()
            && isFunction == (earlier.form > 0);
    Symbol routine = promised ? scan.takeSymbol() : declarations.newName(Kind.ROUTINE);
    int outerTop = code.top;
    code.top = Code.HEADER_CELLS;
    symbols.openScope();
    if (promised) {
      routine.promise = null;
      out.fixUp(routine.value + 1);
      Symbols.Usage kept = symbols.usage();
      secondHeading(routine);
      scan.expect(";");
      routineBlock(routine, kept);
    } else {
      heading(routine, isFunction);
      scan.expect(";");
      if (scan.symbol.isStandard("FORWARD")) {
        symbols.promise(routine);
        scan.advance();
        routine.value = code.skip(0) - 1;
      } else {
        routineBlock(routine, symbols.usage());
      }
    }
    symbols.closeScope();
    code.top = outerTop;
    scan.expect(";");
  }

  /** heading = [ "(" group { ";" group } ")" ] [ ":" scalar-type ] */
  private void heading(Symbol routine, boolean isFunction) {
    if (scan.accept("(")) {
      do {
        if (scan.at("VAR")) {
          throw cursor.error("parameters are passed by value only");
        }
        routine.parameters.addAll(declarations.group(false));
      } while (scan.accept(";"));
      scan.expect(")");
    }
    if (isFunction) {
      scan.expect(":");
      routine.form = declarations.scalarType();
    }
  }

  /** Brings back the parameters of a FORWARD routine, or reads them again and compares them. */
  private void secondHeading(Symbol routine) {
    if (scan.at(";")) {
      for (Symbol parameter : routine.parameters) {
        symbols.reveal(parameter);
        code.top += parameter.form;
      }
      return;
    }
    symbols.countSymbol();
    Symbol twin = Symbol.undeclared();
    heading(twin, routine.form > 0);
    if (twin.form != routine.form || !forms(twin).equals(forms(routine))) {
      throw cursor.errorAtPrevious("this heading differs from the FORWARD one");
    }
  }

  private static List<Integer> forms(Symbol routine) {
    return routine.parameters.stream().map(parameter -> parameter.form).toList();
  }

  /** The block of a routine. What it declares is forgotten afterwards. */
  private void routineBlock(Symbol routine, Symbols.Usage kept) {
    open.add(routine);
    routine.value = out.here();
    block();
    code.op(Op.RETURN);
    open.remove(routine);
    symbols.release(kept);
  }

  /**
   * Reserves the frame and empties its strings. A function notes the address of its result, which
   * the caller has pushed just below the header.
   */
  private void prologue(List<Symbol> declared) {
    int size = code.top;
    code.top = open.isEmpty() ? 1 : Code.HEADER_CELLS;
    code.setTop(size);
    int result = open.isEmpty() ? 0 : open.get(open.size() - 1).form;
    if (result != 0) {
      code.pushAddress(code.cell(-result));
      code.op(Op.ABSOLUTE);
      code.save(code.cell(Code.RESULT_SLOT + 1));
      code.save(code.cell(Code.RESULT_SLOT));
      code.setTop(size);
    }
    for (Symbol symbol : declared) {
      if (symbol.kind == Kind.VARIABLE && symbol.form > Value.DOUBLE) {
        code.push(symbol.form - Value.STRING_HEADER);
        code.save(code.cell(symbol.value - 1));
        code.push(0);
        code.save(code.cell(symbol.value));
      }
    }
  }

  private static void requireKept(Symbol symbol) {
    if (symbol.promise != null) {
      throw symbol.promise.error(
          symbol.kind == Kind.LABEL
              ? "this label is never placed"
              : "the block of this FORWARD declaration never comes");
    }
  }
}
