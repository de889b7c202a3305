package hopstrap.disk;

import static hopstrap.disk.DiskSize.EIGHT_INCH;
import static hopstrap.disk.DiskSize.FIVE_INCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.disk.PackedSource.Line;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackedSourceTest {
  private static final HexFormat HEX = HexFormat.of();

  @Test
  void aFileIsAHeaderAndNumberedLinesWithTheirRunsPacked() {
    List<Line> lines = List.of(new Line(10, "A    BB"), new Line(0xFF0D, ""));
    assertThat(HEX.formatHex(PackedSource.pack(EIGHT_INCH, lines)))
        .isEqualTo("7e31893101" + "0a004120fd42ff0d" + "0dff0d");
    assertThat(PackedSource.pack(FIVE_INCH, lines)).startsWith(0x7E, 0x32, 0x89, 0x32);
  }

  @ParameterizedTest
  @CsvSource({"129, 2a80", "130, 2a802a", "131, 2a802aff"})
  void aLongRunStartsOver(int length, String packed) {
    byte[] file = PackedSource.pack(EIGHT_INCH, List.of(new Line(1, "*".repeat(length))));
    assertThat(HEX.formatHex(FileHeader.unwrap(file))).isEqualTo("0100" + packed + "0d");
  }

  @Test
  void oneCountMayFollowAnother() {
    assertThat(PackedSource.unpack(file("00002afffe0d"))).containsExactly(new Line(0, "****"));
  }

  @Property(tries = 300, seed = "1")
  void linesComeBackWhateverFollowsThem(@ForAll("sources") List<Line> lines) {
    byte[] file = PackedSource.pack(EIGHT_INCH, lines);
    byte[] onDisk = Samples.noise(file.length + 300, file.length);
    System.arraycopy(file, 0, onDisk, 0, file.length);
    assertThat(PackedSource.isSource(onDisk)).isTrue();
    assertThat(PackedSource.unpack(onDisk)).isEqualTo(lines);
  }

  @Provide
  Arbitrary<List<Line>> sources() {
    Arbitrary<String> run =
        Combinators.combine(
                Arbitraries.chars().range(' ', '\177').with('\t'),
                Arbitraries.of(1, 1, 1, 2, 3, 128, 129, 130, 400))
            .as((c, count) -> String.valueOf(c).repeat(count));
    Arbitrary<String> text = run.list().ofMaxSize(6).map(runs -> String.join("", runs));
    Arbitrary<Integer> number =
        Arbitraries.oneOf(Arbitraries.integers().between(0, 0xFFFF), Arbitraries.of(13, 0x0D0D));
    return Combinators.combine(number, text).as(Line::new).list().ofMaxSize(8);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3067, 3068, 65_535, 65_536, 65_537, 131_072, 208_891})
  void theTrackCountGivesTheLengthWhenTheEndAddressWraps(int length) {
    byte[] contents = Samples.noise(length, 1);
    for (int pagesPerTrack : new int[] {8, 11, 12, 13}) {
      int tracks = (length + FileHeader.BYTES - 1) / (pagesPerTrack * 256) + 1;
      if (tracks <= (pagesPerTrack == 8 ? FIVE_INCH : EIGHT_INCH).tracks()) {
        byte[] file = Arrays.copyOf(FileHeader.wrap(EIGHT_INCH, contents), 300_000);
        file[4] = (byte) tracks;
        assertThat(FileHeader.unwrap(file)).isEqualTo(contents);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "010041, 'line 1: the file ends before the line does'",
    "01000d02, 'line 2: the file ends before the line does'",
    "0100ff0d, 'line 1: the byte $FF is not text'",
    "010041000d, 'line 1: the byte $00 is not text'"
  })
  void otherContentsAreNoSource(String contents, String message) {
    assertThat(PackedSource.isSource(file(contents))).isFalse();
    assertThatThrownBy(() -> PackedSource.unpack(file(contents))).hasMessage(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "7e31", "0000000000", "0000000001", "7e31813101", "7e317e31ff"})
  void norIsAFileWithoutAFittingHeader(String file) {
    assertThat(PackedSource.isSource(HEX.parseHex(file))).isFalse();
  }

  @Test
  void whatTheFormatCannotHoldIsRefused() {
    assertThatThrownBy(() -> PackedSource.pack(EIGHT_INCH, List.of(new Line(7, "\u00E9"))))
        .hasMessage("line 7: U+00E9 cannot be stored");
    List<Line> tooMany = PackedSource.number(Collections.nCopies(65_536, ""));
    assertThatThrownBy(() -> PackedSource.pack(EIGHT_INCH, tooMany))
        .hasMessage("line 65536: line numbers end at 65535");
  }

  private static byte[] file(String contents) {
    return FileHeader.wrap(EIGHT_INCH, HEX.parseHex(contents));
  }
}
