package hopstrap.toolchain.source;

import hopstrap.toolchain.io.HostFiles;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The languages, each known by the ending of its files. */
public enum Language {
  ASSEMBLY(".asm", "assembly"),
  GRASSHOPPER(".ghp", "GRASSHOPPER"),
  MICRO_PASCAL(".mpas", "Micro-Pascal"),
  INTCODE(".intcode", "intcode"),
  TEACHING(".sim", "teaching assembly"),
  C02(".c02", "C02"),
  SMALL(".small", "Small"),
  ECOM(".ecom", "Ecom");

  private final String ending;
  private final String title;

  Language(String ending, String title) {
    this.ending = ending;
    this.title = title;
  }

  public static Optional<Language> of(Path file) {
    String ending = HostFiles.ending(file);
    return Stream.of(values()).filter(language -> language.ending.equals(ending)).findFirst();
  }

  /** The language that a program of the catalog translates. A compiler bears its name. */
  public static Optional<Language> translatedBy(String program) {
    return Stream.of(values())
        .filter(language -> language != INTCODE)
        .filter(language -> program.equals(language.translator()))
        .findFirst();
  }

  public String title() {
    return title;
  }

  public String ending() {
    return ending;
  }

  /** Whether its programs are carried out by the Micro-Pascal machine, and not by a 6502. */
  public boolean isInterpreted() {
    return this == MICRO_PASCAL || this == INTCODE;
  }

  /** The endings, for a message. */
  public static String endings() {
    return Stream.of(values()).map(language -> language.ending).collect(Collectors.joining(" "));
  }

  private String translator() {
    return this == ASSEMBLY ? "assembler" : title.replace("-", "").toLowerCase(Locale.ROOT);
  }
}
