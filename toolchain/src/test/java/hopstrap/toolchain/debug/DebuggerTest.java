package hopstrap.toolchain.debug;

import static hopstrap.toolchain.testing.HopResult.hop;
import static hopstrap.toolchain.testing.HopResult.hopTyping;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import hopstrap.toolchain.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DebuggerTest {
  private static final Path EXAMPLES = Checkout.ROOT.resolve("examples");

  private static final String COUNTING =
      """
             *= $400
             LDX #3
      AGAIN  JSR BUMP
             DEX
             BNE AGAIN
             BRK
      ; Counts in the last byte of the table.
      BUMP   PHA
             INC TABLE+2
             PLA
             RTS
      TABLE  .BYTE 1,2,3
      ROOM   *= *+2
      SP     .BYTE 1
      """;

  @TempDir Path folder;

  /** Debugs a file under commands that are separated by semicolons. */
  private HopResult debug(Path file, String commands, Object... options) {
    Object[] line = Stream.concat(Stream.of("debug", file), Stream.of(options)).toArray();
    HopResult result = hopTyping(commands.replace("; ", "\n"), line);
    String above = file.getParent() + "/";
    return new HopResult(
        result.status(), result.out().replace(above, ""), result.err().replace(above, ""));
  }

  private HopResult bare(String text, String commands) throws IOException {
    Path file = Files.writeString(folder.resolve("x.asm"), text);
    return debug(file, commands, "--stage0", "--machine=bare", "--max-cycles=10000");
  }

  /** What the last of some commands printed. */
  private static String last(HopResult result) {
    assertThat(result.err()).isEmpty();
    return result
        .out()
        .substring(result.out().indexOf('\n', result.out().lastIndexOf("(hop)")) + 1);
  }

  private String counting(String commands) throws IOException {
    return last(bare(COUNTING, commands));
  }

  @Test
  void anIntOfC02OrOfItsLibraryIsOneNumber() throws IOException {
    String text =
        """
        #include <system.h02>
        #include <intlib.h02>
        int n;
        void main() {
          n = 1000;
          iacc(n);
          n++;
        }
        """;
    Path file = Files.writeString(folder.resolve("x.c02"), text);
    assertThat(debug(file, "next 2; print n; print intacc; set n = 300; print n").out())
        .containsSubsequence("print n", "1000", "print intacc", "1000", "print n", "300");
  }

  @Test
  void theMapShowsTheDosThatAProgramIsKeptOutOf() throws IOException {
    Path above = Files.writeString(folder.resolve("above.asm"), "*=$1CFC\n RTS\n");
    Path within = Files.writeString(folder.resolve("within.asm"), "*=$1CFB\n RTS\n");

    assertThat(last(debug(above, "map", "--machine=atari"))).contains("0700-1CFB  the DOS\n");
    assertThat(debug(within, "map", "--machine=atari").err()).contains("$0700-$1CFB holds the DOS");
  }

  @Test
  void theExampleSession() {
    HopResult result =
        debug(EXAMPLES.resolve("hanoi.ghp"), "", "-x", EXAMPLES.resolve("hanoi.debug"));

    assertThat(result.status()).isZero();
    Snapshots.verify("hanoi", result.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "step; step | x.asm:8: BUMP   PHA",
        "next; next | x.asm:4: DEX",
        "nexti 2 | => 0405  CA        DEX",
        "stepi 3 | => 040A  EE 11 04  INC $0411",
        "step 3; finish | x.asm:4: DEX",
        "until :6; print TABLE[2] | TABLE[2] ($0411) = $06 6",
        "break :7 | Breakpoint 1 at $0409 BUMP (x.asm:8)",
        "break x.asm:9; next 9 | x.asm:9: INC TABLE+2",
        "break bump; c; c; print x | x = $02 2",
        "break BUMP if x < 2; c; print x | x = $01 1",
        "break BUMP if TABLE+2 != 3; c; print x | x = $02 2",
        "break BUMP; delete 1; c | The program has finished, after 91 cycles.",
        "break BUMP; c; c; restart; c; print TABLE[2] | TABLE[2] ($0411) = $03 3",
        "watch TABLE; break | Watchpoint 1 on TABLE, 3 bytes",
        "watch ROOM | Watchpoint 1 on ROOM, 2 bytes",
        "watch TABLE 2; c | The program has finished, after 91 cycles.",
        "step; set x = 1; c | The program has finished, after 31 cycles.",
        "set pc = BUMP+1; step | x.asm:10: PLA",
        "set TABLE = -1 | TABLE ($040F) = $FF 255",
        "print TABLE[SP] | TABLE[SP] ($0410) = $02 2",
        "print .sp | .sp = $FD 253",
        "step; print TABLE+x-%10 | TABLE+x-%10 ($0410) = $02 2"
      })
  void aCommandDoesWhatItSays(String commands, String lastLine) throws IOException {
    assertThat(counting(commands)).endsWith(lastLine + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "fly | there is no command 'fly'; try help",
        "print | the form is: print CELL",
        "continue 3 | the form is: continue",
        "print NONE | 'NONE' is not declared",
        "print TABLE+ | 'TABLE+' is not a value",
        "print $G | '$G' is not a number",
        "print 99999999999 | '99999999999' is not a number",
        "memory $10000 | '$10000' does not fit in 16 bits",
        "memory x | 'x' is a register, and has no address",
        "step 0 | '0' is 0, and must be from 1 to 65535",
        "set x = 256 | '256' is 256, and must be from -128 to 255",
        "set x | the form is: set CELL = VALUE",
        "break BUMP if x | the form is: break [PLACE [if CELL = VALUE]]",
        "break y.asm:1 | the program has no code from a file 'y.asm'",
        "break :12 | x.asm has no code from line 12 on",
        "delete 1 | there is no breakpoint or watchpoint 1",
        "finish | no call is open",
        "list $9000 | that code has no source; disassemble shows it",
        "c; step | the program has finished; restart begins it again"
      })
  void aMistakeEndsAScriptWithItsPlace(String commands, String message) throws IOException {
    HopResult result = bare(COUNTING, commands + "; registers");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .startsWith("(standard input):")
        .contains(":1: error: " + message + "\n");
    assertThat(result.out()).doesNotContain("PC=");
  }

  @Test
  void aWatchpointNamesTheChangeAndItsCause() throws IOException {
    assertThat(counting("watch TABLE; continue"))
        .isEqualTo(
            """
            Watchpoint 1: TABLE+2 was $03 and is $04, set at $040A BUMP+1 (x.asm:9)
            x.asm:10: PLA
            """);
  }

  @Test
  void dataOnTheStackDoesNotMisleadTheBacktrace() throws IOException {
    assertThat(counting("until :9; backtrace"))
        .isEqualTo("#0  $040A BUMP+1 (x.asm:9)\n#1  $0402 AGAIN (x.asm:3)\n");
  }

  @Test
  void aLoopOnOneLineIsSteppedAndRunsOutOfCycles() throws IOException {
    String loop = " *=$400\nLOOP JMP LOOP\n";

    assertThat(last(bare(loop, "step 2; registers"))).endsWith("cycles: 6\n");
    assertThat(bare(loop, "continue").status()).isEqualTo(3);
  }

  @Test
  void aNumberOfTwoBytesIsOneCell() throws IOException {
    String program =
        """
        ;#int SUM
               *= $400
               INC COUNT+1
               INC SUM+1
        LAST   BRK
        COUNT  .WORD 744
        PAIR   .BYTE 1,2
        SUM    = $10
        LOW    = SUM
        """;
    String commands =
        "set sum = 300; break LAST if sum > 555; c; print count; print sum; print low;"
            + " print count[0]; print pair; set count = -1; watch sum";

    assertThat(bare(program, commands).out())
        .containsSubsequence(
            "sum ($0010) = $012C 300\n",
            "Breakpoint 1\n",
            "count ($0406) = $03E8 1000\n",
            "sum ($0010) = $022C 556\n",
            "low ($0010) = $2C 44 ','\n",
            "count[0] ($0406) = $E8 232\n",
            "0408  01 02 ",
            "count ($0406) = $FFFF 65535\n",
            ", 2 bytes\n");
  }

  @Test
  void aFaultLeavesTheMachineToBeLookedAt() throws IOException {
    HopResult result = bare(" *=$400\n LDA #7\n .BYTE 2\n", "continue; print a");

    assertThat(result.out()).contains("Fault: the processor jammed").endsWith("a = $07 7\n");
  }

  @Test
  void aBinaryIsSteppedByInstructions() throws IOException {
    Path file = Files.write(folder.resolve("x.prg"), HexFormat.of().parseHex("0040A90160"));

    assertThat(debug(file, "step").out())
        .isEqualTo(
            "In $4000\n"
                + "=> 4000  A9 01     LDA #$01\n"
                + "(hop) step\n"
                + "In $4002\n"
                + "=> 4002  60        RTS\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"osi", "bare", "atari"})
  void aStepThatWaitsForAKeyGoesOnAfterIt(String machine) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("x.c02"),
            """
            #include <system.h02>
            #include <stdio.h02>
            char line[128], length;
            void main() {
              length = gets(&line);
              putln(&line);
            }
            """);
    HopResult result =
        debug(file, "next; type hop; next; print length; step", "--stage0", "--machine", machine);

    assertThat(result.out())
        .startsWith("x.c02:5: ")
        .containsSubsequence(
            "The program waits for a key",
            "Called from x.c02:5: length = gets(&line);",
            "x.c02:6: putln(&line);",
            " = $03 3",
            "hop\nx.c02:7: }");
  }

  @Test
  void aDiskBootsUnderTheNamesOfOurRomAndDos() throws IOException {
    Path disk = folder.resolve("x.os8");
    hop("build", EXAMPLES.resolve("hello.ghp"), "--stage0", "-o", disk);
    Path keys = Files.writeString(folder.resolve("keys"), "DIR\n");

    assertThat(debug(disk, "c; break PROMPT; type; c", "--input", keys).out())
        .containsSubsequence("A*DIR", "The program waits", "Breakpoint 1\nIn PROMPT");
  }
}
