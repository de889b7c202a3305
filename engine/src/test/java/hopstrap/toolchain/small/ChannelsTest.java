package hopstrap.toolchain.small;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.atari.AtariOperator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in procedures on files, and their failures. */
class ChannelsTest {
  @Test
  void theStatusTellsHowALineEnded() {
    String program =
        """
        var t[4], status@851;
        proc show;
        begin
          use(1); readln(t); use(0);
          if status=136 then write('end:') elif status=137 then write('long:') fi;
          writel(t)
        end;
        begin
          use(1); aux(8); open('D:A'); writel('abc'); writel('abcd'); write('xy'); close(1);
          aux(4); open('D:A'); show; show; show; show
        end
        """;
    assertThat(Small.run(program)).isEqualTo("abc\nlong:abc\nend:xy\nend:\n");
  }

  @Test
  void aFileIsAppendedToAndIsClosedAtTheEnd() {
    AtariOperator atari =
        new AtariOperator(
            Small.build("begin use(3); aux(9); open('D:LOG'); writel('two') end"), spent -> {});
    atari.writeText("LOG", List.of("one"));
    assertThat(atari.type("")).isEmpty();
    assertThat(atari.readText("LOG")).containsExactly("one", "two");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          use(1); open('D:NONE')                     | 170 on channel 1: no such file
          use(2); open('Q:')                         | 130 on channel 2: no such device
          use(3); open('D:/')                        | 165 on channel 3: bad file name
          use(4); write('x')                         | 133 on channel 4: it is not open
          use(5); open('K:'); write('x')             | 135 on channel 5: it is not for writing
          use(6); aux(8); open('D:A'); readln(t)     | 131 on channel 6: it is not for reading
          open('E:')                                 | 129 on channel 0: it is already open
          use(7); open('D2:A')                       | 138 on channel 7
          """)
  void aFailureIsNamedAndEndsTheProgram(String statements, String error) {
    assertThat(Small.failure("var t[9]; begin " + statements + "; use(0); write('?') end"))
        .isEqualTo("Error " + error + "\n");
  }
}
