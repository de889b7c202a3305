package hopstrap.toolchain.library;

import static hopstrap.toolchain.library.LibraryRig.everyByte;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What fileio does alike on every machine with disks. A subclass adds what is its machine's own.
 */
abstract class FileIoTest {
  private static final LibraryRig RIG = LibraryRig.of("stdio fileio");

  /** Declarations. {@code show(&name)} prints a text, and then the error that ended it. */
  private static final String HELPERS =
      """
      void make() { f = fopen(#MWRITE, "T"); fputln(f, "one"); fputln(f, "two"); fclose(f); }
      void show() {
        g = fopen(#MREAD);
        while (!feof(g)) if (fgetc(g) = 10) putchr('/'); else putchr(A);
        prbyte(fclose(g));
      }
      """;

  private final Target target;
  private final String ending;

  @TempDir Path folder;
  Path first;
  Path second;

  FileIoTest(Target target, String ending) {
    this.target = target;
    this.ending = ending;
  }

  @BeforeEach
  void makeDisks() {
    first = folder.resolve("first" + ending);
    second = folder.resolve("second" + ending);
    disk("new", first);
    disk("new", second);
  }

  static String disk(Object... arguments) {
    HopResult result = HopResult.hop(ArrayUtils.insert(0, arguments, "disk"));
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }

