package hopstrap.toolchain.library;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.testing.Translators;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every routine of system, stddef, stdio, stdlib, string and ctype, with its edge values. */
class StandardLibraryTest {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** LONG holds 200 characters, so that a routine that does not stop at 128 is seen. */
  private static final String PRELUDE =
      """
      #include <system.h02>
      #include <stddef.h02>
      #include <stdio.h02>
      #include <stdlib.h02>
      #include <string.h02>
      #include <ctype.h02>
      char i, j, s[200];
      char long = "%sZ%s";
      void pair() { prbyte(); prbyte(Y); }
      """
          .formatted("x".repeat(128), "x".repeat(71));

  private static String run(Target target, String body, String keys) {
    String text = PRELUDE + "void main() {\n" + body + "\n}\n";
    return Translators.run(
        Translators.SEED.build(Translators.source("test.c02", text), Job.of(target)), target, keys);
  }

  private static String run(String body) {
    return run(Target.BARE, body, "");
  }

  private static String everyByte(String variable, String body) {
    return "%1$s = 0; do { %2$s %1$s++; } while (%1$s);".formatted(variable, body);
  }

  private static byte[] table(int size, IntUnaryOperator function) {
    byte[] table = new byte[size];
    IntStream.range(0, size).forEach(i -> table[i] = (byte) function.applyAsInt(i));
    return table;
  }

  private static void assertForAllBytes(String call, IntUnaryOperator expected) {
    assertThat(HEX.parseHex(run(everyByte("i", "prbyte(" + call + ");"))))
        .as(call)
        .isEqualTo(table(256, expected));
  }

  private static void assertForAllPairs(String call, IntBinaryOperator expected) {
    assertThat(HEX.parseHex(run(everyByte("i", everyByte("j", call)))))
        .as(call)
        .isEqualTo(table(65_536, n -> expected.applyAsInt(n >> 8, n & 0xFF)));
  }

  @ParameterizedTest
  @EnumSource(Target.class)
  void theConsoleWrites(Target target) {
    String body =
        """
        putchr('a'); prchr('b'); putc('c'); delchr(); newlin();
        prhex($F9); prhex(10); prbyte(0); prbyte($AF); prword(0, $12, $FE); newlin();
        prbyte(putstr("")); prbyte(putstr("de")); prbyte(putln("f"));
        Y = 1; X = 2; putchr('g'); newlin(); prbyte(3); delchr(); prword();
        exit(); putchr('!');
        """;
    assertThat(run(target, body, "")).isEqualTo("abc\b \b\n9A00AF12FE\n00de02f\n01g\n03\b \b0102");
  }

  @ParameterizedTest
  @EnumSource(Target.class)
  void theConsoleReadsWithNoEcho(Target target) {
    String body =
        """
        Y = 1; X = 2; prbyte(getchr()); prword();
        prbyte(getkey()); prbyte(rdkey()); prbyte(getc());
        while (!polkey()) {} prbyte(A);
        prbyte(plkey());
        """;
    assertThat(run(target, body, "[\u0018\na~")).isEqualTo("5B0102180D617E00");
  }

  @ParameterizedTest
  @EnumSource(Target.class)
  void aLineIsEdited(Target target) {
    String body = "for (i = 0; i < 4; i++) { prbyte(gets(&s)); putln(&s); }";
    String full = "x".repeat(128);
    assertThat(run(target, body, "\n\bab\u007Fc\bd\nno\u001B" + full + "yz\n"))
        .isEqualTo("\n00\nab\b \bc\b \bd\n02ad\nno\nFFno\n" + full + "\n80" + full + "\n");
  }

  @Test
  void aLongStringIsCutOnlyByStdio() {
    assertThat(run("prbyte(puts(&long));")).isEqualTo("x".repeat(128) + "80");
    assertThat(run("prbyte(putstr(&long));")).hasSize(202).endsWith("xC8");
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
          prbyte(puts("")); prbyte(putsub(1, "abc")); prbyte(putsub(3, "abc")); | 00bc0303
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
    assertThat(run(body)).isEqualTo(printed);
  }

  @Test
  void arithmeticIsRightForAllBytes() {
    assertForAllBytes("abs(i)", b -> Math.abs((byte) b));
    assertForAllPairs("prbyte(min(i, j));", Math::min);
    assertForAllPairs("prbyte(max(i, j));", Math::max);
    assertForAllPairs("prbyte(mult(i, j));", (b, c) -> b * c);
    assertForAllPairs("mult(i, j); prbyte(Y);", (b, c) -> b * c >> 8);
    assertForAllPairs("prbyte(div(i, j));", (b, c) -> c == 0 ? 255 : b / c);
    assertForAllPairs("div(i, j); prbyte(Y);", (b, c) -> c == 0 ? b : b % c);
  }

  @Test
  void everyByteGoesToDecimalAndBack() {
    assertThat(run(everyByte("i", "prhex(ctoa(i, &s)); puts(&s); prbyte(atoc(&s)); newlin();")))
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
    assertThat(HEX.parseHex(run(seed + "for (i = 0; i < 255; i++) prbyte(rand());")))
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
    assertForAllBytes(test + "(i)", c -> Character.toString(c).matches(pattern) ? 0xFF : 0);
  }

  @Test
  void onlyLettersChangeCase() {
    assertForAllBytes("tolowr(i)", c -> c < 128 ? Character.toLowerCase(c) : c);
    assertForAllBytes("touppr(i)", c -> c < 128 ? Character.toUpperCase(c) : c);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stddef", "stdio", "stdlib", "string", "ctype"})
  void aHeaderNeedsNoOther(String header) {
    String text = "#include <system.h02>\n#include <" + header + ".h02>\nmain: goto exit;";
    List<String> screens =
        Stream.of(Target.values())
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
