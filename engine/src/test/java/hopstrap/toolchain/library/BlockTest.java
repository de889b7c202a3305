package hopstrap.toolchain.library;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.testing.Translators;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every routine of block, with its edge values. */
class BlockTest {
  private static final LibraryRig RIG = new LibraryRig(Translators.HOSTED, "block memory");

  /** Three segments of three bytes and one byte more, across the end of a page, amid zeros. */
  private static final String BLOCK =
      "memclr(12, $80FB); blkbgn = $80FC; blkend = $8106; blklen = 3; blkrst();";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          for (i = 0; i < 4; i++) { prbyte(blknxt()); prword(blkptr); }   | FF80FFFF8102FF8105008105
          blkptr = $8102; for (i = 0; i < 3; i++) { prbyte(blkprv()); prword(blkptr); } | FF80FFFF80FC0080FC
          blkend = $80FF; prbyte(blknxt()); prbyte(blknxt());             | FF00
          blkbgn = $0000; blkptr = $0002; prbyte(blkprv());               | 00
          blkend = $FFFF; blkptr = $FFFD; prbyte(blknxt()); prbyte(blkget(3, &s)); | 0000
          blkptr = $80FB; prbyte(blknxt()); prbyte(blkput(1, "a"));       | 0000
          blklen = 0; prbyte(blknxt()); prbyte(blkprv()); prbyte(blkput(1, "a")); prbyte(blkmem(0, "")); prbyte(blkstr("")); blksrt(); | 0000000000
          blknxt(); blkset('a'); prword(blkptr); putstr(blkbgn); memdst($80FB); prbyte(memchr(0, 1)); | 80FCaaaaaaaaaa00
          blkend = blkbgn; blkset('a'); prbyte(putstr(blkbgn));           | 00
          blknxt(); blkdst(); pair(dsthi, dstlo);                         | 80FF
          blkset('.'); blkput(2, "abc"); blkput(0, "d"); prbyte(blkput(4, "efgh")); putstr(blkbgn); | FFab....efgh
          blkptr = $8102; prbyte(blkput(5, "abcde")); prbyte(putstr(blkptr)); blknxt(); prbyte(blkput(1, "a")); | 000000
          blkput(9, "abcdefghi"); prbyte(blkget(2, &s)); prbyte(blkget(5, &s)); putstr(&s); prword(blkptr); | FF00de8102
          blkend = $8300; blklen = 255; blkset('a'); blknxt(); blkdst(); memset('b', 254); prbyte(blkget(255, $9000)); prbyte(memchr('a', 255)); | FFFE
          blkput(3, "abc"); blkrst(); prbyte(blkswp(2, &long)); putstr(blkptr); putchr(long[1]); prbyte(blkswp(11, &long)); | FFxxcb00
          blkput(9, "abcabdbca"); prbyte(blkmem(3, "abd")); pair(dsthi, dstlo); prbyte(blkmem(2, "ab")); prbyte(dstlo); | FF80FFFFFC
          blkput(9, "abcabdbca"); prbyte(blkmem(2, "ca")); prbyte(blkmem(1, "")); prbyte(blkmem(0, "z")); prword(blkptr); | 0000FF80FF
          blkput(3, "abc"); blkput(3, "ab"); memdst(&s); prbyte(blkstr("ab")); pair(srchi, srclo); putstr(&s); | FF80FFab
          blkput(9, "abcabdbca"); memdst(&s); prbyte(blkstr("a")); prbyte(s[0]); prbyte(blkstr("bca")); putstr(&s); | 0000FFbca
          blkput(10, "cccbbbaaa!"); blksrt(); putstr(blkbgn); prword(blkptr); | aaabbbccc!8105
          blkput(3, "b"); blknxt(); blkput(3, "a"); blksrt(); putstr(blkbgn); prword(blkptr); | b80FF
          blksrt(); prword(blkptr);                                       | 80FC
          """)
  void aRoutineGives(String body, String printed) {
    assertThat(RIG.run(BLOCK + body)).isEqualTo(printed);
  }

  @ParameterizedTest
  @MethodSource(LibraryRig.MACHINES)
  void wordsAreSorted(Target target) {
    Random random = new Random(1);
    List<String> words =
        Stream.generate(() -> Integer.toString(random.nextInt(1 << random.nextInt(12)), 5))
            .limit(100)
            .toList();
    String body =
        "blkbgn = $8000; blkend = $8400; blklen = 7; blkset(0);"
            + words.stream().map("blkput(7, \"%s\");\n"::formatted).collect(joining())
            + "blksrt(); blkrst(); while (blkget(7, &s) and s[0]) { putstr(&s); newlin(); }";
    assertThat(RIG.run(target, body, "").lines()).isEqualTo(words.stream().sorted().toList());
  }
}
