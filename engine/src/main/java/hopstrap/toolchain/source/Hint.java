package hopstrap.toolchain.source;

import hopstrap.toolchain.io.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Knows one way to go wrong in a language, and what to tell someone who has. */
@FunctionalInterface
public interface Hint {
  /**
   * What a hint may look at.
   *
   * @param files the source, and then each file that was included
   * @param library finds a file of the library by its name
   */
  record Scene(List<Source> files, Function<String, Optional<Source>> library) {}

  /** The words to add to an error, if it is of this kind. */
  Optional<String> on(Diagnostic error, Scene scene);

  /** For an error whose caret stands in a piece of its line that matches, or just after it. */
  static Hint at(String regex, String words) {
    return (error, scene) -> {
      int caret = error.column() - 1;
      return Text.matches(Pattern.compile(regex), Text.toAscii(error.origin().text()))
          .filter(piece -> piece.start() <= caret && caret <= piece.end())
          .findFirst()
          .map(piece -> words);
    };
  }

  /** This hint, for those errors alone in whose text the pattern is found. */
  default Hint when(String complaint) {
    return (error, scene) ->
        Pattern.compile(complaint).matcher(error.text()).find()
            ? on(error, scene)
            : Optional.empty();
  }
}
