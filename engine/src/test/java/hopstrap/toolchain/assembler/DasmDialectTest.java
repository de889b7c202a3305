package hopstrap.toolchain.assembler;

import static hopstrap.toolchain.assembler.Assemblers.DASM;
import static hopstrap.toolchain.assembler.Assemblers.LISTED;
import static hopstrap.toolchain.assembler.Assemblers.assemble;
import static hopstrap.toolchain.assembler.Assemblers.dasm;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Dasm;
import hopstrap.toolchain.testing.TestHost;
import hopstrap.toolchain.testing.Translators;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The DASM dialect, with dasm itself as the judge of its bytes. */
class DasmDialectTest {
  @TempDir Path folder;

  @Test
  void everyDocumentedOpcodeAssembles() {
    assertThat(dasm(Opcodes.text())).isEqualTo(Opcodes.bytes());
  }

  @Test
  void dasmAgreesOnEveryOpcode() throws Exception {
    assertThat(Dasm.bytes(DASM + Opcodes.text(), folder))
        .isEqualTo(HexFormat.ofDelimiter(" ").parseHex(Opcodes.bytes()));
  }

  /** The folder below this one, {@code ours}, has what dasm cannot judge. */
  static List<Path> snapshotTests() {
    return TestHost.FILES.list(Checkout.ROOT.resolve("tests/assembler/dasm-dialect")).stream()
        .filter(file -> file.toString().endsWith(".asm"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("snapshotTests")
  void dasmAgreesOnEachSnapshotTest(Path file) throws Exception {
    assertThat(Dasm.bytes(Files.readString(file), folder))
        .isEqualTo(assemble(Checkout.source(file), LISTED).image().bytes());
  }

  @Test
  void theSymbolsAreThoseOfIncludedFilesTooButNoLocalOnes() {
    Path file = Checkout.ROOT.resolve("tests/assembler/dasm-dialect/ours/includes-nest.asm");
    assertThat(assemble(Checkout.source(file), LISTED).symbols())
        .containsOnly(entry("START", 0x1000), entry("TWO", 0x1003), entry("ONE", 0x100D));
  }

  static List<String> programsInC02() {
    return Catalog.carried().entries().stream()
        .filter(program -> program.source().matches("(c02|assembler|intcode)/.*"))
        .map(Catalog.Entry::path)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("programsInC02")
  void dasmGivesTheApprovedBinary(String program) throws Exception {
    Path approved = Checkout.ROOT.resolve("stage2-output");
    assertThat(approved.resolve(program + ".bin"))
        .hasBinaryContent(Dasm.bytes(Files.readString(approved.resolve(program + ".asm")), folder));
  }

  @Test
  void dasmReadsEveryStringThatTheC02CompilerWrites() throws Exception {
    String printable =
        IntStream.rangeClosed(' ', '~').mapToObj(Character::toString).collect(joining());
    String text = printable.replace("\\", "\\\\").replace("\"", "\\\"") + " /* */ ;' /*";
    Source source = Translators.source("t.c02", "#pragma origin $1000\nchar s = \"" + text + "\";");
    Source assembly = Translators.HOSTED.compile(source, LISTED);
    assertThat(Translators.SEED.compile(source, LISTED).text()).isEqualTo(assembly.text());
    assertThat(Dasm.bytes(assembly.text(), folder))
        .isEqualTo(assemble(assembly, LISTED).image().bytes())
        .containsSequence((printable + " /* */").getBytes(US_ASCII));
  }
}
