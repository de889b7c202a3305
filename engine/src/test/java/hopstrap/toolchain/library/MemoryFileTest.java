package hopstrap.toolchain.library;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.program.Target;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every routine of memio, with its edge values. */
class MemoryFileTest {
  private static final LibraryRig RIG = LibraryRig.of("memio");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          prbyte(mopen($C0, 1, 2)); prbyte(merror($C0)); pair(maddr($C0)); | C0000201
          prbyte(mopen($C0, 0, $FF)); prbyte(merror($C0)); prbyte(mopen(0, &s)); prbyte(merror(0)); | 00FF00FF
          f = mopen($C0, "a"); prbyte(meof(f)); prbyte(mgetc(f)); prbyte(meof(f)); prbyte(mgetc(f)); | 0061FF00
          f = mopen($C0, $80, $FF); prbyte(mputc(f, 'a')); mputc(f, 'b'); pair(maddr(f)); mputc(f, 0); putstr(0, $80, $FF); | 000181ab
          f = mopen($C0, &long); mputc(f, 'a'); prbyte(mflush(f)); putstr(&long); mputc(f, 'b'); prbyte(mclose(f)); putstr(&long); pair(maddr(f)); | 00a00ab0000
          f = mopen($C0, &s); mclose(f); prbyte(mclose(f)); prbyte(mflush(f)); prbyte(meof(f)); prbyte(mgetc(f)); prbyte(mputc(f, 1)); | FFFFFFFFFF
          prbyte(mgets(0, &s)); prbyte(mputs(0, "a")); prbyte(mputln(0, "a")); prbyte(mread(0, 1)); prbyte(mwrite(0, 1)); | FFFFFFFFFF
          f = mopen($C0, "a b\\tc"); pair(mgets(f, &s)); pair(mgets(f, &s)); putstr(&s); pair(mgets(f, &s)); prbyte(s[0]); | 04090100c000000
          s[128] = 7; f = mopen($C0, &long); pair(mgets(f, &s)); prbyte(s[128]); pair(mgets(f, &s)); | 8078004800
          f = mopen($C0, &s); prbyte(mputs(f, "")); prbyte(mputs(f, &long)); prbyte(mputln(f, "a")); pair(s[128], s[129]); | 008000610D
          f = mopen($C0, $80, $80); msrc(&long); prbyte(mwrite(f, 0)); prbyte(mwrite(f, 255)); pair(maddr(f)); | 00FF7F81
          long[1] = 0; f = mopen($C0, &long); mdst(&s); prbyte(mread(f, 0)); prbyte(mread(f, 129)); pair(s[128], s[129]); | 00815A00
          f = mopen($C0, $80, $80); mdst(0, $90, 0); prbyte(mread(f, 255)); pair(maddr(f)); | FF7F81
          """)
  void aRoutineGives(String body, String printed) {
    assertThat(RIG.run(body)).isEqualTo(printed);
  }

  @ParameterizedTest
  @MethodSource(LibraryRig.MACHINES)
  void oneFileIsCopiedToAnother(Target target) {
    String body =
        """
        f = mopen($C0, "one\\rtwo"); g = mopen($C2, &long);
        while (!meof(f)) { mgets(f, &s); mputc(g, '>'); mputs(g, &s); }
        mclose(g); g = mopen($C2, &long);
        while (!meof(g)) { i = mgetc(g); if (i = 13) newlin(); else putchr(i); }
        """;
    assertThat(RIG.run(target, body, "")).isEqualTo(">one\n>two");
  }
}
