package hopstrap.toolchain.input;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.source.Language;
import java.util.EnumSet;
import java.util.List;

/** A small program in every language. Each prints OK. */
final class Samples {
  /**
   * A program whose comment, if it can have one, says REMARK.
   *
   * @param use a piece of one line, which has the name {@code letter} if the language has names
   */
  record Sample(Language language, String use, String text) {
    String ending() {
      return language.ending();
    }

    String with(String piece, String instead) {
      assertThat(text).containsOnlyOnce(piece);
      return text.replace(piece, instead);
    }

    /** Where a character of the piece {@code use} stands, as {@code :line:column}. */
    String place(int offset) {
      String before = text.substring(0, text.indexOf(use) + offset);
      int line = before.split("\n", -1).length;
      return ":" + line + ":" + (before.length() - before.lastIndexOf('\n'));
    }

    @Override
    public String toString() {
      return language.title();
    }
  }

  private static final List<Sample> ALL =
      List.of(
          new Sample(
              Language.ASSEMBLY,
              "LDA letter",
              """
              ; REMARK
                *= $4000
                LDA letter
                JSR $2343
                LDA #'K
                JMP $2343
              letter .BYTE 'O'
              """),
          new Sample(
              Language.GRASSHOPPER,
              "A = LETTER",
              """
              ! REMARK !
              program $4000;
              constant OUTCH = $2343;
              byte LETTER = "O";
              begin
                "O" -> A;
                if A = LETTER then gosub OUTCH endif
                "K" -> A;  gosub OUTCH
              end.
              """),
          new Sample(
              Language.C02,
              "putc(letter)",
              """
              // REMARK
              #include <system.h02>
              #include <stdio.h02>
              char letter = 'O';
              void main() {
                putc(letter);
                puts("K");
              }
              """),
          new Sample(
              Language.SMALL,
              "write(letter)",
              """
              // REMARK
              var letter[1];
              begin
                letter[0]='O';
                write(letter); write('K')
              end
              """),
          new Sample(
              Language.ECOM,
              "put(letter)",
              """
              // REMARK
              var letter;
              begin
                'O' -> letter;
                put(letter); write('K')
              end
              """),
          new Sample(
              Language.MICRO_PASCAL,
              "1, letter",
              """
              { REMARK }
              PROGRAM sample;
              VAR letter : CHAR;
              BEGIN
                letter := 'O';
                WRITE(1, letter, 'K')
              END.
              """),
          new Sample(
              Language.INTCODE,
              "041 113",
              """
              001 013
                041 001 041 117 122
                041 001 041 113 122
                144
              143 000
              """),
          new Sample(
              Language.TEACHING,
              "STA V LETTER",
              """
              ; REMARK
                VAR V LETTER
                CCT #0000
                LDA #0079
                STA V LETTER
                PRA $0000
                LDA #0075
                PRA $0000
                STP
              """));

  private Samples() {}

  static List<Sample> all() {
    assertThat(ALL).map(Sample::language).hasSameElementsAs(EnumSet.allOf(Language.class));
    return ALL;
  }

  static List<Sample> withNames() {
    return all().stream().filter(sample -> sample.language() != Language.INTCODE).toList();
  }
}
