package hopstrap.toolchain.bootstrap;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Carries out docs/tour.md in a copy of the checkout, whose table has only the OSI's tools. */
class TourTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(console|diff)\n(.*?)```");

  @TempDir Path root;

  @Test
  void theTourGoesAsItSays() throws IOException {
    Checkout.copy(Catalog.SOURCES, root);
    Checkout.copy(Stage.APPROVED, root);
    Checkout.copy("examples", root);
    Checkout.keepOnlyTheOsiTools(root);

    String tour = Files.readString(Checkout.ROOT.resolve("docs/tour.md"));
    List<MatchResult> blocks = BLOCK.matcher(tour).results().toList();
    assertThat(blocks).hasSize(tour.split("```").length / 2);
    for (MatchResult block : blocks) {
      if (block.group(1).equals("diff")) {
        apply(block.group(2));
      } else {
        List.of(block.group(2).substring(2).split("\n\\$ ")).forEach(this::type);
      }
    }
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

  private void apply(String diff) throws IOException {
    Path file = root.resolve(diff.substring("+++ ".length(), diff.indexOf('\n')));
    String text = Files.exists(file) ? Files.readString(file) : "";
    for (String hunk : diff.substring(diff.indexOf('\n') + 1).split("@@\n")) {
      String before = side(hunk, '+');
      if (!text.isEmpty()) {
        assertThat(text).containsOnlyOnce(before);
      }
      text = text.replace(before, side(hunk, '-'));
    }
    Files.writeString(file, text);
  }

  private static String side(String hunk, char leftOut) {
    return hunk.lines()
        .filter(line -> line.charAt(0) != leftOut)
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }
}
