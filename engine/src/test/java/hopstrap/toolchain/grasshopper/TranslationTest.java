package hopstrap.toolchain.grasshopper;

import static hopstrap.toolchain.testing.Translators.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Snapshots;
import hopstrap.toolchain.testing.Translators;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A snapshot of each translation table in chapter 3 of the thesis, from both compilers. */
class TranslationTest {
  private static final Job JOB = Job.of(Target.OSI).withStrict(true);
  private static final String OPENING =
      "program $4000; constant C1 = $50, C2 = $9A40; byte B, B2; word W; array R($5);"
          + " zeropage at $50, Z; condition CS = $0, CC /= $0, EQ = $1, NE /= $1,"
          + " VS = $6, VC /= $6, MI = $7, PL /= $7; begin";
  private static final List<String> REGISTERS = List.of("A", "X", "Y");
  private static final List<String> MEMORY =
      List.of("B", "R,X", "R,Y", "Z,X", "Z,Y", "ind Z,X", "ind Z,Y");

  @Test
  void theHeaderAndTheEnd() {
    Snapshots.verify("header", beside(List.of("program DEMO $4000;", "begin", "end."), 0, 0));
  }

  @Test
  void declarations() {
    List<String> lines =
        List.of(
            "program $4000;",
            "constant ONE = $FF, TWO = $A000;",
            "constant THREE = %1010, FOUR = @177777, FIVE = ONE, SIX = TWO;",
            "constant HIGH = TWO hi, LOW = TWO lo;",
            "constant LETTER = \"A\", SPACE = \" \", QUOTE = \"'\";",
            "byte B1;",
            "byte B2 = $FF, B3 = ONE, B4 = \"A\", B5 = TWO hi;",
            "byte B6 at $A000, B7 at TWO;",
            "word W1;",
            "word W2 = $FFFF, W3 = TWO, W4 = ONE;",
            "word W5 at $A000;",
            "zeropage at $50, Z1, Z2, Z3;",
            "array R1($10);",
            "array R2($2) = ($0,$1,$2);",
            "array R3($4) = (\"HELLO\");",
            "array R4($7) = (\"HELLO\");",
            "array R5() = (\"IT'S\", ONE, \"" + "0123456789".repeat(5) + "\");",
            "array R6 at $A000;",
            "condition CARRY = $0, NCARRY /= $0;",
            "byte LONGERNAME;",
            "[; an insert]",
            "begin end");
    Snapshots.verify("table-3.1-declarations", beside(lines, 1, 1));
  }

  @Test
  void operands() {
    Stream<String> terms =
        Stream.of(
            "$50",
            "@120",
            "%1010000",
            "\"A\"",
            "\" \"",
            "\"'\"",
            "\";\"",
            "C1",
            "C2 lo",
            "C2 hi",
            "$9A40 lo",
            "$9A40 hi",
            "loc C1",
            "loc C2",
            "loc $9A40",
            "B",
            "W lo",
            "W hi",
            "Z lo",
            "Z hi",
            "R,X",
            "R,Y",
            "ind Z,X",
            "ind Z,Y",
            "Z,X",
            "Z,Y");
    Snapshots.verify("table-3.2-operands", statements(terms.map(term -> term + " -> A;")));
  }

  /** Table 3.2 also lists a whole word as an operand, but no instruction takes one. */
  @Test
  void wordOperands() {
    StringBuilder outcomes = new StringBuilder();
    for (String word : List.of("$9A40", "C2")) {
      String text = OPENING + "\n" + word + " -> A\nend";
      outcomes.append(Translators.agreedOutcome(Translators.source("t.ghp", text), JOB));
    }
    Snapshots.verify("table-3.2-words", outcomes.toString());
  }

  @Test
  void prefixOperations() {
    Snapshots.verify("table-3.4-prefix", statements(each(List.of("inc", "dec"), " ", all(), ";")));
  }

  /** With the tables of prefixes and comparisons, this holds every entry of Table 3.3. */
  @Test
  void assignments() {
    Stream<String> lines =
        Stream.of(
                each(REGISTERS, " -> ", all(), ";"),
                each(MEMORY, " -> ", REGISTERS, ";"),
                Stream.of("B -> B2;", "$1 -> X;", "R,X -> ind Z,Y;"))
            .flatMap(rows -> rows);
    Snapshots.verify("table-3.5-assignment", statements(lines));
  }

  @Test
  void calculations() {
    List<String> operators = List.of("+", "-", "and", "or", "exor", "eor");
    Snapshots.verify(
        "table-3.6-calculation",
        statements(operators.stream().map(operator -> "B " + operator + " B2 -> W lo;")));
  }

