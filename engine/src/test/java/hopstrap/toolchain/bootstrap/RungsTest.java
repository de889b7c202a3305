package hopstrap.toolchain.bootstrap;

import static hopstrap.toolchain.testing.Translators.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.inspect.ToolProfiler;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Translators;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each translator outgrows its seed, with no Java edited. The tour does it for GRASSHOPPER. */
class RungsTest {
  private static final String GIVES =
      """
      #include <system.h02>
      char star() { give '*'; }
      void main() { putchr(star()); }
      """;

  @Test
  void c02LearnsAKeyWordAndUsesItAndThenAnother() {
    Copy copy = new Copy(Copy.ATARI);
    addSynonym(copy, "KGIVE", "GIVE", "KRETRN");
    copy.approve();

    copy.edit("c02/statements.c02", "case ';': return;", "case ';': give;");
    assertThatThrownBy(copy::reachFixedPoint)
        .hasMessageContainingAll(
            "statements.c02:",
            "is the first to build atari/c02",
            "The approved c02 accepts it",
            "Run `hop freeze c02`");
    String table = copy.text(Catalog.TABLE);
    assertThatThrownBy(() -> copy.freeze("c02")).hasMessageContaining("Take out the uses");
    assertThat(copy.text(Catalog.TABLE)).isEqualTo(table);

    copy.edit("c02/statements.c02", "case ';': give;", "case ';': return;");
    String first = copy.freeze("c02").rung();
    copy.edit("c02/statements.c02", "case ';': return;", "case ';': give;");
    copy.edit("lib/atari/running.c02", "void quit() {", "void unused() { give; }\nvoid quit() {");
    addSynonym(copy, "KLEAP", "LEAP", "KGOTO");
    String second = copy.freeze("c02").rung();
    copy.edit("c02/statements.c02", "goto dost;", "leap dost;");

    List<Built> built = copy.approve();

    assertThat(built).hasSize(2).allMatch(it -> it.history().firstBuilder().startsWith(second));
    assertThat(built.get(0).history().rungs()).endsWith(first, second);
    assertThat(copy.text("stage2-output/atari/c02.asm")).contains("leap dost;", "give;");
    Program program = copy.approved().build(source("t.c02", GIVES), Job.of(Target.ATARI));
    assertThat(Translators.run(program, Target.ATARI, "")).isEqualTo("*");
    assertThat(copy.bootstrap().verify()).hasSize(2);
  }

  /** Gives C02 another word for one of its statements. */
  private static void addSynonym(Copy copy, String token, String word, String meaning) {
    copy.edit("c02/tokens.c02", "KSWTCH,", "KSWTCH, " + token + ",");
    copy.edit("c02/tokens.c02", "\"SWITCH\",", "\"SWITCH\", \"" + word + "\",");
    copy.edit(
        "c02/statements.c02", "case #" + meaning + ":", "case #" + meaning + ", #" + token + ":");
  }

  @Test
  void theAssemblerLearnsADirectiveForItsOwnLibrary() {
    Copy copy = new Copy(Copy.ATARI);
    copy.edit("assembler/parser.c02", "DALIGN,", "DALIGN, DDATA,");
    copy.edit("assembler/parser.c02", " ALIGN ", " ALIGN DATA ");
    copy.edit("assembler/dasmline.c02", "or A = #DDB or", "or A = #DDB or A = #DDATA or");
    String assembler = copy.freeze("assembler").rung();
    copy.edit("lib/atari/os.a02", "A_THIS: DC 0", "A_THIS: DATA 0");

    assertThat(copy.approve())
        .hasSize(2)
        .allMatch(it -> it.history().firstBuilder().endsWith(assembler));

    // A rung of the compiler has that one for its parent, and then the two share the work.
    Freezer.Frozen compiler = copy.freeze("c02");
    assertThat(compiler.adopted())
        .extracting(Catalog.Entry::parentage)
        .containsOnly(compiler.rung() + "+" + assembler);
    copy.reachFixedPoint();
    assertThat(copy.bootstrap().objection()).isEmpty();

    // The debugger knows the tool's names, although the seed cannot assemble its text.
    Stage stage = ((Hosted) copy.approved()).stage();
    ToolProfiler profiler = new ToolProfiler(stage);
    copy.approved()
        .assemble(source("t.asm", " *=$4000\n RTS"), Job.of(Target.ATARI).onCycles(profiler));
    assertThat(profiler.reports().get(0)).contains("INROW");
  }

