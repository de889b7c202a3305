package hopstrap.toolchain.source;

import hopstrap.toolchain.io.HostFiles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The languages, each known by the ending of its files. */
public enum Language {
  ASSEMBLY(".asm"),
  GRASSHOPPER(".ghp"),
  MICRO_PASCAL(".mpas"),
  INTCODE(".intcode"),
  TEACHING(".sim"),
  C02(".c02"),
  SMALL(".small"),
  ECOM(".ecom");

  private final String ending;

  Language(String ending) {
    this.ending = ending;
  }

  public static Optional<Language> of(Path file) {
    String ending = HostFiles.ending(file);
    return Stream.of(values()).filter(language -> language.ending.equals(ending)).findFirst();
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
}