  @Test
  void calculationsWithARegister() {
    Stream<String> lines =
        Stream.of(" + ", " - ", " and ").flatMap(operator -> bothOrders(operator, " -> B2;"));
    Snapshots.verify(
        "table-3.7-registers", statements(Stream.concat(lines, Stream.of("X and $F0 -> Y;"))));
  }

  @Test
  void comparisons() {
    Stream<String> lines =
        Stream.of(
                Stream.of("B : B2;"),
                each(REGISTERS, " : ", MEMORY, ";"),
                each(List.of("B"), " : ", REGISTERS, ";"))
            .flatMap(rows -> rows);
    Snapshots.verify("table-3.8-comparison", statements(lines));
  }

  @Test
  void labelsAndJumps() {
    Snapshots.verify(
        "table-3.10-jumps",
        statements(
            Stream.of(
                "ONE, A : B;",
                "TWO;",
                "THREE, A -> A;",
                "FOUR, [FIVE   NOP]",
                "goto ONE;",
                "gosub LATER;",
                "gosub FIVE;",
                "gosub C2;",
                "goto $9A40;",
                "return;",
                "LATER, loop",
                "exitloop",
                "endloop")));
  }

  @Test
  void conditions() {
    Stream<String> relations =
        Stream.of(" = ", " /= ", " < ", " >= ", " > ", " <= ")
            .flatMap(r -> Stream.of("B" + r + "B2", "A" + r + "B", "B" + r + "A", "B" + r + "X"));
    Stream<String> names = Stream.of("CS", "CC", "EQ", "NE", "VS", "VC", "MI", "PL", "R,X = Y");
    Snapshots.verify(
        "table-3.11-conditions",
        statements(Stream.concat(relations, names).map(c -> "if " + c + " then endif")));
  }

  /** Table 3.12, and every class of label in Table 3.9. */
  @Test
  void constructs() {
    String text =
        """
        if X < $3F then
          inc B
        orif X <= $7F then
          dec B
        else
          return
        endif
        case B
        of $1:
          inc X
        of C1, B2, R,X:
          loop
            if EQ then exitloop endif
          endloop
        other
          dec X
        endcase
        case Y of "A":
        endcase
        """;
    Snapshots.verify("table-3.12-constructs", statements(text.lines()));
  }

  @Test
  void spellingAndLayout() {
    Snapshots.verify(
        "layout",
        statements(
            Stream.of(
                "10 'INC' B; 'Dec' B;",
                "20inc\tB ! a comment",
                "30 that goes on ! ;",
                "40[ LDA #1 ; ! is no comment here",
                "50",
                "60 STA B ]",
                "B",
                "  -> X;;")));
  }

  private static List<String> all() {
    return Stream.concat(REGISTERS.stream(), MEMORY.stream()).toList();
  }

  private static Stream<String> each(
      List<String> lefts, String between, List<String> rights, String end) {
    return lefts.stream().flatMap(left -> rights.stream().map(r -> left + between + r + end));
  }

  private static Stream<String> bothOrders(String operator, String end) {
    return REGISTERS.stream()
        .flatMap(r -> Stream.of(r + operator + "B" + end, "B" + operator + r + end));
  }

  private static String statements(Stream<String> statements) {
    List<String> lines = new ArrayList<>(List.of(OPENING));
    statements.forEach(lines::add);
    lines.add("end");
    return beside(lines, 1, 1);
  }

  /** Each source line, less some at either end, beside the code that it gives. */
  private static String beside(List<String> lines, int skipFirst, int skipLast) {
    Source source = Translators.source("t.ghp", String.join("\n", lines));
    Source object = SEED.compile(source, JOB);
    assertThat(Translators.HOSTED.compile(source, JOB).lines()).isEqualTo(object.lines());
    assertThat(SEED.assemble(object, JOB).segments()).isNotEmpty();

    StringBuilder table = new StringBuilder();
    for (int number = skipFirst + 1; number <= lines.size() - skipLast; number++) {
      String left = lines.get(number - 1);
      for (Line line : object.lines()) {
        if (line.origin().number() == number) {
          if (left.length() > 32) {
            table.append(left).append('\n');
            left = "";
          }
          table.append("%-32s |%s\n".formatted(left, line.text()));
          left = "";
        }
      }
      table.append(left.isEmpty() ? "" : "%-32s |\n".formatted(left));
    }
    return table.toString();
  }
}