  @Test
  void smallLearnsANewBlank() {
    Copy copy = new Copy(Copy.ATARI + " atari/small atari/ecom");
    copy.edit(
        "small/scanner.small",
        "elif ch=9 then",
        "elif ch='~' then next=next+1 per\n    elif ch=9 then");
    // Ecom is above the seed, and has that at once.
    copy.edit("ecom/driver.small", "  runtime;", "~ runtime;");
    String rung = copy.freeze("small").rung();
    copy.edit("small/driver.small", "close(2);", "~ close(2);");

    List<Built> built = copy.reachFixedPoint();

    assertThat(Copy.history(built, "atari/small").firstBuilder()).startsWith(rung);
    assertThat(Copy.history(built, "atari/ecom").firstBuilder()).isEqualTo("small");
  }

  @Test
  void microPascalLearnsOneToo() {
    Copy copy = new Copy(Copy.ATARI + " atari/linker intcode/micropascal");
    copy.edit(
        "micropascal/scanner.mpas",
        "'=' : token := tEq;",
        "'=' : token := tEq;  '~' : token := 0;");
    copy.edit("micropascal/scanner.mpas", "';', '(', ')', ','", "'~', ';', '(', ')', ','");
    String rung = copy.freeze("micropascal").rung();
    copy.edit("micropascal/scanner.mpas", "  lastLine := tokenLine;", "~ lastLine := tokenLine;");

    assertThat(Copy.history(copy.reachFixedPoint(), "intcode/micropascal").firstBuilder())
        .isEqualTo(rung);
  }

  @Test
  void theDosMayUseWhatARungKnowsOnceThatHasAnOlderDosToRunOn() {
    Copy copy = new Copy(Copy.OSI);
    copy.edit("grasshopper/tokens.ghp", "array KEYLST() = (", "array KEYLST() = (GOSUB, \"call\",");
    Freezer.Frozen compiler = copy.freeze("grasshopper");
    assertThat(compiler.adopted())
        .extracting(Catalog.Entry::path)
        .containsExactly("osi/grasshopper");
    assertThat(copy.freeze("dos").adopted())
        .extracting(Catalog.Entry::path)
        .containsExactly("osi/dos");
    copy.edit("dos/prompt.ghp", "gosub OBEY;", "call OBEY;");

    // Nothing of this is approved, so the edited DOS has to come up the ladder.
    assertThat(copy.edited().system().program(Target.OSI, "dos").image().bytes())
        .isEqualTo(Stage.carried().program(Target.OSI, "dos").image().bytes());
    assertThat(Copy.history(copy.reachFixedPoint(), "osi/dos").firstBuilder())
        .startsWith(compiler.rung());
    assertThatThrownBy(() -> copy.freeze("dos")).hasMessageContaining("dos has its rung");
  }

  @Test
  void aRungIsTextAndATableOfTheFirstReleaseGainsItsColumn() {
    Copy copy = new Copy("");
    copy.write(
        Catalog.TABLE,
        """
        # Mine.\r
        # machine  program      address  source\r
        atari      small        $2000    small/my small.parts\r
        atari ecom $2000 ecom/ecom.parts\r
        """);
    copy.write(
        "stage1-sources/small/my small.parts", copy.text("stage1-sources/small/small.parts"));
    copy.write("stage1-sources/rungs/small.1/small/my small.parts", "somebody's work");

    Freezer.Frozen frozen = copy.freeze("small");

    assertThat(copy.text(Catalog.TABLE))
        .isEqualTo(
            """
            # Mine.
            # machine  program  parent   address  source
            atari      small    small.2  $2000    small/my small.parts
            atari      ecom     small.2  $2000    ecom/ecom.parts

            # The rungs, which `hop freeze` has added. They are built only to be parents.
            atari      small.2  seed     $2000    rungs/small.2/small/my small.parts
            """);
    assertThat(copy.files.list(frozen.folder().resolve("small")))
        .hasSize(frozen.files())
        .allMatch(file -> FileNames.ending(file).matches("\\.small|\\.parts"));
    assertThatThrownBy(() -> copy.freeze("small")).hasMessageEndingWith("the rung small.2 already");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ecom | ecom is built above the seed",
        "nope | 'nope' is no translator in the table of programs. These can be frozen: c02, assembler, small"
      },
      quoteCharacter = '"')
  void onlyAParentCanBeFrozen(String name, String why) {
    Copy copy = new Copy(Copy.ATARI + " atari/small atari/ecom");

    assertThatThrownBy(() -> copy.freeze(name)).hasMessageContaining(why);
  }
}
