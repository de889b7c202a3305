package hopstrap.toolchain.source;

import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.language.AssemblyLanguage;
import hopstrap.toolchain.language.C02Language;
import hopstrap.toolchain.language.Code;
import hopstrap.toolchain.language.Definition;
import hopstrap.toolchain.language.EcomLanguage;
import hopstrap.toolchain.language.GrasshopperLanguage;
import hopstrap.toolchain.language.IntcodeLanguage;
import hopstrap.toolchain.language.MicroPascalLanguage;
import hopstrap.toolchain.language.SmallLanguage;
import hopstrap.toolchain.language.TeachingLanguage;
import hopstrap.toolchain.platform.Feature;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The languages, each known by the ending of its files. All else about one is in its definition.
 */
@SuppressWarnings("ImmutableEnumChecker") // No definition has any state.
public enum Language {
  ASSEMBLY(new AssemblyLanguage()),
  GRASSHOPPER(new GrasshopperLanguage()),
  MICRO_PASCAL(new MicroPascalLanguage()),
  INTCODE(new IntcodeLanguage()),
  TEACHING(new TeachingLanguage()),
  C02(new C02Language()),
  SMALL(new SmallLanguage()),
  ECOM(new EcomLanguage());

  private final Definition definition;

  Language(Definition definition) {
    this.definition = definition;
  }

  public static Optional<Language> of(Path file) {
    String ending = FileNames.ending(file);
    return Stream.of(values()).filter(language -> language.ending().equals(ending)).findFirst();
  }

  /** The language that a program of the catalog translates. */
  public static Optional<Language> translatedBy(String program) {
    return Stream.of(values())
        .filter(language -> language.definition.tool().equals(Optional.of(program)))
        .findFirst();
  }

  /** The endings, for a message. */
  public static String endings() {
    return Stream.of(values()).map(Language::ending).collect(Collectors.joining(" "));
  }

  public Definition definition() {
    return definition;
  }

  /** The language that its programs are translated to, which may be itself. */
  public Code code() {
    return definition.code();
  }

  public String title() {
    return definition.title();
  }

  public String ending() {
    return definition.ending();
  }

  /** Whether its programs are carried out by the Micro-Pascal machine, and not by a 6502. */
  public boolean isInterpreted() {
    return code().needs() == Feature.INTCODE;
  }

  /** What to tell those who go wrong in it, in the order in which to try each. */
  public List<Hint> hints() {
    return definition.hints();
  }

  /** An error that a later tool has found in such a program, in the words of this language. */
  public Diagnostic reword(Diagnostic error) {
    return definition.reword(error);
  }
}
