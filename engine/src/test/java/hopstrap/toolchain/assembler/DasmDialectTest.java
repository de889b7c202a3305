package hopstrap.toolchain.assembler;

import static hopstrap.toolchain.assembler.Assemblers.DASM;
import static hopstrap.toolchain.assembler.Assemblers.LISTED;
import static hopstrap.toolchain.assembler.Assemblers.assemble;
import static hopstrap.toolchain.assembler.Assemblers.dasm;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.toolchain.program.Listing;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Dasm;
import hopstrap.toolchain.testing.Snapshots;
import hopstrap.toolchain.testing.Translators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The DASM dialect. Each case is put to our two assemblers, and to dasm itself. */
class DasmDialectTest {
  private static final String CASES =
      """
       DC 1,$1f,%101,017,"a;b"\\ DC.B 'A\\ DC.W 1,$1234 => 01 1F 05 0F 61 3B 62 41 01 00 34 12
       BYTE 1\\ .byte 2\\ WORD 4\\ .word 5               => 01 02 04 00 05 00
       HEX 01 a0FF 7e                                   => 01 A0 FF 7E
       DS 2\\ DS 2,$EA\\ DS.W 1,$1234\\ DS 0             => 00 00 EA EA 34 12
       NOP\\L ALIGN 4\\ ALIGN 4\\ WORD L\\ ALIGN 8,7      => EA 00 00 00 04 10 07 07
       BYTE 2+3*4,[2+3]*4,(9-2)%4,7/2,-7/2              => 0E 14 03 03 FD
       BYTE 1|6&3,5^1|2,1<<2+1,$F0>>4,~1&$FF,-1         => 03 06 08 0F FE FF
      L LDA #<L\\ LDX #>L\\ LDY #>[L+$100]\\ LDA #>L+1    => A9 00 A2 10 A0 11 A9 11
      A EQU 5\\B = A+1\\C: NOP\\ WORD B,C,.,*            => EA 06 00 00 10 01 10 01 10
      long_name_1 NOP\\long_name_2 JMP long_name_2      => EA 4C 01 10
      case NOP\\CASE WORD case,CASE                     => EA 00 10 01 10
       lda.w 5\\ LDA.Z 5\\ sta.w 5,x\\ ldx.b 5,Y         => AD 05 00 A5 05 9D 05 00 B6 05
       LDA Z\\ LDA Z,Y\\ LDA [Z+1]*2\\Z = 5              => A5 05 B9 05 00 A5 0C
      .L BNE .L\\ SUBROUTINE\\ BNE .L\\.L NOP            => D0 FE D0 00 EA
      F SUBROUTINE\\.1 JMP .1\\G SUBROUTINE g\\.1 JMP .1  => 4C 00 10 4C 03 10
       SEG.U vars\\ ORG $80\\V DS 2\\W DS 1\\ SEG code\\ ORG $1000\\ LDA W => A5 82
       NOP\\ END\\ not read                              => EA
      """;

  @TempDir Path folder;

  static Stream<Arguments> cases() {
    return Stream.concat(
        Stream.of(Arguments.of(Opcodes.text(), Opcodes.bytes())),
        CASES.lines().map(row -> Arguments.of((Object[]) row.split(" +=> "))));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void assembles(String source, String bytes) {
    assertThat(dasm(source)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void dasmAgrees(String source, String bytes) throws Exception {
    assertThat(Dasm.bytes(DASM + source.replace('\\', '\n'), folder))
        .isEqualTo(HexFormat.ofDelimiter(" ").parseHex(bytes));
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

  @Test
  void dbAndDwAreKnownToo() {
    assertThat(dasm(" DB 1\\ DW 2")).isEqualTo("01 02 00");
  }

  @Test
  void endsubroutineLeadsBackToTheOutermostNames() {
    assertThat(dasm(".L NOP\\ SUBROUTINE\\.L JMP .L\\ ENDSUBROUTINE\\ JMP .L"))
        .isEqualTo("EA 4C 01 10 4C 00 10");
  }

  @Test
  void includedFilesNestAndAreListed() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    Files.writeString(folder.resolve("sub/one.a02"), " INCLUDE \"two.a02\"\nONE LDA TWO\n");
    Files.writeString(folder.resolve("sub/two.a02"), "TWO DC \"long text\",0\n END\n no\n");
    Path main = folder.resolve("main.asm");
    Files.writeString(main, DASM + "; top\n\nSTART JMP ONE\n INCLUDE \"sub/one.a02\"\n.X RTS\n");
    Program program = assemble(Checkout.source(main), LISTED);
    Snapshots.verify("listing", Listing.of(program) + Listing.symbols(program));
  }

  @ParameterizedTest
  @ValueSource(strings = {" LDA NONE", " LDA #256", " ?"})
  void anErrorInAnIncludedFileNamesThatFile(String line) throws IOException {
    Files.writeString(folder.resolve("part.a02"), " NOP\n" + line + "\n");
    Path main = Files.writeString(folder.resolve("main.asm"), DASM + " INCLUDE \"part.a02\"\n");
    assertThatThrownBy(() -> assemble(Checkout.source(main), LISTED))
        .hasMessageStartingWith(folder.resolve("part.a02") + ":2:");
  }
}
