package hopstrap.stage0.assembler;

import hopstrap.stage0.Position;
import java.util.Set;

/**
 * Reads a line of the DASM dialect, in which a label stands in column 1 and nothing else does. What
 * dasm would take in a sense that the writer cannot have meant is an error here.
 */
final class DasmParser extends Parser {
  private static final Set<String> DIRECTIVES =
      Set.of(
          "EQU ORG ALIGN SEG SUBROUTINE ENDSUBROUTINE DC DB BYTE DW WORD DS HEX INCLUDE PROCESSOR END"
              .split(" "));

  /** These give their line's label its value themselves. */
  private static final Set<String> PLACE_THEIR_LABEL =
      Set.of("EQU", "ORG", "ALIGN", "SEG", "SUBROUTINE");

  private static final int MAX_FILE_NAME = 63;
  private static final char NO_SUFFIX = ' ';

  /** Where the line and its operation begin. */
  private final Position start;

  private Position position;
  private String label = "";

  DasmParser(Cursor in, Pass pass) {
    super(new DasmExpressions(in, pass));
    start = new Position(in.line().number(), 1);
    position = start;
  }

  /** line = "*" "=" origin | [ name [ ":" ] ] [ "=" equate | operation ] */
  @Override
  void line() {
    if (in.accept('*')) {
      in.expect('=');
      origin();
      return;
    }
    if (in.position().column() == 1) {
      label = expressions.name().text();
      if (!in.acceptAdjacent(':') && in.adjacent() != '=') {
        requireBlank();
      }
    }
    position = in.position();
    if (in.peek() == Cursor.END) {
      placeLabel();
    } else if (in.accept('=')) {
      statement("EQU", NO_SUFFIX);
    } else {
      operation();
    }
  }

  /** operation = [ "." ] word [ "." suffix ] blank statement */
  private void operation() {
    in.accept('.');
    String word = in.adjacentWord();
    char suffix = NO_SUFFIX;
    if (!Instruction.isMnemonic(word) && !DIRECTIVES.contains(word)) {
      String after = label.isEmpty() ? "" : " after the label " + label;
      throw position.error("expected an instruction or a directive" + after);
    }
    if (in.acceptAdjacent('.')) {
      suffix = in.adjacent();
      if (suffixesOf(word).indexOf(suffix) < 0) {
        throw position.error("there is no such suffix for " + word);
      }
      in.take();
    }
    requireBlank();
    statement(word, suffix);
  }

  private static String suffixesOf(String word) {
    return switch (word) {
      case "DC", "DS" -> "BW";
      case "SEG" -> "U";
      default -> Instruction.isMnemonic(word) ? "BZW" : "";
    };
  }

  /** statement = what follows a directive or a mnemonic */
  private void statement(String word, char suffix) {
    if (!PLACE_THEIR_LABEL.contains(word)) {
      placeLabel();
    }
    int width = suffix == NO_SUFFIX ? Instruction.ANY_WIDTH : suffix == 'W' ? 2 : 1;
    switch (word) {
      case "EQU" -> equate();
      case "ORG" -> origin();
      case "ALIGN" -> align();
      case "SEG" -> output.segment(in.position(), optionalName(), suffix == 'U');
      case "SUBROUTINE" -> subroutine();
      case "ENDSUBROUTINE" -> pass.endSubroutine();
      case "DC", "DB", "BYTE" -> list(width == 2 ? () -> word(0, 8) : this::item);
      case "DW", "WORD" -> list(() -> word(0, 8));
      case "DS" -> space(width == 2);
      case "HEX" -> hex();
      case "INCLUDE" -> include();
      case "PROCESSOR" -> processor();
      case "END" -> pass.endFile();
      default -> new Instruction(position, word, width, expressions).operand();
    }
    placeLabel();
  }

  /** Gives the label the current address, unless it has its value. */
  private void placeLabel() {
    if (!label.isEmpty()) {
      label(start, pass.scoped(label));
      label = "";
    }
  }

  private void requireBlank() {
    if (in.adjacent() > ' ' && in.adjacent() != Cursor.END) {
      throw in.position().error("expected a blank");
    }
  }

  private void equate() {
    if (label.isEmpty()) {
      throw position.error("expected a name in column 1");
    }
    equate(start, pass.scoped(label));
    label = "";
  }

  /** subroutine = [ name ] */
  private void subroutine() {
    optionalName();
    pass.beginSubroutine(position);
  }

  private String optionalName() {
    return in.peek() == Cursor.END ? "" : expressions.name().text();
  }

  /** align = size [ "," fill ] */
  private void align() {
    Position operand = in.position();
    int size = expressions.valueWithin(1, 0xFFFF, "a size");
    int fill = in.accept(',') ? expressions.byteValue() : 0;
    for (int n = (size - output.address(operand) % size) % size; n > 0; n--) {
      output.emit(position, fill);
    }
  }

  /** space = count [ "," fill ] */
  private void space(boolean words) {
    int count = expressions.valueWithin(0, 0xFFFF, "a size");
    int fill = 0;
    if (in.accept(',')) {
      fill = words ? expressions.wordValue() : expressions.byteValue();
    }
    for (int i = 0; i < count; i++) {
      output.emit(position, words ? new int[] {fill, fill >> 8} : new int[] {fill});
    }
  }

  /** item = text | expression */
  private void item() {
    Position item = in.position();
    if (in.accept('"')) {
      for (char c = in.quoted(item); c != '"'; c = in.quoted(item)) {
        output.emit(item, c);
      }
    } else {
      output.emit(item, expressions.byteValue());
    }
  }

  /** hex = pair { pair } */
  private void hex() {
    do {
      Position pair = in.position();
      output.emit(pair, expressions.digit(pair, 16) * 16 + expressions.digit(pair, 16));
    } while (in.peek() != Cursor.END);
  }

  /** include = '"' { any } '"' */
  private void include() {
    Position operand = in.position();
    in.expect('"');
    StringBuilder name = new StringBuilder();
    for (char c = in.quoted(operand); c != '"'; c = in.quoted(operand)) {
      if (name.append(c).length() > MAX_FILE_NAME) {
        throw operand.error("the name is too long");
      }
    }
    pass.include(operand, name.toString());
  }

  /** processor = "6502" */
  private void processor() {
    Position operand = in.position();
    Value value = expressions.expression();
    if (!value.known() || value.exact() != 6502) {
      throw operand.error("the only processor is 6502");
    }
  }
}
