package hopstrap.toolchain.library;

import static hopstrap.toolchain.library.LibraryRig.everyByte;
import static hopstrap.toolchain.library.LibraryRig.table;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.testing.Translators;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every routine of system, stddef, stdio, stdlib, string, ctype and iprint, with its edge values.
 */
class StandardLibraryTest {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private static final LibraryRig RIG = LibraryRig.of("stddef stdio stdlib string ctype iprint");

  @ParameterizedTest
  @MethodSource(LibraryRig.MACHINES)
  void theConsoleWrites(Target target) {
    String body =
        """
        putchr('a'); prchr('b'); putc('c'); delchr(); newlin();
        prhex($F9); prhex(10); prbyte(0); prbyte($AF); prword(0, $12, $FE); newlin();
        prbyte(putstr("")); prbyte(putstr("de")); prbyte(putln("f"));
        Y = 1; X = 2; putchr('g'); newlin(); prbyte(3); delchr(); prword();
        exit(); putchr('!');
        """;
    assertThat(RIG.run(target, body, ""))
        .isEqualTo("abc\b \b\n9A00AF12FE\n00de02f\n01g\n03\b \b0102");
  }

  @ParameterizedTest
  @MethodSource(LibraryRig.MACHINES)
  void theConsoleReadsWithNoEcho(Target target) {
    String body =
        """
        Y = 1; X = 2; prbyte(getchr()); prword();
        prbyte(getkey()); prbyte(rdkey()); prbyte(getc());
        while (!polkey()) {} prbyte(A);
        prbyte(plkey());
        """;
    assertThat(RIG.run(target, body, "[\u0018\na|")).isEqualTo("5B0102180D617C00");
  }

  @ParameterizedTest
  @MethodSource(LibraryRig.MACHINES)
  void aLineIsEdited(Target target) {
    String body = "for (i = 0; i < 4; i++) { prbyte(gets(&s)); putln(&s); }";
    String full = "x".repeat(128);
    assertThat(RIG.run(target, body, "\n\bab\u007Fc\bd\nno\u001B" + full + "yz\n"))
        .isEqualTo("\n00\nab\b \bc\b \bd\n02ad\nno\nFFno\n" + full + "\n80" + full + "\n");
  }

  @ParameterizedTest
  @MethodSource(LibraryRig.MACHINES)
  void aProgramCanStartAgain(Target target) {
    assertThat(RIG.run(target, "i++; prhex(i); if (i < 3) start(); putchr('.');", ""))
        .isEqualTo("123.");
  }

