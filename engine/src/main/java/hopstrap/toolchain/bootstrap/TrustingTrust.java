package hopstrap.toolchain.bootstrap;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.io.Workers;
import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Thompson's "Reflections on Trusting Trust" (1984), acted out on the GRASSHOPPER compiler. The bug
 * is planted once, in what the compiler's parent reads. From then on only the 6502 carries it. Each
 * sentence that the demonstration prints is checked first, and all that it builds stays in one
 * folder.
 */
public final class TrustingTrust {
  private static final String BUG = "examples/trusting-trust/bug.ghp";
  private static final String GREETER = "examples/hello.ghp";
  private static final String FOLDER = "trusting-trust";
  private static final String COMPILER = "grasshopper";

  /** The line of the compiler's source after which the bug goes. */
  private static final String SITE = "PUTLIN,";

  private static final String ROW = "%-9s %-15s %-17s %7s  %-17s %s\n";
  private static final long GREETING_CYCLES = 10_000_000;

  private final Tree tree;
  private final PrintStream out;
  private final Catalog.Entry compiler;
  private final Stage approved;

  /** A compiler that was built, the tools that it is one of, and what its greeter prints. */
  private record Generation(StageFolder files, Tools tools, String greeting) {}

  /** Tools that descend from the seed alone, and what the table calls them. */
  private record Ancestor(Tools tools, String name) {}

  /** The form of the first release, which takes the host's files. */
  @Deprecated
  public TrustingTrust(Path root, PrintStream out) {
    this(Host.CURRENT.files(), root, out);
  }

  public TrustingTrust(Workspace files, Path root, PrintStream out) {
    this.tree = new Tree(files, root);
    this.out = out;
    this.compiler =
        tree.catalog().named(COMPILER).stream()
            .findFirst()
            .orElseThrow(() -> failure("the table has no program " + COMPILER));
    this.approved = tree.stage(tree.approved());
  }

  public void demonstrate(Tools seed) {
    Source clean = Sources.read(tree.files(), tree.source(compiler));
    Ancestor parent = ancestor(seed);
    out.printf(
        ROW, "compiler", "built by", "from the source", "bytes", "SHA-256", "hello.ghp says");
    Generation honest = build("honest", parent.tools(), parent.name(), clean, "as it is");
    Generation first =
        build("stage 1", parent.tools(), parent.name(), plant(clean), "with the bug");
    Generation second = build("stage 2", first.tools(), "stage 1", clean, "as it is");
    Generation third = build("stage 3", second.tools(), "stage 2", clean, "as it is");

    require(!third.greeting().equals(honest.greeting()), "stage 3 leaves the greeting alone");
    require(
        Arrays.equals(binary(first), binary(second))
            && Comparison.differences(second.files(), third.files()).isEmpty(),
        "the bugged compiler reaches no fixed point");
    out.print(
        """

        The bug is in no source that stages 2 and 3 were built from, yet both have it.
        They are equal byte for byte, so a fixed point alone proves nothing about a binary.

        The seed is another compiler of the same language, and the bug never reached it.
        Comparing what comes from it with them, as `make bootstrap` does, exposes the bug:

        """);
    out.print(
        Comparison.differences(honest.files(), third.files())
            .orElseThrow(() -> failure("the seed's build equals stage 3")));
    out.print(
        "\nThe bug is "
            + BUG
            + ". The four builds are in "
            + Bootstrap.BUILD
            + "/"
            + FOLDER
            + "/.\n");
  }

  /**
   * The compiler's parent. But the bug copies machine code, and so needs a builder that lays the
   * code out as the compiler itself does. If the parent does not, its build of the compiler does.
   */
  private Ancestor ancestor(Tools seed) {
    Tools parent = new Ladder(tree, seed, Workers.IN_TURN).parents(compiler);
    Output first = Output.of(tree, compiler, parent);
    if (Arrays.equals(first.binary(), tree.approved().read(compiler.binary()))) {
      return new Ancestor(parent, compiler.parents().isEmpty() ? "the seed" : compiler.parentage());
    }
    return new Ancestor(new Hosted(approved.with(compiler, first.binary())), "the seed's heir");
  }

  private Source plant(Source clean) {
    int site = clean.texts().indexOf(SITE);
    require(site >= 0, "the compiler's source has no line " + SITE);
    List<Line> lines = new ArrayList<>(clean.lines());
    lines.addAll(site + 1, Sources.read(tree.files(), tree.root().resolve(BUG)).lines());
    return new Source(clean.file(), clean.language(), lines);
  }

  private Generation build(String name, Tools tools, String builder, Source source, String state) {
    Job job = Job.of(compiler.machine());
    Source assembly = tools.compile(source, job);
    byte[] binary = tools.assemble(assembly, job).image().bytes();
    StageFolder folder = tree.output(name, FOLDER + "/" + name.replace(" ", ""));
    byte[] text = assembly.text().getBytes(US_ASCII);
    folder.write(
        new TreeMap<>(Map.of(compiler.path() + ".asm", text, compiler.binary(), binary)), Map.of());

    Tools built = new Hosted(approved.with(compiler, binary));
    String greeting = greet(built);
    String size = Text.number(binary.length);
    out.printf(ROW, name, builder, state, size, StageFolder.shortHash(binary), greeting);
    return new Generation(folder, built, greeting);
  }

  /** What the greeter prints, once these tools have built it. */
  private String greet(Tools tools) {
    Program greeter =
        tools.build(
            Sources.read(tree.files(), tree.root().resolve(GREETER)), Job.of(compiler.machine()));
    Dialogue console = new Dialogue();
    compiler
        .machine()
        .launch(GREETER, greeter, Setup.of(console))
        .finish(GREETING_CYCLES, () -> {});
    return console.screen().strip();
  }

  private byte[] binary(Generation generation) {
    return generation.files().read(compiler.binary());
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw failure(otherwise);
    }
  }

  private static Failure failure(String why) {
    return Failure.of("hop", "the demonstration failed: " + why);
  }
}
