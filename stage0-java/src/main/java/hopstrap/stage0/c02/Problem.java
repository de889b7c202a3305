package hopstrap.stage0.c02;

import static hopstrap.stage0.c02.Problem.Place.AFTER;
import static hopstrap.stage0.c02.Problem.Place.HERE;
import static hopstrap.stage0.c02.Problem.Place.NAME;
import static hopstrap.stage0.c02.Problem.Place.TOKEN;

/**
 * The errors. In a sentence, {@code ~} stands for the last name in quotes, {@code ^} for the
 * missing token or file, and {@code %} for the words that refuse a feature of the later language.
 */
enum Problem {
  CHARACTER(HERE, "this character cannot stand here"),
  SLASH(TOKEN, "there is no division, and / only begins a comment"),
  OPEN_COMMENT(TOKEN, "this comment is never closed"),
  OPEN_QUOTE(TOKEN, "the closing quote is missing"),
  ONE_CHARACTER(TOKEN, "single quotes hold one character"),
  ESCAPE(HERE, "\\ is followed by one of b e f n r t v \" ' \\"),
  LONG_STRING(TOKEN, "a string has at most 255 characters"),
  DIGIT(HERE, "expected a digit of the number's base"),
  LARGE_NUMBER(TOKEN, "a number is at most 65535"),
  NOT_EQUAL(TOKEN, "write <> for not equal"),
  EXPECTED(AFTER, "expected ^"),
  NO_NAME(TOKEN, "expected a name"),
  RESERVED(TOKEN, "this word is reserved, and cannot be a name"),
  LONG_NAME(TOKEN, "a name has at most six characters"),
  UNDECLARED(NAME, "~ is not declared"),
  REDECLARED(NAME, "~ is already declared"),
  REDEFINED(TOKEN, "this function or label is already defined"),
  TABLE_FULL(TOKEN, "the table of names and initial values is full"),
  TOO_DEEP(TOKEN, "constructs, calls and includes nest at most 20 deep"),
  NO_TERM(TOKEN, "expected a variable, a literal or a constant"),
  NO_LITERAL(TOKEN, "expected a literal or a constant"),
  WIDE(TOKEN, "this value has two bytes, where one is wanted"),
  NOT_CONSTANT(NAME, "~ is not a constant"),
  BARE_CONSTANT(NAME, "~ is a constant: put # before it"),
  NOT_VARIABLE(NAME, "~ is not a variable"),
  NOT_CODE(NAME, "~ is not a function or a label"),
  NOT_ARRAY(NAME, "~ is not an array"),
  ARRAY(NAME, "~ is an array, not a simple variable"),
  READ_ONLY(NAME, "~ is const, and cannot be changed"),
  LATE_CALL(NAME, "a call can only be the first term of an expression"),
  THIRD_ARGUMENT(NAME, "a third argument cannot be indexed by a variable or register"),
  TEST(TOKEN, "expected + or - after the colon of a test"),
  NO_STATEMENT(TOKEN, "expected a statement"),
  NO_ASSIGNMENT(TOKEN, "expected = ++ -- << or >>"),
  REGISTER_OPERATOR(TOKEN, "A takes only << and >>, and X and Y only ++ and --"),
  SWITCH(TOKEN, "there is no switch: use select"),
  NO_WHILE(TOKEN, "expected the while that ends a do"),
  NO_CASE(TOKEN, "a select begins with a case"),
  NO_DEFAULT(TOKEN, "a select ends with a default"),
  BREAK(TOKEN, "break is outside every loop and select"),
  CONTINUE(TOKEN, "continue is outside every loop"),
  NO_TYPE(TOKEN, "expected a type"),
  VOID(NAME, "only a function can be void"),
  NESTED_FUNCTION(TOKEN, "a function cannot be defined inside a block"),
  INITIAL_VALUE(TOKEN, "no initial value goes with a subscript, a struct, zeropage or a header"),
  LARGE_ARRAY(TOKEN, "an array has at most 256 bytes"),
  LARGE_ENUM(TOKEN, "an enum has at most 256 values"),
  ZERO_PAGE_FULL(NAME, "page zero has no room for ~"),
  HEADER(TOKEN, "a header holds only declarations"),
  DIRECTIVE(TOKEN, "expected include, define or pragma"),
  PRAGMA(TOKEN, "there is no such pragma"),
  NO_ADDRESS(TOKEN, "expected an address"),
  FILE_NAME(TOKEN, "expected <name> or \"name\" of at most 63 characters"),
  FILE_TYPE(TOKEN, "an included file ends in .h02, .c02, .a02 or .asm"),
  AFTER_INCLUDE(HERE, "only a comment can follow an include on its line"),
  NO_FILE(TOKEN, "cannot find ^"),
  MANY_FILES(TOKEN, "at most 8 files can be open at once"),
  LATER_WORD(TOKEN, "this word%"),
  LATER_OPERATOR(TOKEN, "this prefix operator%"),
  LATER_INT(TOKEN, "a number of two bytes as a value%"),
  LATER_ARRAY(NAME, "an array without & as a value%"),
  LATER_GAP(TOKEN, "a pointer, or a gap in a list,%"),
  LATER_ELSE(TOKEN, "an else with no if%"),
  LATER_REGISTER(TOKEN, "a register after the first term%"),
  LATER_DECLARED_REGISTER(TOKEN, "declaring a register%"),
  LATER_SUBSCRIPT(TOKEN, "an expression as a subscript%"),
  LATER_PLURAL(TOKEN, "assigning or returning several values%");

  /** What a message points at. */
  enum Place {
    /** The character that the scan has reached. */
    HERE,
    /** The start of the token that the parser looks at. */
    TOKEN,
    /** The end of the token before it. */
    AFTER,
    /** The last name that the parser took. */
    NAME
  }

  final Place place;
  final String sentence;

  Problem(Place place, String sentence) {
    this.place = place;
    this.sentence = sentence.replace("%", " is outside the bootstrap subset");
  }
}
