package hopstrap.stage0.grasshopper;

/**
 * The statement lists of section 4.4. Nothing here recurses: a construct is taken a phrase at a
 * time, and the {@link LabelStack} sees to it that the phrases match.
 */
final class Statements {
  /** What the source must go on with. */
  private enum Want {
    /** The first statement in a list of a construct, which takes no label: STMLST. */
    FIRST,
    /** Any other statement: STMNXT. */
    NEXT,
    /** A delimiter: STDELM. */
    DELIMITER,
    NOTHING
  }

  private final Scanner scan;
  private final Output out;
  private final Expressions expressions;
  private final Constructs constructs;

  Statements(Scanner scan, Output out) {
    this.scan = scan;
    this.out = out;
    this.expressions = new Expressions(scan, out);
    this.constructs = new Constructs(scan, out);
  }

  /** statements = statement { delimiter statement } "end" */
  void statements() {
    Want want = Want.NEXT;
    while (want != Want.NOTHING) {
      want = want == Want.DELIMITER ? delimiter() : statement(want);
    }
  }

  /** statement = label | expression | prefixed | jump | insert | opening phrase | nothing */
  private Want statement(Want position) {
    scan.advance();
    scan.beginStatement();
    if (scan.item.isFreeName()) {
      return label(position);
    }
    if (scan.item != Item.NONE) {
      return then(expressions::expression, Want.DELIMITER);
    }
    return switch (scan.next) {
      case LOC, IND -> then(expressions::expression, Want.DELIMITER);
      case INC, DEC -> then(expressions::prefixed, Want.DELIMITER);
      case GOTO -> jump("JMP");
      case GOSUB -> jump("JSR");
      case RETURN -> bare(() -> out.emit("RTS"));
      case EXITLOOP -> bare(constructs::exitLoop);
      case INSERT -> then(out::insert, Want.NEXT);
      case IF -> then(constructs::beginIf, Want.FIRST);
      case CASE -> then(constructs::beginCase, Want.FIRST);
      case LOOP -> then(constructs::beginLoop, Want.FIRST);
      case SEMICOLON, ORIF, ELSE, ENDIF, OF, OTHER, ENDCASE, ENDLOOP, END -> Want.DELIMITER;
      default -> throw scan.error(Problem.STATEMENT_START);
    };
  }

  /** label = name ( "," | ";" ) */
  private Want label(Want position) {
    scan.require(scan.next == Token.COMMA || scan.next == Token.SEMICOLON, Problem.NOT_A_LABEL);
    scan.require(position != Want.FIRST, Problem.FIRST_LABEL);
    scan.require(scan.item != Item.LABEL, Problem.REPEATED_LABEL);
    scan.enterName(Item.LABEL);
    out.label(scan.text);
    return scan.next == Token.COMMA ? Want.NEXT : Want.DELIMITER;
  }

  /** jump = ( "goto" | "gosub" ) destination */
  private Want jump(String mnemonic) {
    scan.advance();
    out.emit(mnemonic, new Operands(scan).destination());
    return Want.DELIMITER;
  }

  /** A statement that is only a key word. */
  private Want bare(Runnable translation) {
    translation.run();
    return then(scan::advanceToToken, Want.DELIMITER);
  }

  /** delimiter = ";" | a middle or closing phrase of a construct | "end" */
  private Want delimiter() {
    out.flushLabel();
    scan.beginDelimiter();
    return switch (scan.next) {
      case SEMICOLON -> Want.NEXT;
      case ORIF -> then(constructs::orIf, Want.FIRST);
      case ELSE -> then(constructs::orElse, Want.FIRST);
      case OF -> then(constructs::of, Want.FIRST);
      case OTHER -> then(constructs::other, Want.FIRST);
      case ENDIF -> then(constructs::endIf, Want.NEXT);
      case ENDCASE -> then(constructs::endCase, Want.NEXT);
      case ENDLOOP -> then(constructs::endLoop, Want.NEXT);
      case END -> then(constructs::end, Want.NOTHING);
      default -> throw scan.error(Problem.DELIMITER);
    };
  }

  private static Want then(Runnable rule, Want following) {
    rule.run();
    return following;
  }
}
