package hopstrap.toolchain.micropascal;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Translators;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The self-hosted compiler's warnings. A line that must get one ends with an exclamation mark. */
class WarningTest {
  @Test
  void aConstantSubscriptIsHeldAgainstItsBounds() {
    assertWarned(
        "this subscript is out of bounds",
        """
        CONST n = 5;
        VAR a : ARRAY [1..n] OF BYTE; s : STRING[3]; i : INTEGER;
          m : ARRAY [-2..2, 'a'..'c'] OF ARRAY [32766..32767] OF INTEGER;
        BEGIN
          a[1] := a[n] + a[n + 1 - 1] + a[i + 9] + a[9 - i] + a[9 * 0 + 1] + a[a[1]] + a[-i];
          s[0] := s[3] + m[-2, 'a', 32766] + m[2]['c'][32767];
          a[0] := 1; {!}
          i := a[6]; {!}
          i := a[n + 1]; {!}
          i := a[(1) - 1]; {!}
          READ(0, a[-1]); {!}
          s[4] := 'x'; {!}
          i := s[-1]; {!}
          i := m[-3, 'a', 32766]; {!}
          i := m[0, 'd', 32766]; {!}
          i := m[0, 'a', 32765] {!}
        END.
        """);
  }

  @Test
  void anItemInThePlaceOfTheUnitIsNoticed() {
    assertWarned(
        "the first argument is the unit: put 0, the console, before this one",
        """
        CONST printer = 1; star = '*';
        VAR n : INTEGER; unit, c : BYTE;
        BEGIN
          WRITE(0, n); WRITELN(0); WRITELN(printer); READLN(1); WRITE(6, c);
          WRITE(unit, c); WRITELN(unit); READLN(unit);
          WRITE('a', 'b', 'c'); {!}
          WRITELN('!'); {!}
          WRITE(star, c); {!}
          WRITELN(2 + 3); {!}
          WRITELN(n); {!}
          WRITE(n, ' is prime'); {!}
          WRITELN(c); {!}
          READLN(c) {!}
        END.
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"examples/queens.mpas", "examples/calculator.mpas"})
  void anExampleHasNone(String name) {
    assertThat(warnings(Checkout.source(Checkout.ROOT.resolve(name)))).isEmpty();
  }

  private static void assertWarned(String sentence, String text) {
    Source source = Rig.source(text);
    List<String> lines = source.texts();
    assertThat(warnings(source))
        .allSatisfy(warning -> assertThat(warning.text()).isEqualTo(sentence))
        .extracting(warning -> warning.origin().text())
        .isEqualTo(lines.stream().filter(line -> line.endsWith("{!}")).toList());
    Rig.compile(source);
  }

  private static List<Diagnostic> warnings(Source source) {
    List<Diagnostic> warnings = new ArrayList<>();
    Translators.HOSTED.compile(source, Job.of(Target.INTCODE).onWarning(warnings::add));
    return warnings;
  }
}
