package hopstrap.toolchain.snapshot;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.Text;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The words of an {@code .options} file. Blanks part them, quotes keep blanks in one, and a word
 * that begins with {@code #} begins a comment.
 */
public record OptionsFile(Path file, List<String> words) {
  static final String ENDING = ".options";

  /** The name of the file whose options go for all the tests in and below its folder. */
  static final String DEFAULTS = "defaults" + ENDING;

  private static final Pattern WORD = Pattern.compile("#.*|(?:\"[^\"]*\"|'[^']*'|\\S)+");
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1");

  static OptionsFile read(FileProvider files, Path file) {
    List<String> words =
        Text.lines(files.read(file)).stream()
            .flatMap(line -> Text.matches(WORD, line))
            .map(MatchResult::group)
            .filter(word -> !word.startsWith("#"))
            .map(word -> QUOTED.matcher(word).replaceAll("$2"))
            .toList();
    return new OptionsFile(file, words);
  }

  /** A file that these words name, by its path from their own folder. */
  public Path resolve(String name) {
    try {
      return FileNames.shortest(file.resolveSibling(name));
    } catch (InvalidPathException e) {
      throw Failure.of(file, "'" + name + "' cannot be the name of a file");
    }
  }

  /** The program that the first word names, unless that is an option. */
  Optional<Path> program() {
    return words.stream().findFirst().filter(word -> !word.startsWith("-")).map(this::resolve);
  }

  OptionsFile withoutProgram() {
    return new OptionsFile(file, words.subList(1, words.size()));
  }
}
