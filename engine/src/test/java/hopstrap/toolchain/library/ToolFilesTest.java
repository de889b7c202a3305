package hopstrap.toolchain.library;

import static hopstrap.toolchain.library.ToolRig.lines;
import static hopstrap.toolchain.library.ToolRig.packed;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.DirectoryEntry;
import hopstrap.disk.DiskSize;
import hopstrap.disk.FileHeader;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Sectors;
import hopstrap.toolchain.osi.DiskName;
import hopstrap.toolchain.program.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The text inputs and the text output of tool.h02 on the OSI. */
class ToolFilesTest {
  /** Copies a text. A line that begins with a mark includes a file, and @ stands for its place. */
  private static final Program COPIER =
      ToolRig.build(
          """
          char name[63], c, i;
          void nest() {
            for (i = 0; inchr() <> #EOL; i++) name[i] = A;
            name[i] = 0;
            select (enter(c, &name)) {
              case #NOFILE: outln("no file");
              case #TODEEP: outln("too deep");
              default:
            }
          }
          void main() {
            ask(&name); open(&name);
            ask(&name); create(&name);
            tofile = 1;
            while (depth) {
              c = inchr();
              select (c) {
                case #EOT: if (!inchr()) leave();
                case '<', '"': nest();
                case '@': outs(&innam); out(':'); outdec(0, linehi, linelo);
                default: out(c);
              }
            }
            finish();
            outs("Done.");
          }
          """);

  /** Copies a text by rows, and ends each with a bar and the place of its last character. */
  private static final Program ROWS =
      ToolRig.build(
          """
          char name[15], last, i;
          void main() {
            ask(&name); open(&name);
            ask(&name); create(&name);
            tofile = 1;
            while (inrow()) {
              last = X;
              for (i = 0; i <> last; i++) out(page1[i]);
              if (page1[last] <> #EOL) out(A);
              out('|'); outdec(0, 0, last); outeol();
            }
            finish();
            outs("Done.");
          }
          """);

  private final ToolRig osi = new ToolRig(COPIER);

  private List<String> copy() {
    assertThat(osi.run("IN\nB:OUT\n")).endsWith("Done.");
    assertThat(osi.b.check()).isEmpty();
    return lines(osi.b, "OUT");
  }

  private List<String> copy(byte[] file) {
    osi.a.write("IN", file);
    return copy();
  }

