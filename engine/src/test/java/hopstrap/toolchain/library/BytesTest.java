package hopstrap.toolchain.library;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every routine of bitlib, memory and stringx, with its edge values. */
class BytesTest {
  private static final LibraryRig RIG = LibraryRig.of("bitlib memory stringx");

  @Test
  void bitsMoveByEveryCount() {
    RIG.assertForAllPairs("prbyte(shiftl(i, j));", (b, n) -> b << Math.min(n, 8));
    RIG.assertForAllPairs("prbyte(shiftr(i, j));", (b, n) -> b >> Math.min(n, 8));
    RIG.assertForAllPairs("prbyte(rotl(i, j));", (b, n) -> b * 0x101 >> (8 - n % 8));
    RIG.assertForAllPairs("prbyte(rotr(i, j));", (b, n) -> b * 0x101 >> (n % 8));
  }

  @Test
  void halvesComeApartAndTogether() {
    RIG.assertForAllPairs("prbyte(pack(i, j));", (high, low) -> high << 4 | (low & 15));
    RIG.assertForAllBytes("swap(i)", b -> b * 0x101 >> 4);
    RIG.assertForAllBytes("dupl(i)", b -> (b & 15) * 0x11);
    RIG.assertForAllBytes("unpack(i)", b -> b >> 4);
    RIG.assertForAllBytes("pack(unpack(i))", b -> b);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          if (shiftl(1, 0) and !shiftr(1, 1) and rotl(1, 7):- and !swap(0)) putchr('y'); | y
          X = 9; shiftl(1, 2); rotr(1, 2); dupl(1); unpack(1); prbyte(X); | 09
          memdst(&s); prbyte(memset('a', 2)); prbyte(memset('b', 0)); putstr(&s); | 0200aa
          memclr(1, $81, $7F); memdst(0, $80, $80); prbyte(memset(7, 255)); prbyte(memchr(0, 255)); dstlo++; prbyte(memchr(0, 255)); | FFFFFE
          prbyte(memclr(199, &long)); prbyte(memchr('x', 200)); prbyte(memclr(0, "a")); prbyte(memchr('a', 1)); | C7C70000
          memdst("aba"); prbyte(memchr('a', 3)); prbyte(memchr('b', 1)); prbyte(memchr('a', 0)); prbyte(memchr(0, 4)); | 00FFFF03
          memdst("ab"); prbyte(memcmp(0, "z")); prbyte(memcmp(1, "az")); prbyte(memcmp(2, "az")); prbyte(memcmp(2, "aa")); | 0000FF01
          memclr(2, $80, 0); s[1] = $F0; memdst(&s); prbyte(memcmp(2, $80, 0)); prbyte(memcmp(2, &s)); | 0100
          memdst(&s); prbyte(memcpy(199, &long)); prbyte(s[128]); prbyte(s[199]); prbyte(memcpy(0, "a")); putchr(s[0]); | C75A0000x
          memdst(0, $80, 0); memset(1, 255); memdst(0, $90, 0); prbyte(memcpy(255, $80, 0)); prbyte(memchr(0, 255)); | FFFF
          memdst(&s); memcpy(3, "abc"); prbyte(memswp(2, &long)); prbyte(memswp(0, &long)); putstr(&s); putchr(long[1]); | 0200xxcb
          memdst("aab,"); prbyte(strspn("ba")); prbyte(strspn("b")); prbyte(strspn("")); prbyte(strspn(",ab")); | 03000004
          memdst("aab,"); prbyte(strcsp(",b")); prbyte(strbrk("a")); prbyte(strcsp("")); | 020004
          memdst("aab,"); prbyte(strpbk(",")); prbyte(strpbk("a")); prbyte(strpbk("z")); prbyte(strpbk("")); | 0300FFFF
          memdst(""); prbyte(strspn("a")); prbyte(strcsp("a")); prbyte(strpbk("a")); | 0000FF
          memdst(&long); prbyte(strspn("xZ")); prbyte(strpbk("Z")); memdst("Z"); prbyte(strspn(&long)); | 80FF00
          """)
  void aRoutineGives(String body, String printed) {
    assertThat(RIG.run(body)).isEqualTo(printed);
  }
}
