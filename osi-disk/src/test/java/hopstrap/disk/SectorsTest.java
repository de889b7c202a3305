package hopstrap.disk;

import static hopstrap.disk.DiskSize.EIGHT_INCH;
import static hopstrap.disk.DiskSize.FIVE_INCH;
import static hopstrap.disk.Samples.bits;
import static hopstrap.disk.Samples.pages;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.disk.TrackFormat.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SectorsTest {
  private final Disk disk = new Disk(EIGHT_INCH);

  @Test
  void aByteIsAStartBitDataFromBitZeroEvenParityAndAStopBit() {
    Sectors.writeTrack(disk, 1, List.of());
    int start = Frames.read(disk, 1).position(0);
    StringBuilder line = new StringBuilder();
    for (int i = -1; i < 22; i++) {
      line.append(disk.track(1).bit(start + i) ? 1 : 0);
    }
    assertThat(line).hasToString("1" + "0" + "11000010" + "11" + "0" + "11101010" + "11");
  }

  @Test
  void aTrackHasItsNumberInBcdAndMarksAroundEachSector() {
    Sectors.writeTrack(disk, 76, List.of(new byte[] {7}));
    assertThat(HexFormat.of().formatHex(Frames.read(disk, 76).bytes()))
        .isEqualTo("43577658" + "760101" + "07" + "00".repeat(255) + "4753");
  }

  @Test
  void theBootTrackHasItsAddressHighByteFirst() {
    Sectors.writeBootTrack(disk, 0x2201, new byte[257]);
    assertThat(Frames.read(disk, 0).bytes()).startsWith(0x22, 0x01, 2).hasSize(3 + 512);
  }

  @Test
  void aSectorMayGrowShrinkOrFollowTheLast() {
    Sectors.writeTrack(disk, 1, List.of(pages(12, 1)));
    Sectors.write(disk, 1, 1, pages(2, 2));
    Sectors.write(disk, 1, 2, pages(1, 3));
    Sectors.write(disk, 1, 1, pages(5, 4));
    assertThat(new TrackReading(disk, 1).sectors()).containsExactly(pages(5, 4), pages(1, 3));
  }

  @Test
  void aSectorIsRewrittenBesideADamagedOne() {
    Sectors.writeTrack(disk, 1, List.of(pages(1, 1), pages(1, 2)));
    Samples.flip(disk, 1, 20);
    Sectors.write(disk, 1, 2, pages(1, 3));
    assertThat(Sectors.read(disk, 1, 2)).isEqualTo(pages(1, 3));
    assertThatThrownBy(() -> Sectors.read(disk, 1, 1))
        .hasMessage("track 1, sector 1: 1 byte has a parity or framing error");
  }

  @Test
  void theLargestLayoutsFit() {
    Sectors.writeTrack(disk, 1, List.of(pages(13, 1)));
    Sectors.writeTrack(disk, 2, Collections.nCopies(12, pages(1, 2)));
    assertThat(Sectors.read(disk, 1, 1)).isEqualTo(pages(13, 1));
    assertThat(Sectors.read(disk, 2, 12)).isEqualTo(pages(1, 2));
  }

  @Test
  void aRefusedWriteChangesNothing() {
    Sectors.writeTrack(disk, 1, List.of(pages(12, 1)));
    byte[] before = bits(disk);
    assertThatThrownBy(() -> Sectors.write(disk, 1, 2, pages(2, 1))).hasMessageContaining("fit");
    assertThatThrownBy(() -> Sectors.write(disk, 1, 3, pages(1, 1)))
        .hasMessage("track 1, sector 3: the next sector is 2");
    assertThatThrownBy(() -> Sectors.write(disk, 1, 1, pages(14, 1)))
        .hasMessage("track 1: a sector has 1 to 13 pages, not 14");
    assertThatThrownBy(() -> Sectors.write(disk, 0, 1, pages(1, 1))).hasMessageContaining("boot");
    assertThatThrownBy(() -> Sectors.write(disk, 77, 1, pages(1, 1)))
        .hasMessage("there is no track 77: the tracks are 0 to 76");
    assertThatThrownBy(() -> Sectors.writeBootTrack(new Disk(FIVE_INCH), 0, pages(9, 1)))
        .hasMessageContaining("fit");
    assertThat(bits(disk)).isEqualTo(before);
  }

  @Test
  void theTailOfALongerSectorIsNoFault() {
    Sectors.writeTrack(disk, 1, List.of(pages(12, 1)));
    byte[] shorter = TrackFormat.sector(1, pages(2, 2));
    Frames.write(disk.track(1), Frames.read(disk, 1).position(4), shorter, 0, shorter.length);
    assertThat(new TrackReading(disk, 1).sectors()).containsExactly(pages(2, 2));
  }

  /**
   * OS-65D does not watch the index while it writes, so a slow machine's last sector crosses it.
   */
  @Property(tries = 200, seed = "12")
  void theLastOfTwelveSectorsMayRunAcrossTheIndex(
      @ForAll @IntRange(min = -12, max = 870) int bitsAfterIndex, @ForAll boolean ones) {
    Disk full = Volume.format(EIGHT_INCH);
    List<byte[]> expected = new ArrayList<>(Collections.nCopies(11, pages(1, 1)));
    Sectors.writeTrack(full, 20, expected);
    byte[] last = pages(1, bitsAfterIndex);
    if (ones) {
      Arrays.fill(last, (byte) 0xFF);
    }
    byte[] sector = TrackFormat.sector(12, last);
    Track laid = new Disk(EIGHT_INCH).track(0);
    int length = Frames.write(laid, 0, sector, 0, sector.length);
    int turn = EIGHT_INCH.bitsPerTurn();
    for (int i = 0; i < length; i++) {
      full.track(20).setBit((turn + bitsAfterIndex - length + i) % turn, laid.bit(i));
    }
    assertThat(new Volume(full).check()).isEmpty();
    assertThat(Sectors.read(full, 20, 12)).isEqualTo(last);

    expected.add(pages(1, 2));
    Sectors.write(full, 20, 12, pages(1, 2));
    Disk copy = DiskImage.decode(DiskImage.encode(full, DiskImage.Format.BYTE_STREAM));
    assertThat(new TrackReading(full, 20).sectors()).containsExactlyElementsOf(expected);
    assertThat(new TrackReading(copy, 20).sectors()).containsExactlyElementsOf(expected);
  }

  /** The delay loop of a real machine runs a little faster or slower against its disk. */
  @Property(tries = 100, seed = "1")
  void sectorsSurviveBlindRewritesByOs65d(
      @ForAll DiskSize size,
      @ForAll @Size(3) List<@IntRange(min = 1, max = 2) Integer> lengths,
      @ForAll @Size(min = 1, max = 6) List<@IntRange(min = 1, max = 3) Integer> rewrites,
      @ForAll @IntRange(min = 98, max = 118) int cyclesPerLoop) {
    Disk target = new Disk(size);
    List<byte[]> expected = new ArrayList<>();
    lengths.forEach(length -> expected.add(pages(length, expected.size())));
    Sectors.writeTrack(target, 8, expected);
    int seed = 100;
    for (int sector : rewrites) {
      expected.set(sector - 1, pages(lengths.get(sector - 1), seed++));
      rewriteBlind(target, sector, expected.get(sector - 1), cyclesPerLoop);
      assertThat(new TrackReading(target, 8).sectors()).containsExactlyElementsOf(expected);
    }
  }

  /** Wipes all that passes while the write or the erase current is on, then sends the sector. */
  private static void rewriteBlind(Disk disk, int sector, byte[] data, int cyclesPerLoop) {
    Frames frames = Frames.read(disk, 8);
    List<Span> spans = TrackFormat.findSectors(frames.bytes(), TrackFormat.HEADER_BYTES);
    int pagesBefore = sector == 1 ? 1 : spans.get(sector - 2).pages();
    int lastRead = sector == 1 ? TrackFormat.HEADER_BYTES - 1 : spans.get(sector - 2).end() - 1;
    int loop = cyclesPerLoop / disk.size().cyclesPerBit();
    byte[] bytes = TrackFormat.sector(sector, data);

    int on = frames.position(lastRead) + Frames.BITS + 8 * pagesBefore * loop;
    int start = on + (2 + 8 * pagesBefore) * loop;
    int off = start + bytes.length * Frames.BITS + (6 * data.length / DiskSize.PAGE + 5) * loop;
    for (int position = on; position < off; position++) {
      disk.track(8).setBit(position, true);
    }
    Frames.write(disk.track(8), start, bytes, 0, bytes.length);
  }
}
