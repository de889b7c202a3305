package hopstrap.toolchain.library;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.testing.Translators;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every routine of stack, with its edge values. */
class StackTest {
  private static final LibraryRig RIG = new LibraryRig(Translators.HOSTED, "stack memory");

  /** Room for ten bytes, across the end of a page. */
  private static final String STACK = "stkbgn = $80FC; stkend = $8106; stkrst();";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          triple(stksiz()); prbyte(stktop(&s)); prbyte(stkpop(&s)); prbyte(stkdrp()); prword(stkptr); | 00000000000080FC
          prbyte(stkdup()); prbyte(stkovr()); prbyte(stkswp()); prbyte(stkpsh(0, "a")); prbyte(stkstr("")); prword(stkptr); | 000000000080FC
          prbyte(stkpsh(10, &long)); prbyte(stkpsh(9, &long)); triple(stksiz()); prbyte(stkpsh(1, "a")); | 0009FF000A00
          stkpsh(1, "a"); prbyte(stkovr()); prbyte(stkswp()); stkrst(); prbyte(stksiz()); | 000000
          prbyte(stkstr("abc")); prbyte(stktop(&s)); prbyte(stkpop(&long)); putstr(&long); putstr(&s); prbyte(stksiz()); | 040404abcabc00
          stkpsh(4, "abcd"); prbyte(stkdup()); prbyte(stkdup()); prbyte(stkdrp()); prbyte(stkpop(&s)); putstr(&s); | 04000404abcd
          stkpsh(2, "ab"); stkpsh(1, "c"); prbyte(stkovr()); prbyte(stkpop(&s)); putstr(&s); prbyte(stkdrp()); | 0202ab01
          stkpsh(2, "ab"); stkpsh(3, "cde"); prbyte(stkswp()); stkpop(&s); putstr(&s); stkpop(&s); putstr(&s); | 02abcde
          stkpsh(3, "abc"); stkpsh(2, "de"); prbyte(stkswp()); stkpop(&s); putstr(&s); | 00de
          stkend = $8300; prbyte(stkstr(&long)); long[127] = 0; prbyte(stkstr(&long)); long[126] = 0; prbyte(stkstr(&long)); | 80807F
          stkend = $8300; prbyte(stkpsh(255, $9000)); triple(stksiz());   | FFFF0100
          stkbgn = $FFF0; stkend = $FFFF; stkrst(); prbyte(stkpsh(15, &long)); prbyte(stkpsh(200, &long)); | 0000
          if (stkpsh(1, "a") and stkdup() and stkswp() and stkdrp() and stkpop(&s) and !stkdrp()) putchr('y'); | y
          """)
  void aRoutineGives(String body, String printed) {
    assertThat(RIG.run(STACK + body)).isEqualTo(printed);
  }

  /** Each entry is all one letter but for its last byte, and is shown by where that is. */
  @ParameterizedTest
  @MethodSource(LibraryRig.MACHINES)
  void theLargestEntriesChangePlaces(Target target) {
    String body =
        """
        stkbgn = $8001; stkend = $8400; stkrst();
        memdst($9000); memset('!', 255); memset('a', 254); stkpsh(255, $9000);
        memdst($9000); memset('!', 255); memset('b', 253); stkpsh(254, $9000);
        stkswp();
        while (stkpop($9000)) { i = A; j = memchr('!', i); pair(i, j); }
        """;
    assertThat(RIG.run(target, body, "")).isEqualTo("FFFEFEFD");
  }
}
