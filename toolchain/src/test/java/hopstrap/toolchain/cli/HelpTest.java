package hopstrap.toolchain.cli;

import static hopstrap.toolchain.testing.HopResult.hop;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
  private static CommandLine all() {
    return Hop.commandLine(Streams.ofProcess());
  }

  static Stream<String> commands() {
    return namesBelow(all());
  }

  private static Stream<String> namesBelow(CommandLine command) {
    return Stream.concat(
        Stream.of(command.getCommandSpec().qualifiedName()),
        command.getSubcommands().values().stream().flatMap(HelpTest::namesBelow));
  }

  /** The words after {@code hop}, up to any redirection. */
  private static String[] arguments(String line) {
    return Stream.of(line.strip().split(" +"))
        .skip(1)
        .takeWhile(word -> !word.equals(">"))
        .toArray(String[]::new);
  }

  @Test
  void aMistakeIsNotBuriedUnderTheOptions() {
    assertThat(hop("run").err().lines())
        .containsExactly("Missing required parameter: 'FILE'", "See hop run --help.");
    assertThat(hop("run", "t.c02", "--stast").err()).contains("--stats").hasLineCount(3);
    assertThat(hop("disk").err()).contains("Commands:", "convert");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandsHelpHasAnExampleThatItAccepts(String command) {
    HopResult help = hop((Object[]) arguments(command + " --help"));
    List<String> examples =
        help.out().lines().dropWhile(line -> !line.startsWith("Example")).skip(1).toList();

    assertThat(help.status()).isZero();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      assertThat(example + " ").startsWith("  " + command + " ");
      assertThat(all().parseArgs(arguments(example)).unmatched()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "hop deb, debug",
    "hop disk conv, convert",
    "hop run --memo, --memory-size",
    "hop run --machine te, teaching",
    "hop run ga, game.ghp"
  })
  void bashCompletes(String typed, String expected, @TempDir Path folder)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("script"), hop("completion").out());
    Files.createFile(folder.resolve("game.ghp"));
    String pressTab =
        """
        . ./script
        COMP_LINE=$1 COMP_WORDS=($1)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_hop
        echo "${COMPREPLY[@]}"
        """;
    Process bash =
        new ProcessBuilder("bash", "-c", pressTab, "bash", typed)
            .directory(folder.toFile())
            .start();

    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8)).isEqualTo(expected + "\n");
    assertThat(bash.waitFor()).isZero();
  }
}
