package hopstrap.toolchain.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Follows a page of the docs, whose {@code diff} blocks are edits and {@code console} blocks
 * commands.
 */
public final class Page {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(console|diff)\n(.*?)```");

  private Page() {}

  /**
   * Carries out a text, which may have no other kind of block.
   *
   * @param root the folder of the files that it edits
   * @param type takes each command, with the lines below it
   */
  public static void follow(String text, Path root, Consumer<String> type) throws IOException {
    List<MatchResult> blocks = BLOCK.matcher(text).results().toList();
    assertThat(blocks).isNotEmpty().hasSize(text.split("```").length / 2);
    for (MatchResult block : blocks) {
      if (block.group(1).equals("diff")) {
        apply(block.group(2), root);
      } else {
        List.of(block.group(2).substring(2).split("(?m)^\\$ ")).forEach(type);
      }
    }
  }

  private static void apply(String diff, Path root) throws IOException {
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
