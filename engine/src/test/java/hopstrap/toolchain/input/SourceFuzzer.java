package hopstrap.toolchain.input;

import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import java.util.List;

/**
 * Jazzer's way into the translators that are written in Java. An input is a language and a text.
 */
public final class SourceFuzzer {
  private static final List<Language> LANGUAGES = List.of(Language.values());

  private SourceFuzzer() {}

  /** Jazzer calls this first. */
  public static void fuzzerInitialize() {
    for (Language language : LANGUAGES) {
      Originals.sources(language).forEach(text -> Corpus.SOURCES.add(language.ordinal(), text));
    }
  }

  /** Jazzer calls this with each input. */
  public static void fuzzerTestOneInput(byte[] input) {
    Checks.java(source(input));
  }

  static Source source(byte[] input) {
    return Checks.source(Corpus.kind(input, LANGUAGES), Corpus.body(input));
  }
}
