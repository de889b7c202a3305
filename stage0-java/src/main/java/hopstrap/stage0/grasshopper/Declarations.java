package hopstrap.stage0.grasshopper;

import hopstrap.stage0.grasshopper.Operands.Constant;
import hopstrap.stage0.grasshopper.Problem.Place;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The declarations, and their translation by Table 3.1: the thesis's DCLARE and DCLST. */
final class Declarations {
  private static final int MAX_ELEMENTS = 256;

  /** A line's worth of a string: up to 40 characters, or a quote, which cannot stand in text. */
  private static final Pattern PORTION = Pattern.compile("[^']{1,40}|'");

  /** For each status bit that a branch can test, the branches on clear and on set. */
  private static final Map<Integer, String> BRANCHES =
      Map.of(0, "BCC BCS", 1, "BNE BEQ", 6, "BVC BVS", 7, "BPL BMI");

  private final Scanner scan;
  private final Output out;
  private final Operands operands;

  /** The name being declared. */
  private String name = "";

  /** The address of the next zeropage variable, as an expression. */
  private String zeropageAddress = "";

  Declarations(Scanner scan, Output out) {
    this.scan = scan;
    this.out = out;
    this.operands = new Operands(scan);
  }

  /** declarations = { declaration | insert | ";" } "begin" */
  void declarations() {
    while (true) {
      scan.advance();
      scan.beginStatement();
      scan.require(scan.item == Item.NONE, Problem.DECLARATION);
      switch (scan.next) {
        case CONSTANT -> list(this::constant);
        case BYTE -> list(() -> variable(Item.BYTE, ".BYTE"));
        case WORD -> list(() -> variable(Item.WORD, ".WORD"));
        case ARRAY -> list(this::array);
        case CONDITION -> list(this::condition);
        case ZEROPAGE -> zeropageList();
        case INSERT -> out.insert();
        case SEMICOLON -> {}
        case BEGIN -> {
          return;
        }
        default -> throw scan.error(Problem.DECLARATION);
      }
    }
  }

  /** list = name rest { "," name rest } ";", where {@code rest} returns what the name means. */
  private void list(Supplier<Item> rest) {
    do {
      scan.advance();
      scan.beginStatement();
      declare(rest);
    } while (scan.next == Token.COMMA);
    scan.expect(Token.SEMICOLON, Problem.DECLARATION_END);
  }

  private void declare(Supplier<Item> rest) {
    name = scan.text;
    switch (scan.item) {
      case REGISTER -> throw scan.error(Problem.RESERVED);
      case NONE, STRING, BYTE_LITERAL, WORD_LITERAL, LONG_LITERAL ->
          throw scan.error(Problem.NO_NAME);
      case UNDECLARED, INSERTED_LABEL -> scan.enterName(Item.INCOMPLETE);
      default -> {
        scan.warn(Problem.REDECLARED);
        out.muted = true;
      }
    }
    Item meaning = rest.get();
    if (!out.muted) {
      scan.symbols.put(name, meaning, scan.position(Place.STATEMENT));
    }
    out.muted = false;
  }

  /** constant-rest = "=" constant */
  private Item constant() {
    scan.expect(Token.EQUAL, Problem.CONSTANT);
    advanceToValue();
    Constant value = operands.constant().orElseThrow(() -> scan.error(Problem.WORD_VALUE));
    emitNamed("=", value.text());
    return value.isByte() ? Item.BYTE_CONSTANT : Item.WORD_CONSTANT;
  }

  /** variable-rest = [ "at" number | "=" value ] */
  private Item variable(Item type, String directive) {
    switch (scan.next) {
      case AT -> emitNamed("=", word());
      case COMMA, SEMICOLON -> emitNamed(directive, "00");
      case EQUAL -> {
        if (type == Item.WORD) {
          emitNamed(directive, word());
        } else {
          advanceToValue();
          scan.require(scan.item != Item.STRING || scan.text.length() == 1, Problem.BYTE_VALUE);
          out.label(name);
          item();
        }
      }
      default -> throw scan.error(Problem.VARIABLE);
    }
    return type;
  }

