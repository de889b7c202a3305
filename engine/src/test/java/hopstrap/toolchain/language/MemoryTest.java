package hopstrap.toolchain.language;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.engine.Build;
import hopstrap.engine.Hopstrap;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Diagnostic.Severity;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Limit;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Variables at fixed addresses, on both sides of each edge, and programs that cannot fit. */
class MemoryTest {
  private static final String OWN = "which holds the program's own code and variables";

  @Test
  void smallNamesWhatAVariableLiesOver() {
    Build build =
        Hopstrap.source(
                "t.small",
                """
                var a[2]@254, b@512, c[256]@1556, d@7420, e[2]@8190, f[2]@65534, g@8960,
                  h[3]@254,
                  i@511,
                  j[256]@1557,
                  k@7419,
                  l[3]@8190,
                  m[3]@65534,
                  n@8959, p@255, q@1792, own;
                begin
                  @p=1;
                  q[19]=1; q[20]=1
                end
                """)
            .build();
    assertThat(warnings(build))
        .containsExactly(
            "2: this variable lies over the stack, which takes 256 to 511",
            "3: this variable lies over the stack, which takes 256 to 511",
            "4: this variable lies over the DOS, which takes 1792 to 7419",
            "5: this variable lies over the DOS, which takes 1792 to 7419",
            "6: this variable runs into the program, which begins at 8192",
            "7: this variable passes the end of memory, and goes on at address 0",
            "10: this variable lies over the stack, which takes 256 to 511",
            "11: this variable lies over the DOS, which takes 1792 to 7419",
            "8: $22FF lies in $2000-$22FF, " + OWN);
  }

  @Test
  void ecomDoesLikewise() {
    Build build =
        Hopstrap.source(
                "t.ecom",
                """
                var b?@210, c@218, d[276]@1536, e@#3000,
                  f?@211,
                  g@217,
                  h[277]@1536,
                  i[5000]@#1d00,
                  j@#2000;
                begin end
                """)
            .build();
    assertThat(warnings(build))
        .satisfiesExactly(
            w -> assertThat(w).startsWith("2: this variable lies over the intermediate values"),
            w -> assertThat(w).startsWith("3: this variable lies over the intermediate values"),
            w -> assertThat(w).startsWith("4: this variable lies over the DOS"),
            w -> assertThat(w).startsWith("5: this variable runs into the program"),
            w -> assertThat(w).startsWith("6: $2000 lies in $2000-").endsWith(OWN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dos/rom.ghp", "dos/dos.parts", "grasshopper/grasshopper.parts"})
  void aSystemProgramBuildsWithoutAWord(String name) {
    String text = Checkout.source(Checkout.ROOT.resolve("stage1-sources/" + name)).text();
    assertThat(warnings(Hopstrap.source("t.ghp", text).withSeed().build())).isEmpty();
  }

  @Test
  void anEcomProgramThatCouldNeverStartIsRefused() {
    String program = "var t[%d]; begin put('k') end";
    int end = Hopstrap.source("t.ecom", program.formatted(1)).build().program().image().end();
    int most = 1 + 0xBC20 - end;
    assertThat(Hopstrap.source("t.ecom", program.formatted(most)).build().run("").output())
        .isEqualTo("k");
    assertThat(error("t.ecom", program.formatted(most + 1)))
        .isEqualTo(
            "the program and its variables would pass $BC1F, the Atari's last free byte, by 1"
                + " byte");
  }

  @Test
  void soIsOneInSmall() {
    assertThat(Hopstrap.source("t.small", arrays(153)).build().run("").output()).isEqualTo("k");
    assertThat(error("t.small", arrays(154))).contains("would pass $BC1F");
    assertThat(error("t.small", arrays(230)))
        .isEqualTo("the program and its variables pass the end of memory");
  }

  private static String arrays(int count) {
    return "var "
        + Limit.each(count, i -> "v" + (char) ('a' + i / 26) + (char) ('a' + i % 26) + "x[256],")
        + "k; begin write('k') end";
  }

  private static String error(String name, String text) {
    Build build = Hopstrap.source(name, text).build();
    assertThat(build.succeeded()).isFalse();
    return build.diagnostics().get(0).text();
  }

  /** Each after its line's number. The build must have succeeded. */
  private static List<String> warnings(Build build) {
    assertThat(build.diagnostics()).extracting(Diagnostic::severity).doesNotContain(Severity.ERROR);
    return build.diagnostics().stream().map(d -> d.origin().number() + ": " + d.text()).toList();
  }
}
