package hopstrap.toolchain.report;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.bootstrap.Built;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ChainTest {
  @Test
  void theReadmeShowsTheReportsOwnPicture() throws IOException {
    assertThat(Files.readString(Checkout.ROOT.resolve("docs/chain.svg")))
        .as("docs/chain.svg, which is this picture of build/report.html")
        .isEqualTo(svg("grasshopper", Language.GRASSHOPPER));
  }

  @Test
  void aCompilerInItsOwnLanguageClimbsFromTheSeed() {
    assertThat(names(svg("c02", Language.C02)))
        .containsExactly("the seed", "c02", "stage 1", "c02", "stage 2", "c02", "stage 3");
  }

  @Test
  void anotherProgramTakesOneStep() {
    String assembler = svg("assembler", Language.C02);
    assertThat(names(assembler)).containsExactly("stage 2", "assembler", "stage 3");
    assertThat(assembler).contains(">assembly<");
    assertThat(names(svg("dos", Language.GRASSHOPPER))).containsExactly("stage 2", "dos", "dos");
  }

  @Test
  void eachRungAndEachFurtherStageIsAStep() {
    Built.History history = new Built.History("c02.2", true, List.of("c02.1", "c02.2"), 3);

    assertThat(String.join(", ", names(svg("c02", Language.C02, history, 4))))
        .isEqualTo(
            "the seed, c02.1, c02.1, c02.2, c02.2,"
                + " c02, stage 1, c02, stage 2, c02, stage 3, c02, stage 4");
  }

  private static String svg(String program, Language language) {
    return svg(program, language, new Built.History("seed", true, List.of(), 1), 3);
  }

  private static String svg(String program, Language language, Built.History history, int last) {
    return new Chain(Catalog.carried().entry(Target.OSI, program), language, history, last)
        .svg()
        .toString();
  }

  private static List<String> names(String svg) {
    return Pattern.compile("\"bold\">(.*?)<").matcher(svg).results().map(m -> m.group(1)).toList();
  }
}
