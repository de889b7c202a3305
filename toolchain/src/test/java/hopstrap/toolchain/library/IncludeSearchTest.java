package hopstrap.toolchain.library;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import hopstrap.toolchain.testing.Translators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How {@code hop} finds included files for both C02 compilers, and points into them. */
class IncludeSearchTest {
  @TempDir Path folder;

  private Path write(String name, String... lines) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, List.of(lines));
  }

  /** The result of a command, which must be the same with the seed. */
  private static HopResult hop(Object... arguments) {
    List<Object> seeded = new ArrayList<>(List.of(arguments));
    seeded.add("--stage0");
    HopResult result = HopResult.hop(arguments);
    assertThat(result).isEqualTo(HopResult.hop(seeded.toArray()));
    return result;
  }

  @Test
  void quotesLookBesideTheSourceAndThenEachFolderInTurn() throws IOException {
    Path main =
        write(
            "main.c02",
            "#include <system.h02>",
            "main:",
            "#include \"a.c02\"",
            "#include <a.c02>",
            "#include \"b.c02\"",
            "#include <stdio.h02>",
            "goto exit;");
    write("a.c02", "putchr('1');");
    write("one/a.c02", "putchr('2');");
    write("two/a.c02", "putchr('x');");
    write("two/b.c02", "#include \"a.c02\"");
    write("two/stdio.h02");
    write("two/stdio.a02", " LDA #$33", " JSR PUTCHR");
    assertThat(hop("run", main, "-I", folder.resolve("one"), "-I" + folder.resolve("two")))
        .isEqualTo(new HopResult(0, "12x3", ""));
  }

  @Test
  void aHeaderInAFolderBringsTheAssemblyFileBesideIt() throws IOException {
    write("sub/star.h02", "void star();");
    write("sub/star.a02", "STAR LDA #$2A", " JMP PUTCHR");
    Path main = write("main.c02", "#include \"sub/star.h02\"", "void main() { star(); }");
    assertThat(hop("run", main, "--header", "system", "--machine", "bare"))
        .isEqualTo(new HopResult(0, "*", ""));
  }

  @Test
  void aHeaderOptionLeavesTheLinesTheirNumbers() throws IOException {
    Path main = write("main.c02", "main:", "  nope = 1;");
    assertThat(hop("compile", main, "--header", "system.h02").err()).startsWith(main + ":2:3: ");
    assertThat(hop("compile", main, "--header", "none").err())
        .startsWith("--header:1:10: error: cannot find none.h02");
  }

  @Test
  void errorsPointIntoTheIncludedFile() throws IOException {
    Path main = write("main.c02", "#include <system.h02>", "#include \"part.c02\"", "main:");
    Path part = write("part.c02", "", "#include \"none.h02\"");
    assertThat(hop("compile", main).err()).startsWith(part + ":2:10: error: cannot find none.h02");
    write("part.c02", "", "", "#include \"bad.a02\"");
    Path bad = write("bad.a02", ";#end", "  LDA NOPE");
    assertThat(hop("run", main).err()).startsWith(bad + ":2:7: error: ");
  }

  @Test
  void bothCompilersGiveEachLineTheSameOrigin() throws IOException {
    write("part.c02", "char v = 1;", "void f() {", "  putstr(\"f\");", "}");
    Source main =
        Checkout.source(
            write("main.c02", "#include <system.h02>", "#include \"part.c02\"", "main: f();"));
    Job job = Job.of(Target.OSI);
    assertThat(Translators.HOSTED.compile(main, job))
        .isEqualTo(Translators.SEED.compile(main, job));
  }

  @Test
  void moreFilesThanADiskHoldsCanBeIncluded() throws IOException {
    write("dot.c02", "putchr('.');");
    Path main = write("main.c02", "main:", "#include \"dot.c02\"\n".repeat(70), "goto exit;");
    assertThat(hop("run", main, "--header", "system").out()).isEqualTo(".".repeat(70));
  }

  @Test
  void misplacedOptionsAreRefused() throws IOException {
    Path main = write("main.c02", "char b;");
    assertThat(hop("compile", main, "-I", main))
        .isEqualTo(new HopResult(1, "", main + ": error: -I needs a folder, and this is none\n"));
    assertThat(hop("compile", write("main.asm", " NOP"), "--header", "system").status())
        .isEqualTo(2);
  }
}
