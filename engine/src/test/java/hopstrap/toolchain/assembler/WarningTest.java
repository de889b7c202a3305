package hopstrap.toolchain.assembler;

import static hopstrap.toolchain.assembler.Assemblers.DASM;
import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Translators;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Addresses that are counted across a lengthened branch, and those that wrap. */
class WarningTest {
  private static final String ADVICE = " a branch that was lengthened to 5 bytes: use a label";
  private static final String ACROSS = "this counts bytes across" + ADVICE;
  private static final String INSIDE = "the target lies inside" + ADVICE;

  /** In these sources, the lines that are to have a warning end in this. */
  private static final String MARK = ";!";

  @ParameterizedTest
  @EnumSource(names = {"OSI", "ATARI"})
  void aSumAcrossALengthenedBranchHasAWarningInTheOsiDialect(Target target) {
    assertCrossings(
        target,
        "t.asm",
        """
        FAR=$9000
        BASE=$1000
               *=BASE
               LDA AFTER-6     ;!
               LDA FIRST+5     ;!
               LDA 5+FIRST     ;!
               LDA FIRST+2+3   ;!
               LDA FIRST+2
               LDA BASE+200
        FIRST  BCC *+7         ;!
        LONG   BNE FAR
        AFTER  BEQ *-7         ;!
               BEQ *+2
               STA LONG+1      ;!
               STA AFTER-1     ;!
               LDA LONG+0
               LDA LONG+1,X    ;!
               LDA AFTER-32,X
               JMP (LONG+6)    ;!
               JMP FIRST+300   ;!
               LDA #FIRST+9/256 ;!
               LDA #AFTER-FIRST+9
               .WORD AFTER-1,$2000-LONG,AFTER+1
               .WORD AFTER-2   ;!
        NEAR   =FIRST+1
        PATCH  =NEAR+2         ;!
               LDA NEAR+9      ;!
               *=FIRST+$400
               RTS
        """);
  }

  @ParameterizedTest
  @EnumSource(names = {"OSI", "ATARI"})
  void andInTheDasmDialect(Target target) {
    assertCrossings(
        target,
        "t.asm",
        DASM
            + """
            first SUBROUTINE
                  bcc .+7           ;!
            .long bne $9000
            .done lda #<[first+7]   ;!
                  lda #>(.done-1)
                  lda [.long]+2*3   ;!
                  dc <first+7,first+1>>8
                  dc.w -first+$2000,.done-1
                  dc.w .done+-5     ;!
                  ds first+40-.
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          BCC *+4\\BNE $9000             => 2:5
          BCC *+6\\BNE $9000             => 2:5
          BNE $9000\\JMP *-2             => 3:5
          JSR L+1\\L BNE $9000           => 2:5
          SKIP=*+5\\BCC SKIP\\BNE $9000  => 3:5
          """)
  void aJumpIntoOneIsAnError(String source, String place) {
    assertThat(Assemblers.osi(source)).isEqualTo(place + ": " + INSIDE);
  }

  @Test
  void aProgramThatHasCountedFiveBytesKeepsItsCode() {
    assertThat(Assemblers.dasm(" BCC *+8\\ BNE $9000\\ BRK")).isEqualTo("90 06 F0 03 4C 00 90 00");
  }

  /** There are more branches here than the self-hosted assembler looks at in one pass. */
  @Test
  void eachOfManyLengthenedBranchesCounts() {
    Random random = new Random(1);
    int lines = 450;
    StringBuilder source = new StringBuilder("*=$1000\nJMP ($10FF)\n");
    for (int i = 0; i < lines; i++) {
      source.append("L" + i + (i % 3 == 0 ? " BNE $9000\n" : " NOP\n"));
    }
    for (int i = 0; i < 90; i++) {
      int label = random.nextInt(lines - 3);
      int offset = random.nextInt(3);
      int bytesBeforeABranch = (3 - label % 3) % 3;
      source.append(".WORD L" + label + "+" + offset);
      source.append(offset > bytesBeforeABranch ? MARK + "\n" : "\n");
    }
    Source text = Assemblers.source(source.toString());
    List<Diagnostic> warnings = warnings(HOSTED, text, Target.ATARI);
    assertThat(warnings).filteredOn(warning -> !warning.text().equals(ACROSS)).hasSize(1);
    assertThat(warnings.stream().map(warning -> warning.origin().number()).skip(1))
        .containsExactlyInAnyOrderElementsOf(marked(text));
  }

  @Test
  void theWarningIsAtTheLineOfACompiledProgram() {
    assertCrossings(
        Target.OSI,
        "t.ghp",
        """
        program $4000;
        begin
          [ CLC
            BCC *+7  ;!
            BNE $9000 ]
        end.
        """);
  }

  @ParameterizedTest
  @EnumSource(names = {"OSI", "ATARI"})
  void aPointerOrASumThatWrapsHasAWarning(Target target) {
    Source source =
        Assemblers.source(
            """
            *=$1000
            JMP (V)
            LDA (P),Y
            STA (P,X)
            LDA TOP+2
            .WORD TOP+1+1+1
            LDA (P-1),Y
            JMP (V+1)
            LDA TOP+1
            LDA -1+V
            LDA V+BACK
            LDA 0-1,X
            P=$FF
            V=$40FF
            TOP=$FFFE
            BACK=-5
            """);
    assertThat(warnings(HOSTED, source, target))
        .map(it -> it.origin().number() + ":" + it.column() + ": " + it.text())
        .containsExactly(
            "2:6: the pointer at $40FF takes its high byte from $4000",
            "3:6: the pointer at $00FF takes its high byte from $0000",
            "4:6: the pointer at $00FF takes its high byte from $0000",
            "5:5: the sum wraps past $FFFF",
            "6:7: the sum wraps past $FFFF");
  }

  /** Both assemblers warn at just the marked lines, and give the same bytes. */
  private static void assertCrossings(Target target, String name, String text) {
    Source source = Translators.source(name, text);
    List<Diagnostic> warnings = warnings(HOSTED, source, target);
    assertThat(warnings).map(Diagnostic::text).containsOnly(ACROSS);
    assertThat(warnings).map(it -> it.origin().number()).containsExactlyElementsOf(marked(source));
    assertThat(warnings(SEED, source, target)).isEqualTo(warnings);
    Job job = Job.of(target);
    Program fromSeed = SEED.build(source, job);
    assertThat(Assemblers.hex(HOSTED.build(source, job))).isEqualTo(Assemblers.hex(fromSeed));
  }

  private static Set<Integer> marked(Source source) {
    Set<Integer> numbers = new TreeSet<>();
    source.lines().stream()
        .filter(line -> line.text().endsWith(MARK))
        .forEach(line -> numbers.add(line.origin().number()));
    return numbers;
  }

  private static List<Diagnostic> warnings(Tools tools, Source source, Target target) {
    List<Diagnostic> warnings = new ArrayList<>();
    tools.build(source, Job.of(target).onWarning(warnings::add));
    return warnings;
  }
}
