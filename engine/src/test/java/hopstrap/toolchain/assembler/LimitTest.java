package hopstrap.toolchain.assembler;

import static hopstrap.toolchain.assembler.Assemblers.DASM;
import static hopstrap.toolchain.assembler.Assemblers.assemble;
import static hopstrap.toolchain.assembler.Assemblers.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit of the assembler in docs/limits.md, at it and one past it. */
class LimitTest {
  private static final Job JOB = Job.of(Target.BARE);

  @Test
  void names() {
    IntFunction<String> names = n -> "*=0\n" + lines(n, i -> "N" + i + "=" + i) + ".WORD N2499,N7";
    check(2500, names, "C3 09 07 00", "the table of names is full");
  }

  @Test
  void theAtariHasTheSameTable() {
    Job atari = Job.of(Target.ATARI);
    IntFunction<String> names = n -> "*=0\n" + lines(n, i -> "N" + i + "=" + i) + ".WORD N2499";
    assertThat(result(names.apply(2500), atari)).isEqualTo("C3 09");
    assertThat(result(names.apply(2501), atari)).endsWith("the table of names is full");
  }

  @Test
  void codeEndsWithMemory() {
    check(16, n -> "*=$FFF0\n" + "NOP\n".repeat(n), "EA", "past $FFFF");
  }

  @Test
  void aLongNameTakesAnEntryForEachThreeCharactersPastTheSixth() {
    IntFunction<String> names =
        n -> DASM + lines(n, i -> "N%05dabc=%d".formatted(i, i)) + " WORD N01249abc";
    check(1250, names, "E1 04", "the table of names is full");
  }

  @Test
  void theLengthOfAName() {
    check(32, n -> DASM + "N".repeat(n) + " NOP", "EA", "the name is too long");
  }

  @Test
  void theLengthOfALineBeforeItsComment() {
    IntFunction<String> line = n -> "*=0\n" + " ".repeat(n - 3) + "NOP";
    check(254, line, "EA", "the line is too long");
    assertThat(result("*=0\nNOP ;" + "x".repeat(5000), JOB)).isEqualTo("EA");
  }

  @Test
  void nesting() {
    IntFunction<String> nested = n -> DASM + " BYTE " + "[".repeat(n) + 7 + "]".repeat(n);
    check(12, nested, "07", "the expression is nested too deeply");
  }

  @Test
  void branches() {
    check(4096, n -> "*=0\n" + "BNE *\n".repeat(n), "D0 FE", "there are more than 4096 branches");
  }

  @Test
  void origins() {
    IntFunction<String> origins = n -> lines(n, i -> "*=" + 2 * i + "\nNOP");
    check(255, origins, "EA | EA", "more than 255 origins have code");
  }

  @Test
  void subroutines() {
    IntFunction<String> many = n -> DASM + " SUBROUTINE\n".repeat(n) + ".L BNE .L";
    check(4095, many, "D0 FE", "there are more than 4095 subroutines");
  }

  @Test
  void openFiles(@TempDir Path folder) throws IOException {
    for (int i = 0; i < 9; i++) {
      String body = i == 8 ? " NOP" : " INCLUDE \"" + (i + 1) + ".asm\"";
      Files.writeString(folder.resolve(i + ".asm"), DASM + body);
    }
    assertThat(assemble(Checkout.source(folder.resolve("1.asm")), JOB).image().bytes()).hasSize(1);
    assertThatThrownBy(() -> assemble(Checkout.source(folder.resolve("0.asm")), JOB))
        .hasMessageContaining("7.asm:3:10: error: files are included too deeply");
  }

  @Test
  void aSourceMayBeLongerThanADisk() {
    String padding = lines(2500, i -> "; %0100d".formatted(i));
    assertThat(result("*=0\nJMP L\n" + padding + "L NOP", JOB)).isEqualTo("4C 03 00 EA");
    assertThat(result("*=0\n" + padding + "JMP L", JOB)).startsWith("2502:5: 'L' is");
  }

  private static void check(int limit, IntFunction<String> source, String bytes, String error) {
    assertThat(result(source.apply(limit), JOB)).endsWith(bytes);
    assertThat(result(source.apply(limit + 1), JOB)).endsWith(error);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }
}
