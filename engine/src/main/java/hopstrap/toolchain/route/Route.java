package hopstrap.toolchain.route;

import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.format.Codec;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.language.Code;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Ready;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How a file gets to a machine.
 *
 * @param language that of a source; any other file is in a format
 */
public record Route(Path file, Optional<Language> language, Target target) {
  /**
   * The route of a file.
   *
   * @param chosen the user's machine; without it, the file tells
   * @throws Misuse if the file does not go with the machine
   */
  public static Route of(FileProvider files, Path file, Optional<Target> chosen) {
    Optional<Language> language = Sources.language(files, file);
    Target usual =
        language
            .flatMap(Target::home)
            .or(() -> Target.implied(file))
            .orElse(code(language).usualMachine());
    Route route = new Route(file, language, chosen.orElse(usual));
    language.ifPresentOrElse(route::requireSuits, route::requireRuns);
    return route;
  }

  /** What the machine is given. A file that is no source counts as 6502 code. */
  public Code code() {
    return code(language);
  }

  private static Code code(Optional<Language> language) {
    return language.map(Language::code).orElse(Code.ofBinaries());
  }

  /** Whether the program has a feature, on this machine. */
  public boolean has(Feature feature) {
    boolean own = language.filter(it -> it.definition().features().contains(feature)).isPresent();
    boolean ofCode = feature == code().needs() || code().features().contains(feature);
    return own || (ofCode && machineHas(code().needs()));
  }

  public boolean machineHas(Feature feature) {
    return target.platform().features().contains(feature);
  }

  /** Whether the machine's 6502 runs an interpreter of the program, and not the program itself. */
  public boolean isInterpreted() {
    return machineHas(Feature.PROCESSOR) && !has(Feature.PROCESSOR);
  }

  /** Whether the file is a disk that goes into the first drive. */
  public boolean boots() {
    return codec().boots();
  }

  /**
   * A file that is no source, as the machine takes it.
   *
   * @param load where a raw binary goes
   */
  public Ready ready(FileProvider files, OptionalInt load, OptionalInt start) {
    if (boots()) {
      return new Ready(Optional.empty(), setup -> target.platform().boot(file, setup));
    }
    String why = "A raw binary needs --load. A source's name ends in one of " + Language.endings();
    byte[] bytes = files.read(file);
    Program program = codec().decode(file, bytes, load).orElseThrow(() -> new Misuse(why));
    Ready ready = Ready.of(file, program, target, start);
    return start.isPresent() ? ready : ready.warning(file, codec().warnings(bytes));
  }

  private Codec codec() {
    return Format.toRead(file).codec();
  }

  private void requireSuits(Language source) {
    Target home = Target.home(source).orElse(target);
    if (home != target) {
      throw new Misuse("This language runs only on the " + home + " machine");
    }
    if (!machineHas(code().needs())) {
      throw new Misuse(code().refusal(target));
    }
  }

  private void requireRuns() {
    Target home = Format.toRead(file).home().orElse(target);
    if (home != target) {
      throw new Misuse(home.platform().refusal(target));
    }
  }
}
