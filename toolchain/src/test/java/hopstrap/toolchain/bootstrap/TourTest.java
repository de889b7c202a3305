package hopstrap.toolchain.bootstrap;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import hopstrap.toolchain.testing.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Carries out docs/tour.md in a copy of the checkout, whose table has only the OSI's tools. */
class TourTest {
  @TempDir Path root;

  @Test
  void theTourGoesAsItSays() throws IOException {
    Checkout.copy(Catalog.SOURCES, root);
    Checkout.copy(Stage.APPROVED, root);
    Checkout.copy("examples", root);
    Checkout.keepOnlyTheOsiTools(root);

    String tour = Files.readString(Checkout.ROOT.resolve("docs/tour.md"));
    Page.follow(tour, root, this::type);
    assertThat(root.resolve("stage2-output/osi/grasshopper.asm")).content().contains("'push'");
    assertThat(root.resolve("stage2-output/osi/grasshopper.asm"))
        .content()
        .contains(" PHA\n", " PLA\n");
    assertThat(root.resolve("build/report.html")).content().contains(">grasshopper.1<");
    assertThat(hop("trusting-trust", "--root", root).out())
        .containsPattern("honest +grasshopper.1 ")
        .contains("exposes the bug");
    assertThat(root.resolve("build/primes.html")).content().contains("The run took");
  }

  /** A command, and then lines that it must print. */
  private void type(String exchange) {
    List<String> lines = exchange.lines().toList();
    HopResult result = hop(arguments(lines.get(0)).toArray());
    String printed = result.out() + result.err();
    lines.stream().skip(1).forEach(line -> assertThat(printed).as(lines.get(0)).contains(line));
    boolean fails = exchange.contains("error:") || exchange.contains("differs");
    assertThat(result.status()).as(printed).isEqualTo(fails ? 1 : 0);
  }

  /** Where the launcher would name its checkout, the copy is named. */
  private List<Object> arguments(String command) {
    return switch (command) {
      case "make bootstrap" -> List.of("bootstrap", "--root", root);
      case "make approve" -> List.of("bootstrap", "--approve", "--root", root);
      default -> {
        assertThat(command).startsWith("./hop ");
        List<Object> words = new ArrayList<>();
        for (String word : command.substring("./hop ".length()).split(" ")) {
          words.add(word.contains("/") ? root.resolve(word) : word);
        }
        if (words.contains("--edited") || words.contains("freeze")) {
          words.addAll(List.of("--root", root));
        } else if (!words.contains("--stage0")) {
          words.addAll(List.of("--tools", root.resolve(Stage.APPROVED)));
        }
        yield words;
      }
    };
  }
}
