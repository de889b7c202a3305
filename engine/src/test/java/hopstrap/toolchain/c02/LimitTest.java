package hopstrap.toolchain.c02;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.stage.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each limit of C02 in docs/limits.md, at the limit and one past it, from each compiler that has
 * it.
 */
class LimitTest {
  @TempDir Path folder;

  @Test
  void names() {
    limit(6, n -> "char " + "n".repeat(n) + ";", "at most six characters");
  }

  @Test
  void numbers() {
    limit(65535, n -> "alias char b = " + n + ";", "at most 65535");
  }

  @Test
  void strings() {
    limit(255, n -> "f(\"" + "s".repeat(n) + "\");", "at most 255 characters");
    limit(255, n -> "inline \"" + "s".repeat(n) + "\";", "at most 255 characters");
  }

  @Test
  void arrays() {
    limit(256, n -> "char r = {" + "1,\n".repeat(n - 1) + "1};", "at most 256 bytes");
    limit(256, n -> "char r = {1, \"" + "s".repeat(n - 2) + "\"};", "at most 256 bytes");
  }

  @Test
  void enums() {
    limit(256, n -> "enum {" + ".,".repeat(n - 1) + "LAST};", "at most 256 values");
  }

  @Test
  void pageZero() {
    limit(16, n -> "#pragma zeropage $F0\nzeropage char r[" + (n - 1) + "];", "has no room");
  }

  @Test
  void theTable() {
    limit(953, n -> each(n, i -> "char v" + i + ";\n"), "table of names");
    limit(52, n -> each(n, i -> "f(\"" + "s".repeat(255) + "\");\n"), "table of names");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (b) {|}",
        "if (b) b++; else {|}",
        "for (b = 0; b; b++) {|}",
        "do {|} while (b);",
        "select (b) { case 1:|default: }"
      })
  void nestedConstructs(String construct) {
    String[] ends = construct.split("\\|");
    limit(20, n -> "char b;" + ends[0].repeat(n) + ends[1].repeat(n), "at most 20 deep");
  }

  @Test
  void nestedCalls() {
    limit(20, n -> "f(".repeat(n) + ")".repeat(n) + ";", "at most 20 deep");
  }

  @Test
  void bitmasks() {
    limit(HOSTED, 8, n -> "bitmask {" + ".,".repeat(n - 1) + "LAST};", "at most 8 values");
  }

  @Test
  void structs() {
    limit(HOSTED, 256, n -> "struct s { char b, r[" + (n - 2) + "]; };", "at most 256 bytes");
    limit(HOSTED, 256, n -> "struct s { char r[" + (n - 3) + "]; int n; };", "at most 256 bytes");
    limit(HOSTED, 256, n -> "struct s {" + each(n, i -> "char m" + i + ";") + "};", "at most 256");
  }

  @Test
  void variablesInRam() {
    limit(HOSTED, 16, n -> "#pragma rambase $FFF0\nchar r[" + (n - 1) + "];", "runs past $FFFF");
  }

  @Test
  void nestedSubscripts() {
    limit(HOSTED, 4, n -> "char r[1]; A = " + "r[".repeat(n) + "0" + "]".repeat(n) + ";", "4 deep");
  }

  /** The 6502's stack, and the operands that wait, hold out with all the limits reached at once. */
  @Test
  void theDeepestNestingOfEveryKindAtOnce() throws IOException {
    String element = "r[1 + ".repeat(4) + "0" + "]".repeat(4);
    String innermost =
        "r[0], r[1], r[2] = f(" + "0 + r[f(".repeat(4) + "0, &b" + ")]".repeat(4) + ");";
    String deepest = "b = " + element + ";" + innermost;
    Files.writeString(folder.resolve("8.c02"), "if (b) {".repeat(8) + deepest + "}".repeat(8));
    for (int i = 2; i < 8; i++) {
      Files.writeString(folder.resolve(i + ".c02"), "#include \"" + (i + 1) + ".c02\"\n");
    }
    String text = "char b, r[2];\n#include \"" + folder.resolve("2.c02") + "\"\nf: return;";
    assertThat(Rig.verdict(HOSTED, Rig.source(text), Rig.NO_HEADER))
        .contains("  STX R+2\n  STY R+1\n  STA R\n")
        .endsWith("\nL_END\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aProgramOfSixHundredSymbolsIsCompiledOnEitherMachine(boolean onAtari) {
    String three = "#define K@ @\nchar v@ = #K@;\nvoid f@() { show(v@); }\n";
    String text =
        each(200, i -> three.replace("@", String.valueOf(i)))
            + "void main() {%s}".formatted(each(200, i -> "f" + i + "();\n"));
    assertThat(Rig.run(hosted(onAtari).compile(Rig.source(text), Rig.JOB)))
        .isEqualTo(each(200, "%02X "::formatted).strip());
  }

  @Test
  void theAtariHasTheSameTable() {
    limit(hosted(true), 953, n -> each(n, i -> "char v" + i + ";\n"), "table of names");
  }

  @Test
  void openFiles() throws IOException {
    for (int i = 2; i <= 9; i++) {
      String text = i < 9 ? "#include \"" + (i + 1) + ".c02\"\n" : "";
      Files.writeString(folder.resolve(i + ".c02"), text);
    }
    limit(8, n -> "#include \"" + folder.resolve(11 - n + ".c02") + "\"", "at most 8 files");
  }

  @Test
  void fileNames() {
    IntFunction<String> name = n -> "." + "/".repeat(n - 8) + "rig.h02";
    limit(63, n -> "#include <" + name.apply(n) + ">", "at most 63 characters");
  }

  @Test
  void aLineAndAChainOfElseIfsHaveNoLimit() {
    String line = "char b; main: b = 200;" + each(250, i -> "if (b = " + i + ") show(b); else ");
    assertThat(Rig.run(Rig.agreed(Rig.source(line + "; return;")))).isEqualTo("C8");
    assertThat(Rig.agreedVerdict(line + "c++;", Rig.JOB))
        .startsWith("t.c02:1:" + (line.length() + 1) + ": error: 'C' is not declared");
  }

  @Test
  void aTranslationLargerThanTwoDisksIsRefused() {
    String text = "char b;\n" + "b = b+b+b+b+b+b+b+b+b+b+b+b;\n".repeat(2400);
    assertThat(Rig.verdict(HOSTED, Rig.source(text), Rig.NO_HEADER))
        .isEqualTo("t.c02: error: its translation does not fit on two OSI disks");
  }

  private static void limit(int most, IntFunction<String> program, String refusal) {
    assertThat(Rig.agreedVerdict(program.apply(most), Rig.NO_HEADER)).endsWith("\nL_END\n");
    assertThat(Rig.agreedVerdict(program.apply(most + 1), Rig.NO_HEADER)).contains(refusal);
  }

  private static Tools hosted(boolean onAtari) {
    return new Hosted(Stage.carried(), target -> onAtari);
  }

  private static void limit(Tools tools, int most, IntFunction<String> program, String refusal) {
    IntFunction<String> verdict =
        n -> Rig.verdict(tools, Rig.source(program.apply(n)), Rig.NO_HEADER);
    assertThat(verdict.apply(most)).endsWith("\nL_END\n");
    assertThat(verdict.apply(most + 1)).contains(refusal);
  }

  private static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(joining());
  }
}