  @Test
  void aLongStringIsCutOnlyByStdio() {
    assertThat(RIG.run("prbyte(puts(&long));")).isEqualTo("x".repeat(128) + "80");
    assertThat(RIG.run("prbyte(putstr(&long));")).hasSize(202).endsWith("xC8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          prbyte(#TRUE); prbyte(#FALSE); prbyte(#STRSIZ);                 | FF0080
          setsrc(0, 1, 2); prbyte(Y); getsrc(); prword(); prbyte(srclo);  | 00010202
          setdst(0, 3, 4); Y = 0; getdst(); prword(); prbyte(dsthi);      | 030403
          setsrc(0, 1, 2); setdss(); prword(0, dsthi, dstlo);             | 0102
          setdst(0, 3, 4); setsrd(); prword(0, srchi, srclo);             | 0304
          savreg(1, 2, 3); prbyte(temp1); prbyte(resreg(0, 0, 0)); prword(); | 03010203
          savrxy(0, 2, 3); prbyte(resrxy(9, 0, 0)); prword();             | 090203
          setsrc(0, 1, 2); savsrc(); setsrc(0, 0, 0); ressrc(); prword(getsrc()); | 0102
          setdst(0, 1, 2); savdst(); setdst(0, 0, 0); resdst(); prword(getdst()); | 0102
          prword(incrxy(0, 0, 255)); prword(incrxy(0, 255, 255)); prword(incrxy()); | 010000000001
          prword(decrxy(0, 1, 0)); prword(decrxy(0, 0, 1)); prword(decrxy()); | 00FF0000FFFF
          setsrc(0, $12, $FF); addsrc(0, 1, 1); prword(getsrc());         | 1400
          setdst(0, $FF, $FF); adddst(0, 0, 2); prword(getdst());         | 0001
          setdst(0, 1, $80); addzpw(2, 1, $80); prword(getdst());         | 0300
          setdsb(); strcpy("a"); puts(&sysbfr); puts(getbfr());           | aa
          strcpb("b"); setsrb(); puts(getsrc());                          | b
          savrxy(0, $80, $FF); prword(addtxy(0, $80, 1)); prword(subtxy(0, $80, $FE)); | 0100FFFF
          prword(addayx(0, 1, 2)); prword(addayx(255, 1, 2)); prword(addayx(1, 255, 255)); | 010202010000
          prword(subayx(0, 1, 2)); prword(subayx(255, 1, 2)); prword(subayx(1, 0, 0)); | 01020003FFFF
          setsrc(0, 1, 2); addsra(255); prword(getsrc()); addsra(0); prword(getsrc()); | 02010201
          setdst(0, $FF, $FF); adddsa(1); prword(getdst());               | 0000
          prbyte(puts("")); prbyte(putsub(1, "abc")); prbyte(putsub(3, "abc")); | 00bc0303
          prbyte(putsub(4, "ab")); strdst(&s); prbyte(strcut(3, "ab")); puts("beyond"); | 0200beyond
          iprint(); inline "ab"; iprint(); inline ""; putc('c');          | abc
          prbyte(putsub(127, &long)); prbyte(putsub(128, &long));         | x8080
          pair(atoc("")); pair(atoc(" 1")); pair(atoc("007:")); pair(atoc("9/")); | 0000000007030901
          pair(atoc("255")); pair(atoc("256")); pair(atoc("65535"));      | FF030003FF05
          prbyte(strlen("")); prbyte(strlen("ab")); prbyte(strlen(&long)); | 000280
          prbyte(strchr('a', "aba")); prbyte(strchr('b', "abb")); prbyte(strchr(0, "")); | 0001FF
          prbyte(strrch('a', "aba")); prbyte(strrch('c', "ab")); prbyte(strrch('x', &long)); | 02FF7F
          prbyte(strchr('Z', &long)); prbyte(strcnt('x', &long)); prbyte(strcnt('a', "")); | FF8000
          strdst("ab"); prbyte(strcmp("ab")); prbyte(strcmp("ac")); prbyte(strcmp("aa")); | 00FF01
          strdst("ab"); prbyte(strcmp("abc")); prbyte(strcmp("a")); prbyte(strcmp("")); | FF0101
          s[0] = $F0; strdst(&s); prbyte(strcmp("a")); strcpy(&long); prbyte(strcmp(&long)); | 0100
          strdst("aaab"); prbyte(strstr("aab")); prbyte(strstr("b")); prbyte(strstr("")); | 010300
          strdst("aab"); prbyte(strstr("abc")); strdst(""); prbyte(strstr("a")); | FFFF
          strdst(&long); prbyte(strstr("xZ")); prbyte(strstr(&long));     | FF00
          strdst(&s); prbyte(strcpy("abc")); puts(&s); prbyte(strcpy("")); puts(&s); | 03abc00
          s[129] = 7; strdst(&s); prbyte(strcpy(&long)); prbyte(s[128]); prbyte(s[129]); | 800007
          strdst(&s); prbyte(strcut(1, "abc")); puts(&s); prbyte(strcut(3, "abc")); | 02bc00
          strdst(&s); prbyte(strcut(128, &long)); putc(s[0]);             | 48Z
          strdst(&s); strcat("ab"); strcat(""); prbyte(strcat("c")); puts(&s); | 03abc
          strdst(&s); strcpy("a"); prbyte(strcat(&long)); prbyte(strcat("b")); prbyte(s[128]); | 808000
          prbyte(strcpb("ab")); strcat("c"); puts(&sysbfr);               | 02abc
          long[2] = 0; long[3] = 0; setsrc(&long); prbyte(strget(&s)); putc(s[1]); prbyte(strget(&s)); prbyte(strget(&s)); | 02x0080
          srand(7); i = rand(); rands(7); prbyte(rand() - i);             | 00
          rdseed = 9; srand(0); prbyte(random);                           | 09
          """)
  void aRoutineGives(String body, String printed) {
    assertThat(RIG.run(body)).isEqualTo(printed);
  }

  @Test
  void arithmeticIsRightForAllBytes() {
    RIG.assertForAllBytes("abs(i)", b -> Math.abs((byte) b));
    RIG.assertForAllPairs("prbyte(min(i, j));", Math::min);
    RIG.assertForAllPairs("prbyte(max(i, j));", Math::max);
    RIG.assertForAllPairs("prbyte(mult(i, j));", (b, c) -> b * c);
    RIG.assertForAllPairs("mult(i, j); prbyte(Y);", (b, c) -> b * c >> 8);
    RIG.assertForAllPairs("prbyte(div(i, j));", (b, c) -> c == 0 ? 255 : b / c);
    RIG.assertForAllPairs("div(i, j); prbyte(Y);", (b, c) -> c == 0 ? b : b % c);
  }

  @Test
  void everyByteGoesToDecimalAndBack() {
    assertThat(RIG.run(everyByte("i", "prhex(ctoa(i, &s)); puts(&s); prbyte(atoc(&s)); newlin();")))
        .isEqualToIgnoringNewLines(
            String.join(
                "",
                IntStream.range(0, 256)
                    .mapToObj(b -> "%d%d%02X".formatted(String.valueOf(b).length(), b, b))
                    .toList()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "srand(1);", "srand(255);", "srand(0);"})
  void randomNumbersComeOnceEach(String seed) {
    assertThat(HEX.parseHex(RIG.run(seed + "for (i = 0; i < 255; i++) prbyte(rand());")))
        .containsExactlyInAnyOrder(table(255, n -> n + 1));
  }

  @ParameterizedTest
  @CsvSource({
    "isctrl, \\p{Cntrl}",
    "isspce, \\p{Space}",
    "isprnt, \\p{Print}",
    "isgrph, \\p{Graph}",
    "ispnct, \\p{Punct}",
    "isbdgt, [01]",
    "isdigt, \\p{Digit}",
    "ishdgt, \\p{XDigit}",
    "isuppr, \\p{Upper}",
    "islowr, \\p{Lower}",
    "isalph, \\p{Alpha}",
    "isalnm, \\p{Alnum}",
    "isalnu, \\w",
    "isalud, [\\w.]"
  })
  void aClassHoldsItsCharacters(String test, String pattern) {
    RIG.assertForAllBytes(test + "(i)", c -> Character.toString(c).matches(pattern) ? 0xFF : 0);
  }

  @Test
  void onlyLettersChangeCase() {
    RIG.assertForAllBytes("tolowr(i)", c -> c < 128 ? Character.toLowerCase(c) : c);
    RIG.assertForAllBytes("touppr(i)", c -> c < 128 ? Character.toUpperCase(c) : c);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stddef", "stdio", "stdlib", "string", "ctype", "stdiox", "stringx", "memory", "bitlib",
        "screen", "test", "memio"
      })
  void aHeaderNeedsNoOther(String header) {
    String text = "#include <system.h02>\n#include <" + header + ".h02>\nmain: goto exit;";
    List<String> screens =
        LibraryRig.machines()
            .map(
                target ->
                    Translators.run(
                        Translators.SEED.build(Translators.source("t.c02", text), Job.of(target)),
                        target,
                        ""))
            .toList();
    assertThat(screens).containsOnly("");
  }
}