  /** Lines that pack to exactly so many bytes, the header included. */
  private static List<String> textOf(int bytes) {
    List<String> lines = new ArrayList<>();
    int left = bytes - FileHeader.BYTES;
    for (; left > 100; left -= 50) {
      lines.add(("ab".repeat(24) + (char) ('c' + lines.size() % 20)).substring(2));
    }
    lines.add("ab".repeat(50).substring(0, left - 3));
    assertThat(packed(lines)).hasSize(bytes);
    return lines;
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 255, 256, 257, 3071, 3072, 3073, 6144, 65_535, 65_541, 65_542, 140_000})
  void aTextIsCopiedWhereverItEnds(int bytes) {
    List<String> text = textOf(bytes);
    assertThat(copy(packed(text))).isEqualTo(text);
    assertThat(osi.b.entry("OUT").tracks()).isEqualTo(Math.floorDiv(bytes + 3071, 3072));
  }

  @Test
  void anEmptyTextStaysEmpty() {
    assertThat(copy(packed())).isEmpty();
  }

  @Test
  void runsOfAnyLengthArePacked() {
    List<String> text = IntStream.of(0, 1, 2, 128, 129, 130, 700).mapToObj("x"::repeat).toList();
    assertThat(copy(packed(text))).isEqualTo(text);
    assertThat(FileHeader.unwrap(osi.b.read("OUT"))).hasSize(packed(text).length - 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 11, 13})
  void tracksMayHaveAnyLength(int pages) {
    List<String> text = textOf(pages < 11 ? 9000 : 70_000);
    byte[] file = packed(text);
    int size = pages * 256;
    int tracks = (file.length + size - 1) / size;
    file[4] = (byte) tracks;
    osi.a.reserve("IN", tracks);
    int first = osi.a.entry("IN").firstTrack();
    for (int i = 0; i < tracks; i++) {
      byte[] sector = Arrays.copyOfRange(file, i * size, (i + 1) * size);
      Sectors.writeTrack(osi.diskA, first + i, List.of(sector));
    }
    assertThat(copy()).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\r\r@", "a\n\n@\n", "a\r\n\r\n@\r\n"})
  void aPlainTextMayEndItsLinesInAnyWay(String text) {
    assertThat(copy(text.getBytes(US_ASCII))).containsExactly("a", "", "IN:3");
  }

  @Test
  void aPlainTextMayFillItsLastTrack() {
    String line = "ab".repeat(3072);
    assertThat(copy(line.getBytes(US_ASCII))).containsExactly(line);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRowIsALineOr256CharactersOfOne(boolean isPacked) {
    List<String> text = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (String pattern : List.of("abc", "x", "a\t\t\tb  ")) {
      for (int length : List.of(0, 1, 2, 254, 255, 256, 257, 511, 512, 700)) {
        String line = pattern.repeat(length).substring(0, length);
        text.add(line);
        for (int at = 0; at <= length; at += 256) {
          String row = line.substring(at, Math.min(length, at + 256));
          expected.add(row + "|" + Math.min(row.length(), 255));
        }
      }
    }
    ToolRig rig = new ToolRig(ROWS);
    rig.a.write("IN", isPacked ? packed(text) : String.join("\r\n", text).getBytes(US_ASCII));
    assertThat(rig.run("IN\nB:OUT\n")).endsWith("Done.");
    assertThat(lines(rig.b, "OUT")).isEqualTo(expected);
  }

  @Test
  void aLineHasTheEditorsNumberOrElseTheNext() {
    List<PackedSource.Line> text =
        IntStream.of(0, 10, 255, 0, 0x0D00).mapToObj(n -> new PackedSource.Line(n, "@")).toList();
    assertThat(copy(PackedSource.pack(DiskSize.EIGHT_INCH, text)))
        .containsExactly("IN:1", "IN:10", "IN:255", "IN:256", "IN:3328");
  }

  @ParameterizedTest
  @CsvSource({
    "stdio.h02, STDIOH",
    "stdiox.h02, STDOXH",
    "string.a02, STRNGA",
    "stringx.a02, STRGXA",
    "../my.lib/Big_table-2.C02, BIGE2C",
    "x.asm, XA"
  })
  void anIncludedFileIsFoundOnEitherDriveByItsShortName(String name, String onDisk) {
    assertThat(DiskName.of(name)).isEqualTo(onDisk);
    osi.b.write(onDisk, packed("in @"));
    assertThat(copy(packed("<" + name, "back in @")))
        .containsExactly("in " + onDisk + ":1", "back in IN:2");
  }

  @Test
  void anIncludedFileIsLookedForBesideItsSourceFirst() {
    osi.a.write("XH", packed("on A"));
    osi.b.write("XH", packed("on B"));
    osi.b.write("YH", packed("<x.h02"));
    assertThat(copy(packed("<y.h02", "<x.h02"))).containsExactly("on B", "on A");
  }

  @Test
  void anInputGoesOnInTheMiddleOfALaterTrack() {
    osi.a.write("XH", packed("x"));
    List<String> text = new ArrayList<>(textOf(5000));
    text.addAll(textOf(5000));
    text.add(80, "<x.h02");
    List<String> expected = new ArrayList<>(text);
    expected.set(80, "x");
    assertThat(copy(packed(text))).isEqualTo(expected);
  }

  @Test
  void theHeadStaysLoadedOnlyWhileMoreTracksAreToCome() {
    ToolRig rig =
        new ToolRig(
            ToolRig.build(
                """
                alias char drive = $C002;
                char name[15], i;
                void head() { if (drive:+) outs("down "); else outs("up "); }
                void track() { for (i = 0; i < 62; i++) inrow(); head(); }
                void main() {
                  open("IN"); head();
                  track();
                  ask(&name); head();
                  track();
                  enter('<', "x.h02"); track();
                  leave(); track();
                  outdec(0, linehi, linelo);
                  out(page1[46]);
                }
                """));
    List<String> text = textOf(4 * 3072);
    rig.a.write("IN", packed(text));
    rig.b.write("XH", packed(text.stream().map(String::toUpperCase).toList()));
    assertThat(rig.run("\n")).isEqualTo("up down \nup down down up 186" + text.get(185).charAt(46));
  }

  @Test
  void eightInputsCanBeOpen() {
    osi.a.write("XH", packed("<x.h02", "@"));
    assertThat(String.join(" ", copy(packed("<x.h02", "@"))))
        .isEqualTo("too deep " + "XH:2 ".repeat(7) + "IN:2");
  }

  @Test
  void theOperatorIsAskedUntilTheAnswerIsAFileOrNothing() {
    osi.a.write("IN", packed("<one.h02", "\"two.c02"));
    assertThat(osi.run("IN\nB:OUT\nWRONG\n"))
        .endsWith("IN: <one.h02> is in which file? WRONG\nIN: <one.h02> is in which file? ");
    osi.a.write("LATE", packed("@"));
    assertThat(osi.operator.type("late\n\n")).contains("IN: \"two.c02\" is in which file? \nDone.");
    assertThat(lines(osi.b, "OUT")).containsExactly("LATE:1", "no file");
  }

  @Test
  void aNameMayBeCorrectedOrBeATrack() {
    osi.b.write("IN", packed("@"));
    assertThat(osi.run("B:03\b2\nOUX\u007FT\n")).endsWith("Done.");
    assertThat(lines(osi.a, "OUT")).containsExactly("02:1");
  }

  @Test
  void anOutputGrowsAndKeepsTracksThatItDoesNotNeed() {
    osi.b.write("OUT", packed("old"));
    osi.b.write("NEXT", packed("kept"));
    assertThat(copy(packed(textOf(30_000)))).isEqualTo(textOf(30_000));
    assertThat(copy(packed("short"))).containsExactly("short");
    assertThat(osi.b.entry("OUT")).isEqualTo(new DirectoryEntry("OUT", 9, 18));
    assertThat(lines(osi.b, "NEXT")).containsExactly("kept");
  }

  @Test
  void anOutputMayFillTheDiskButNoMore() {
    osi.b.reserve("LOW", 6);
    osi.b.reserve("HIGH", 66);
    assertThat(copy(packed(textOf(6144)))).isEqualTo(textOf(6144));
    assertThat(osi.run("IN\nB:MORE\n")).endsWith("error: MORE: the disk is full");
    osi.a.write("IN", packed(textOf(6145)));
    assertThat(osi.run("IN\nB:OUT\n")).endsWith("error: OUT: the disk is full");
  }

  @Test
  void theSecondSectorOfTheDirectoryIsUsedUntilItIsFull() {
    IntStream.range(0, 61).forEach(i -> osi.b.reserve("F" + i, 1));
    assertThat(copy(packed("last"))).containsExactly("last");
    assertThat(osi.run("IN\nB:MORE\n")).endsWith("error: MORE: the directory is full");
  }

  @Test
  void aTextThatIsCutShortIsAnError() {
    osi.a.write("IN", Arrays.copyOf(packed(textOf(5000)), 3072));
    assertThat(osi.run("IN\nB:OUT\n")).endsWith("error: IN is shorter than its header says");
    assertThat(osi.b.list()).extracting(DirectoryEntry::name).doesNotContain("OUT");
  }

  @ParameterizedTest
  @CsvSource({
    "NONE, , NONE: there is no such file",
    "B:IN, , IN: there is no such file",
    "C:IN, , IN: its drive is not ready",
    "TOOLONG, , TOOLON... is too long for a name",
    "B:, , no file was named",
    "IN, IN, IN is the source",
    "IN, SYSTEM, SYSTEM belongs to the system",
    "IN, B:DIRECT, DIRECT belongs to the system",
    "IN, 20, 20: a name must begin with a letter",
    "IN, D:OUT, OUT: its drive is not ready"
  })
  void troubleIsReportedInWords(String input, String output, String message) {
    osi.a.write("IN", packed("kept"));
    String keys = input + "\n" + (output == null ? "" : output + "\n");
    assertThat(osi.run(keys)).isEqualTo(keys + "error: " + message);
    assertThat(lines(osi.a, "IN")).containsExactly("kept");
  }
}
