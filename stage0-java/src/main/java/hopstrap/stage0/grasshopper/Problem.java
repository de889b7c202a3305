package hopstrap.stage0.grasshopper;

import static hopstrap.stage0.grasshopper.Problem.Place.HERE;
import static hopstrap.stage0.grasshopper.Problem.Place.ITEM;
import static hopstrap.stage0.grasshopper.Problem.Place.NEXT;
import static hopstrap.stage0.grasshopper.Problem.Place.STATEMENT;
import static hopstrap.stage0.grasshopper.Problem.Place.TERM;

/**
 * The errors, with their numbers from Tables 4.3 and 4.4, and the warnings, which have none. In a
 * sentence, {@code ~} stands for the last name in quotes and {@code ^} for the last key word.
 */
enum Problem {
  CHARACTER("1", HERE, "this character means nothing outside a comment, a string or an insert"),
  STRING_CHARACTER("1", HERE, "a string holds only printable ASCII characters"),
  KEY("2", NEXT, "'^' is not a key word, and names are written in upper case"),
  KEY_QUOTE("2", HERE, "expected the quote that closes a key word"),
  OPEN_STRING("3", ITEM, "this string has no closing quote on its line"),
  OPEN_INSERT("3", NEXT, "this insert has no closing ]"),
  OPEN_COMMENT("3", NEXT, "this comment has no closing !"),
  DECIMAL("4", ITEM, "there are no decimal numbers: write $, @ or % and digits of that base"),
  DIGIT("4", HERE, "expected a digit of the number's base; A to F are upper case"),
  EMPTY_STRING("5", ITEM, "a string cannot be empty"),
  LONG_STRING("5", ITEM, "a string holds at most 256 characters"),
  NO_END("6", NEXT, "the source stops here, and the program has no end"),
  HEADER("7", NEXT, "a program begins with a header such as: program $4000;"),
  HEADER_ADDRESS("7", ITEM, "expected the program's address, a word literal such as $4000"),
  BYTE_VALUE("8", TERM, "expected a literal or a declared constant of one byte"),
  WORD_VALUE("8", TERM, "expected a number or a declared constant of at most two bytes"),
  BIT("8", ITEM, "a condition tests bit $0, $1, $6 or $7"),
  ITEM_LIST("8", NEXT, "the items of an array stand in parentheses, with commas between them"),
  LAST_INDEX("9", ITEM, "the last index of an array is a literal from $0 to $FF"),
  INDEX_CLOSE("9", NEXT, "expected ) after the last index of the array"),
  NO_LENGTH("9", NEXT, "an array needs a last index or a list of items"),
  ARRAY_FULL("9", TERM, "the array has no room for this item"),
  RESERVED("10", ITEM, "~ is reserved: no name may be A, X, Y, S or P, or begin with X"),
  NO_NAME("11", ITEM, "expected a name to declare"),
  DECLARATION_END("11", NEXT, "expected , and a name to declare, or ; to end the declaration"),
  CONSTANT("12", NEXT, "expected = and the value of the constant"),
  ZEROPAGE("13", NEXT, "expected at and an address after zeropage"),
  ZEROPAGE_ADDRESS("13", TERM, "expected an address of one byte"),
  VARIABLE("14", NEXT, "expected at, =, a comma or ; after the name"),
  ARRAY("15", NEXT, "expected ( or at after the name of an array"),
  CONDITION("16", NEXT, "expected = or /= after the name of a condition"),
  DECLARATION("17", ITEM, "expected a declaration or begin"),
  STATEMENT_START("18", NEXT, "no statement begins with this symbol"),
  NOT_A_LABEL("19", ITEM, "~ is not declared, and a label has a comma or ; after it"),
  FIRST_LABEL("19", ITEM, "~ is not declared, and no label may open a list of an if, case or loop"),
  REPEATED_LABEL("19", ITEM, "the label ~ is already defined"),
  DELIMITER("20", NEXT, "expected ; or another delimiter after the statement"),
  OPERATOR("21", NEXT, "expected an operator: -> : + - and or exor"),
  ARROW("21", NEXT, "expected ->, since a statement does only one operation"),
  RELATION("21", NEXT, "expected a relation: = /= < <= > >="),
  DESTINATION("22", ITEM, "expected a label, a word constant or an address"),
  UNDEFINED_LABEL("22", ITEM, "the label ~ is never defined"),
  OPERAND("23", TERM, "expected an operand of one byte"),
  UNDECLARED("23", ITEM, "~ is not declared"),
  SELECTOR("23", TERM, "~ is a word, and needs lo or hi to pick a byte"),
  NOT_VARIABLE("23", TERM, "expected a variable or a register, and this is a constant"),
  TWO_REGISTERS("23", TERM, "only one of the two operands may be a register"),
  REGISTER_GUARD("23", TERM, "a register cannot be the guard of a case"),
  LOC("23", ITEM, "loc takes a number or a constant"),
  IND("23", ITEM, "ind takes a zeropage variable"),
  NO_INDEX("24", NEXT, "~ needs an index: ,X or ,Y"),
  INDEX("24", ITEM, "an index is X or Y"),
  THEN("25", NEXT, "expected then after the condition"),
  OF("26", NEXT, "expected of after the selector of a case"),
  GUARD_END("27", NEXT, "expected , or : after a guard"),
  TOO_DEEP("28", STATEMENT, "if, case and loop nest at most 42 deep"),
  OVERLAP("29", STATEMENT, "this does not fit the innermost construct, which ^ must close"),
  NOTHING_OPEN("30", STATEMENT, "no if, case or loop is open here"),
  NO_LOOP("30", STATEMENT, "exitloop stands outside every loop"),
  STILL_OPEN("31", STATEMENT, "the program ends while an ^ is still missing"),
  TABLE_FULL("B", ITEM, "a program has at most 1400 names and labels"),
  REDECLARED("", ITEM, "~ is already declared, so this declaration is ignored"),
  AFTER_END("", HERE, "the text after the program's end is ignored");

  /** What a message points at: the scan's character, or the start of the last such thing. */
  enum Place {
    HERE,
    ITEM,
    NEXT,
    TERM,
    STATEMENT
  }

  final Place place;
  final String sentence;

  Problem(String number, Place place, String sentence) {
    this.place = place;
    this.sentence = number.isEmpty() ? sentence : sentence + " (#" + number + ")";
  }
}