  /** array-rest = "at" number | "(" [ byte-literal ] ")" [ "=" items ] */
  private Item array() {
    if (scan.next == Token.AT) {
      emitNamed("=", word());
      return Item.ARRAY;
    }
    scan.expect(Token.LEFT_PAREN, Problem.ARRAY);
    scan.advance();
    boolean sized = scan.item != Item.NONE;
    scan.require(!sized || scan.item == Item.BYTE_LITERAL, Problem.LAST_INDEX);
    String lastIndex = scan.text;
    int room = sized ? scan.number + 1 : MAX_ELEMENTS;
    scan.expect(Token.RIGHT_PAREN, Problem.INDEX_CLOSE);
    scan.advanceToToken();
    out.define(name);
    if (scan.next != Token.EQUAL) {
      scan.require(sized, Problem.NO_LENGTH);
      out.emit("*=", "*+1+" + lastIndex);
    } else {
      room = items(room);
      if (sized && room > 0) {
        out.emit("*=", "*+$%02X".formatted(room));
      }
    }
    return Item.ARRAY;
  }

  /** items = "(" item { "," item } ")". Returns the room that is left. */
  private int items(int room) {
    scan.advanceToToken();
    scan.expect(Token.LEFT_PAREN, Problem.ITEM_LIST);
    do {
      advanceToValue();
      room -= scan.item == Item.STRING ? scan.text.length() : 1;
      scan.require(room >= 0, Problem.ARRAY_FULL);
      item();
    } while (scan.next == Token.COMMA);
    scan.expect(Token.RIGHT_PAREN, Problem.ITEM_LIST);
    scan.advanceToToken();
    return room;
  }

  /** item = string | a number of one byte */
  private void item() {
    if (scan.item == Item.STRING) {
      for (Matcher portion = PORTION.matcher(scan.text); portion.find(); ) {
        out.emit(".BYTE", portion.group().equals("'") ? "$27" : "'" + portion.group() + "'");
      }
    } else {
      out.emit(".BYTE", oneByte(Problem.BYTE_VALUE));
    }
  }

  /** condition-rest = ( "=" | "/=" ) byte-literal */
  private Item condition() {
    boolean whenSet = scan.next == Token.EQUAL;
    scan.require(whenSet || scan.next == Token.NOT_EQUAL, Problem.CONDITION);
    scan.advance();
    String branches = BRANCHES.get(scan.number);
    if (scan.item != Item.BYTE_LITERAL || branches == null) {
      throw scan.error(Problem.BIT);
    }
    if (!out.muted) {
      scan.symbols.branchUnless.put(
          name, whenSet ? branches.substring(0, 3) : branches.substring(4));
    }
    return Item.CONDITION;
  }

  /** zeropage-list = "at" number "," list */
  private void zeropageList() {
    scan.advanceToToken();
    scan.expect(Token.AT, Problem.ZEROPAGE);
    advanceToValue();
    zeropageAddress = oneByte(Problem.ZEROPAGE_ADDRESS);
    scan.expect(Token.COMMA, Problem.DECLARATION_END);
    list(this::zeropage);
  }

  private Item zeropage() {
    emitNamed("=", zeropageAddress);
    if (!out.muted) {
      zeropageAddress = name + "+2";
    }
    return Item.ZEROPAGE;
  }

  private void advanceToValue() {
    scan.advance();
    scan.beginTerm();
  }

  private String word() {
    advanceToValue();
    return operands.number().orElseThrow(() -> scan.error(Problem.WORD_VALUE)).text();
  }

  private String oneByte(Problem otherwise) {
    return operands
        .number()
        .filter(Constant::isByte)
        .orElseThrow(() -> scan.error(otherwise))
        .text();
  }

  private void emitNamed(String operator, String operand) {
    out.label(name);
    out.emit(operator, operand);
  }
}