  /** Runs statements with the two disks, which must be sound afterwards. */
  String run(String body) throws IOException {
    Path source = Files.writeString(folder.resolve("test.c02"), RIG.text(HELPERS, body));
    HopResult result =
        HopResult.hop(
            "run", source, "--stage0", "--machine", target, "--disk", first, "--disk", second);
    assertThat(result.status()).as(result.err()).isZero();
    disk("check", first);
    disk("check", second);
    return result.out();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          make(); show("T"); make(); show("t");                           | one/two/00one/two/00
          pair(fopen(#MWRITE, "E")); pair(fclose(1)); show("E");          | 0100000000
          f = fopen(#MWRITE, "T"); pair(fputc('a', f)); pair(fputs(f, "")); pair(fputs(f, "b\\r\\n")); pair(fputln(f, "c")); fclose(f); show("T"); | 6100000003000100ab/c/00
          make(); f = fopen(0, "T"); for (i = 0; i < 4; i++) { pair(fgets(f, &s)); puts(&s); } prbyte(ferror(f)); | 0300one0300two00FF00FF00
          f = fopen(#MWRITE, "T"); pair(fputln(f, &long)); fputs(f, &long); fputln(f, "y"); newlin(); fputln(f, ""); fclose(f); f = fopen(0, "T"); for (i = 0; i < 5; i++) pair(fgets(f, &s)); | 8000/800080000100000000FF
          make(); f = fopen(0, "T"); fseek(f, 0, 7); prbyte(feof(f)); pair(fgetc(f)); prbyte(feof(f)); pair(fgetc(f)); | 000A00FF00FF
          make(); f = fopen(0, "T"); prbyte(fseek(f, 0, 5)); putc(fgetc(f)); triple(ftell(f)); fseek(f, 0, 1); putc(fgetc(f)); prbyte(rewind(f)); putc(fgetc(f)); | 00w000006n00o
          make(); f = fopen(0, "T"); prbyte(fseek(f, 255, 255)); triple(ftell(f)); prbyte(fseek(f, 0, 9)); prbyte(fseek(f, 0, 8)); rewind(f); putc(fgetc(f)); | 00000008FF00o
          make(); f = fopen(#MAPPND, "T"); triple(ftell(f)); fputln(f, "3"); fclose(f); show("T"); | 000008one/two/3/00
          f = fopen(#MAPPND, "T"); fputln(f, "1"); fclose(f); show("T");  | 1/00
          f = fopen(#MWRITE, "T"); fputln(f, "1"); prbyte(fflush(f)); fputln(f, "2"); fclose(f); show("T"); | 001/2/00
          f = fopen($60, "B"); triple(fputw(f, 1, 2)); fputc(3, f); fclose(f); f = fopen(#TBNRY, "B"); pair(fgetc(f)); triple(fgetw(f)); prbyte(fgetw(f)); | 0001020200000301FF
          f = fopen($60, "B"); fsaddr(&long); pair(fwrite(0, f)); pair(fwrite(200, f)); fclose(f); f = fopen(#TBNRY, "B"); fsaddr(&s); pair(fread(0, f)); pair(fread(129, f)); putc(s[128]); pair(fread(255, f)); pair(fread(1, f)); | 0000C80000008100Z470000FF
          pair(fopen(0, "NONE")); pair(fopen(0, "")); pair(fopen(#MWRITE, "-A")); pair(fopen(0, &long)); | 0001000200020002
          pair(fopen(3, "T")); pair(fopen(31, "T")); pair(fopen($C0, "T"));  | 000300030008
          pair(fgetc(0)); pair(fputc(1, 1)); prbyte(fclose(5)); prbyte(feof(255)); prbyte(ferror(1)); triple(ftell(1)); | 0008010808080808FFFF
          make(); f = fopen(0, "T"); pair(fputs(f, "a")); prbyte(fflush(f)); putc(fgetc(f)); prbyte(fclose(f)); prbyte(fclose(f)); | 000808o0008
          f = fopen(#MWRITE, "T"); pair(fgets(f, &s)); prbyte(rewind(f)); prbyte(fclose(f)); | 00080800
          make(); for (i = 0; i < 5; i++) pair(fopen(0, "T")); fclose(2); pair(fopen(0, "T")); | 010002000300040000070200
          make(); fopen(0, "T"); fsinit(); prbyte(feof(1)); pair(fopen(0, "T")); | 080100
          make(); f = fopen(#MWRITE + 2, "T"); fputln(f, "2"); fclose(f); show("T"); putc(fgetc(fopen(2, "T"))); | one/two/002
          """)
  void aRoutineGives(String body, String printed) throws IOException {
    assertThat(run(body).replace('\n', '/')).isEqualTo(printed);
  }

  @Test
  void memoryIsSavedAndLoaded() throws IOException {
    String body =
        """
        alias char saved = $80F0; alias char moved = $9000;
        for (i = 0; i < 32; i++) saved[i] = i + 1;
        fsname("M"); prbyte(fload(0));
        fsaddr(&saved); prbyte(fsave(0, $80, $EF)); prbyte(fsave(0, $81, $10));
        fsaddr(&moved); triple(fload(#MRELCT)); prbyte(moved[31]);
        saved[0] = 0; triple(fload(#MABSLT)); prbyte(saved[0]);
        fsaddr(&saved); fsave(0, &saved); triple(fload(0));
        fclose(fopen($60, "M")); prbyte(fload(0));
        """;
    assertThat(run(body)).isEqualTo("01" + "0800" + "00902020" + "00811001" + "0080F0" + "FF");
  }

  @Test
  void aTextGoesBetweenTheHostAndAProgram() throws IOException {
    String text = "a\tb   c\n\n" + "~".repeat(300) + "\n" + "line\n".repeat(1500);
    disk("put", first, Files.writeString(folder.resolve("in.txt"), text), "IN", "--text");
    String body =
        """
        f = fopen(#MREAD, "IN");
        for (i = 0; i < 2; i++) {
          g = fopen(#MAPPND + 2, "OUT");
          rewind(f);
          while (!feof(f)) fputc(fgetc(f), g);
          prbyte(fclose(g));
        }
        """;
    assertThat(run(body)).isEqualTo("0000");
    assertThat(disk("get", second, "OUT")).isEqualTo(text + text);
  }

  @Test
  void aFileOfMoreThan64KKeepsEveryByte() throws IOException {
    String body =
        "f = fopen(#MWRITE | #TBNRY, \"BIG\"); fputc(7, f);"
            + everyByte("i", everyByte("j", "fputc(i + j, f);") + "if (i = 99) fflush(f);")
            + "triple(ftell(f)); prbyte(fclose(f)); f = fopen(#TBNRY, \"BIG\"); prbyte(fgetc(f));"
            + everyByte("i", everyByte("j", "if (fgetc(f) - i <> j) putc('!');"))
            + "prbyte(feof(f)); fseek(f, $80, 3); prbyte(fgetc(f));";
    assertThat(run(body)).isEqualTo("00FFFF" + "00" + "07" + "FF" + "82");
  }

  @Test
  void threeFilesGrowOnOneDiskAtOnce() throws IOException {
    String body =
        "fopen(#MWRITE, \"A\"); fopen(#MWRITE, \"B\"); fopen(#MWRITE, \"C\"); long[80] = 0;"
            + everyByte("i", "for (f = 1; f < 4; f++) { fputc('0' + f, f); fputln(f, &long); }")
            + "for (f = 1; f < 4; f++) prbyte(fclose(f));";
    assertThat(run(body)).isEqualTo("000000");
    for (int f = 1; f < 4; f++) {
      assertThat(disk("get", first, Character.toString('@' + f)))
          .isEqualTo((f + "x".repeat(80) + "\n").repeat(256));
    }
  }

  @Test
  void aFullDiskIsAnErrorUntilTheFileIsClosed() throws IOException {
    String body =
        """
        make(); f = fopen(#MWRITE, "ALL");
        while (!ferror(f)) fputln(f, &long);
        pair(fputc('a', f)); prbyte(fflush(f)); prbyte(fclose(f)); show("T");
        """;
    assertThat(run(body)).isEqualTo("61040404one/two/00");
  }
}
