package hopstrap.toolchain.library;

import static hopstrap.toolchain.library.LibraryRig.everyByte;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.program.Target;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every routine of stdiox, test and screen, with its edge values. */
class FormattingTest {
  private static final LibraryRig RIG = LibraryRig.of("stddef stdiox test screen");

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(n -> line.apply(n) + "\n").collect(joining());
  }

  private static String binary(int b) {
    return Integer.toBinaryString(0x100 | b).substring(1);
  }

  @Test
  void everyByteHasEveryForm() {
    String expected =
        lines(
            256,
            b ->
                String.format(
                    Locale.ROOT,
                    "%1$d%1$-3d%1$3d%1$03d%2$02d%1$02X%3$X%4$s",
                    b,
                    b % 100,
                    b & 15,
                    binary(b)));
    String calls =
        "putdec(i); putdel(i); putder(i); putdez(i); putdeh(i); puthex(i); putnyb(i); putbin(i);";
    assertThat(RIG.run(everyByte("i", calls + "newlin();"))).isEqualTo(expected);
    assertThat(RIG.run(everyByte("i", "printf(i, \"%d%L%r%Z%h%X%y%B%n\");"))).isEqualTo(expected);
  }

  @Test
  void everyIntegerGoesToDecimal() {
    assertThat(RIG.run(everyByte("i", everyByte("j", "putint(0, i, j); newlin();"))))
        .isEqualTo(lines(65_536, String::valueOf));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          putinr(0, 0, 0); putinr(0, 39, 15); putinr(0, 39, 16);          | `    0 999910000`
          putwrd(9, 0, 1); putsqb(9, $FA, $0B); putexh(1, 0, $FF);        | 0001A0B0100FF
          putmsk($A5, 0); putmsk($A5, $0F); putmsk($80, $81);             | 010110
          putspc(); putrps(0); putrps(2); putrpt('a', 0); putrpt('b', 1); | `   b`
          setdst(""); prbyte(putdst()); setdst("ab"); prbyte(putdst());   | 00ab02
          printf(""); printf('a', "%c%C%?%1 100%%");                      | aaaa 100%
          printf("ends with %");                                          | `ends with `
          setdst(0, 1, 2); printf(3, "%i,%j,%w,%q,%e,%d");                | 258,  258,0102,102,030102,3
          setdst("ab"); printf(4, "%s:%p:%S"); printf(2, "%p:"); printf(0, "%p:"); | ab:ab  :abab:ab:
          s[0] = $A5; s[1] = $E4; printf(7, &s);                          | 7
          passed(); psorfl(1); florps(0); putstr(&pass);                  | ` Pass Pass Pass Pass`
          failed(); psorfl(0); florps(255); putstr(&fail);                | ` Fail Fail Fail Fail`
          prbyte(trufls(0)); prbyte(trufls(1)); prbyte(trufls(128));      | 00FFFF
          putadr(0, $12, $34);                                            | address=$1234
          prbyte(setscr(#SMTEXT)); prbyte(setscr(#SMWIDE)); prbyte(getscr()); | 00FF00
          clrscr(); clrscn(); crsrhm(); setpos(1, 2); pair(getpos()); pair(getsiz()); | FFFFFFFF
          """)
  void aRoutinePrints(String body, String printed) {
    assertThat(RIG.run(body)).isEqualTo(printed);
  }

  @Test
  void theAtariHasACursor() {
    String body =
        """
        setpos(39, 23); f = getpos(); g = Y; crsrhm(); i = getpos(); j = Y;
        pair(f, g); pair(i, j); pair(getsiz());
        setpos(1, 2); clrscr(); i = getpos(); j = Y; pair(i, j);
        """;
    assertThat(RIG.run(Target.ATARI, body, "")).startsWith("271700002818").endsWith("0000");
  }

  @Test
  void aVerdictEndsItsLine() {
    assertThat(RIG.run("passln(); psflln(1); flpsln(0); failln(); psflln(0); flpsln(1);"))
        .isEqualTo(" Pass\n".repeat(3) + " Fail\n".repeat(3));
  }

  @Test
  void longTextsStopAtTheirLimits() {
    String most = "x".repeat(128);
    assertThat(RIG.run("putrpt('y', 255);")).isEqualTo("y".repeat(255));
    assertThat(RIG.run("printf(&long);")).isEqualTo(most);
    assertThat(RIG.run("long[127] = '%'; printf(&long);")).isEqualTo(most.substring(1));
    assertThat(RIG.run("setdst(&long); printf(130, \"%p:\");")).isEqualTo(most + "  :");
  }

  @ParameterizedTest
  @MethodSource(LibraryRig.MACHINES)
  void aPromptWaitsForAKey(Target target) {
    String body =
        "i = getcpr(\"Well?\"); j = anykey(); setdst(\"s\"); printf(i, \"%c%s%n\"); putchr(j);";
    assertThat(RIG.run(target, body, "ab"))
        .isEqualTo("Well?\n\nPress any key to continue...\n\nas\nb");
  }
}
