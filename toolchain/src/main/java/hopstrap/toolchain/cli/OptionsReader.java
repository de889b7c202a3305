package hopstrap.toolchain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.disk.Disk;
import hopstrap.machine.Console;
import hopstrap.machine.Noise;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.route.Route;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.snapshot.Extra;
import hopstrap.toolchain.snapshot.Options;
import hopstrap.toolchain.snapshot.OptionsFile;
import hopstrap.toolchain.snapshot.TestCase;
import hopstrap.toolchain.stage.Stage;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Reads {@code .options} files with the parser of {@code hop run}, so that they mean the same. */
public final class OptionsReader implements Options.Reader {
  /** Those that write a file, talk to the user, or choose the tools. */
  private static final List<String> REFUSED =
      List.of(
          "--listing",
          "--symbols",
          "--trace",
          "--profile",
          "--profile-tools",
          "--stats",
          "--watch",
          "--help",
          "--stage0",
          "--tools",
          "--edited",
          "--root");

  private record Parsed(RunCommand run, TestOptions test, ParseResult matched) {}

  private final List<String> forAll;

  /** By their words. Many tests have the same ones, and describing a command takes time. */
  private final Map<List<String>, Parsed> known = new ConcurrentHashMap<>();

  public OptionsReader() {
    this(List.of());
  }

  /** A reader that puts some words after those of every test. */
  OptionsReader(List<String> forAll) {
    this.forAll = forAll;
  }

  @Override
  public Options read(TestCase test) {
    List<String> words = new ArrayList<>();
    test.defaults().forEach(file -> words.addAll(standalone(file)));
    List<String> own = test.own().map(this::standalone).orElse(List.of());
    words.addAll(own);
    words.addAll(forAll);
    return new Given(parse(words), parse(own).run());
  }

  /** The options of a file, with paths that no longer depend on where it lies. */
  private List<String> standalone(OptionsFile file) {
    List<String> words = new ArrayList<>();
    try {
      for (OptionSpec option : parse(file.words()).matched().matchedOptionsSet()) {
        String name = option.longestName();
        if (REFUSED.contains(name)) {
          throw Failure.of(file.file(), name + " is not for a single test");
        }
        boolean isPath = option.auxiliaryTypes()[0] == Path.class;
        for (String value : option.originalStringValues()) {
          words.add(name + "=" + (isPath ? file.resolve(value) : value));
        }
      }
    } catch (ParameterException misuse) {
      throw Failure.of(file.file(), String.valueOf(misuse.getMessage()));
    }
    return words;
  }

  private Parsed parse(List<String> words) {
    return known.computeIfAbsent(List.copyOf(words), OptionsReader::parseAnew);
  }

  private static Parsed parseAnew(List<String> words) {
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    RunCommand run =
        new RunCommand(new Streams(InputStream.nullInputStream(), nowhere, nowhere, false));
    run.maxCycles = Options.USUAL_CYCLES;
    TestOptions test = new TestOptions();
    ParseResult matched =
        new CommandLine(run)
            .addMixin("test", test)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOverwrittenOptionsAllowed(true)
            .parseArgs(Stream.concat(Stream.of("PROGRAM"), words.stream()).toArray(String[]::new));
    return new Parsed(run, test, matched);
  }

  /**
   * The options of one test.
   *
   * @param own those of its own file. Only they must suit it, since a folder's go for any language
   */
  private record Given(Parsed all, RunCommand own) implements Options {
    @Override
    public Goal goal() {
      return all.test().goal();
    }

    @Override
    public Set<Extra> extras() {
      return all.test().extras;
    }

    @Override
    public List<String> variables() {
      return all.test().variables;
    }

    @Override
    public List<Path> texts() {
      return all.test().texts;
    }

    @Override
    public void check(Route route) {
      own.checkMachine(route);
      own.checkRunOptions(route);
      if (route.language().isPresent()) {
        own.checkTranslation(route);
      }
      all.run().fittings.check();
    }

    @Override
    public Optional<Target> machine() {
      return all.run().machine();
    }

    @Override
    public Job job(Route route) {
      return all.run().job(route);
    }

    @Override
    public List<Path> searched() {
      return all.run().searched();
    }

    @Override
    public List<Path> disks() {
      return all.run().disks;
    }

    @Override
    public Optional<Path> cards() {
      return all.run().fittings.cards();
    }

    @Override
    public OptionalInt load() {
      return HexAddress.optional(all.run().load);
    }

    @Override
    public OptionalInt start() {
      return HexAddress.optional(all.run().start);
    }

    @Override
    public long maxCycles() {
      return all.run().maxCycles;
    }

    @Override
    public Optional<Noise> noise() {
      return all.run().noise();
    }

    @Override
    public Setup setup(
        Console console,
        List<Disk> disks,
        List<FileStore> drives,
        Stage system,
        FileProvider files) {
      return all.run()
          .setup(console, disks, drives, system, files)
          .with(all.run().fittings.read(files));
    }
  }
}
