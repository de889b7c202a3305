package hopstrap.disk;

import static hopstrap.disk.DiskSize.EIGHT_INCH;
import static hopstrap.disk.DiskSize.FIVE_INCH;
import static hopstrap.disk.Samples.bits;
import static hopstrap.disk.Samples.pages;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.disk.DiskImage.Format;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DiskImageTest {
  private static final byte[] FILE = pages(30, 1);

  @ParameterizedTest
  @CsvSource({"EIGHT_INCH, 1, 414208, 295680", "FIVE_INCH, 0, 133376, 92160"})
  void imagesHaveTheirKnownHeaderAndLength(DiskSize size, int type, int bits, int bytes) {
    Disk disk = sample(size);
    assertThat(bits(disk)).startsWith("OSIDISKBITSTREAM".getBytes(US_ASCII)).hasSize(bits);
    assertThat(Arrays.copyOfRange(bits(disk), 16, 20)).containsExactly(1, type, 1, 0xFF);
    byte[] image = DiskImage.encode(disk, Format.BYTE_STREAM);
    assertThat(image).startsWith(0x22, 0, 8).hasSize(bytes);
    assertThat(Arrays.copyOfRange(image, bytes / size.tracks(), bytes))
        .startsWith(0x43, 0x57, 1, 0x58, 0x76, 1);
  }

  @ParameterizedTest
  @EnumSource
  void ourOwnDisksComeBackBitForBitFromEitherFormat(DiskSize size) {
    for (Disk disk : List.of(sample(size), new Disk(size))) {
      for (Format format : Format.values()) {
        DiskImage image = DiskImage.salvage(DiskImage.encode(disk, format));
        assertThat(image.format()).isEqualTo(format);
        assertThat(image.faults()).isEmpty();
        assertThat(bits(image.disk())).isEqualTo(bits(disk));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aTrackInAForeignFormatSurvivesOtherChanges(Format format) {
    Disk disk = sample(EIGHT_INCH);
    TrackLayout.write(disk, 76, pages(9, 5));
    byte[] before = DiskImage.encode(disk, format);
    Disk loaded = DiskImage.decode(before);
    new Volume(loaded).write("NEW", pages(3, 6));
    byte[] after = DiskImage.encode(loaded, format);
    int half = before.length / 2;
    assertThat(after)
        .isNotEqualTo(before)
        .endsWith(Arrays.copyOfRange(before, half, before.length));
  }

  @Test
  void theLengthOfAByteImageGivesItsTrackSize() {
    byte[] usual = DiskImage.encode(sample(FIVE_INCH), Format.BYTE_STREAM);
    byte[] wide = new byte[40 * 0xA00];
    for (int track = 0; track < 40; track++) {
      System.arraycopy(usual, track * 0x900, wide, track * 0xA00, 0x900);
    }
    assertThat(bits(DiskImage.decode(wide))).isEqualTo(bits(sample(FIVE_INCH)));
  }

  @Test
  void aDumpMayHaveStrayBytesAndMoreSectorsThanFullGapsAllow() {
    byte[] image = DiskImage.encode(sample(FIVE_INCH), Format.BYTE_STREAM);
    int at = 39 * 0x900;
    Arrays.fill(image, at, image.length, (byte) 0xF7);
    System.arraycopy(TrackFormat.track(39, List.of()), 0, image, at + 2, 4);
    for (int n = 1; n <= 8; n++) {
      System.arraycopy(TrackFormat.sector(n, pages(1, n)), 0, image, at + 8 + (n - 1) * 263, 261);
    }
    Disk disk = DiskImage.decode(image);
    assertThat(new Volume(disk).check()).isEmpty();
    assertThat(Sectors.read(disk, 39, 8)).isEqualTo(pages(1, 8));
  }

  @ParameterizedTest
  @CsvSource({
    "BIT_STREAM, 108000, 'track 20: the image ends here, 306208 bytes too soon'",
    "BYTE_STREAM, 77000, 'track 20: the image ends here, 218680 bytes too soon'",
    "BYTE_STREAM, 295681, 'track 76: the image goes on after it, for 1 byte'"
  })
  void anImageOfTheWrongLengthIsRefusedButSalvaged(Format format, int length, String fault) {
    byte[] image = Arrays.copyOf(DiskImage.encode(sample(EIGHT_INCH), format), length);
    assertThatThrownBy(() -> DiskImage.decode(image)).hasMessage(fault);
    assertThat(new Volume(DiskImage.salvage(image).disk()).read("FILE")).isEqualTo(FILE);
  }

  @Test
  void aTrackThatIsCutAfterItsHeaderDoesNotPassForEmpty() {
    Disk disk = sample(EIGHT_INCH);
    new Volume(disk).write("LAST", pages(13, 2), 2);
    new Volume(disk).write("CUT", pages(13, 2));
    byte[] image = Arrays.copyOf(DiskImage.encode(disk, Format.BYTE_STREAM), 10 * 0xF00 + 4);
    assertThatThrownBy(() -> new Volume(DiskImage.salvage(image).disk()).read("CUT"))
        .hasMessageStartingWith("CUT is damaged: track 10");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, no disk image", "16, 2, version 2", "17, 2, disk type 2", "18, 0, track 0"})
  void aDamagedHeaderIsNamed(int index, byte value, String message) {
    byte[] image = bits(sample(EIGHT_INCH));
    image[index] = value;
    assertThatThrownBy(() -> DiskImage.salvage(image)).hasMessageContaining(message);
  }

  @Property(tries = 60, seed = "1")
  void oneWrongBitNeverChangesAFileUnnoticed(@ForAll long seed) {
    Random random = new Random(seed);
    Disk disk = sample(FIVE_INCH);
    Track track = disk.track(2 + random.nextInt(4));
    int position = random.nextInt(FIVE_INCH.bitsPerTurn());
    track.setBit(position, !track.bit(position));
    Volume volume = new Volume(disk);
    attempt(() -> volume.read("FILE"))
        .ifPresentOrElse(
            bytes -> assertThat(bytes).isEqualTo(FILE),
            () -> assertThat(volume.check()).anyMatch(fault -> fault.endsWith("(FILE)")));
  }

  @Property(tries = 150, seed = "1")
  void damageEndsInARefusalAtWorst(
      @ForAll DiskSize size, @ForAll Format format, @ForAll long seed) {
    byte[] image = damaged(DiskImage.encode(sample(size), format), size, new Random(seed));
    Optional<Disk> found = attempt(() -> DiskImage.salvage(image).disk());
    if (found.isEmpty()) {
      return;
    }
    Volume volume = new Volume(found.get());
    assertThat(volume.check()).allMatch(fault -> fault.startsWith("track"));
    attempt(() -> DiskImage.encode(found.get(), Format.BYTE_STREAM));
    for (DirectoryEntry entry : attempt(volume::list).orElse(List.of())) {
      attempt(() -> PackedSource.unpack(volume.read(entry)));
    }
    Supplier<byte[]> writeAndRead =
        () -> {
          volume.write("NEW", FILE);
          return volume.read("NEW");
        };
    attempt(writeAndRead).ifPresent(bytes -> assertThat(bytes).isEqualTo(FILE));
  }

  /** Runs of noise or of one byte, most of them near the start of a track, and at times a cut. */
  private static byte[] damaged(byte[] image, DiskSize size, Random random) {
    int stride = image.length / size.tracks();
    for (int runs = random.nextInt(30); runs >= 0; runs--) {
      int at = random.nextInt(14) * stride + random.nextInt(random.nextBoolean() ? 40 : stride);
      byte[] run = Samples.noise(1 << random.nextInt(13), random.nextLong());
      if (random.nextBoolean()) {
        Arrays.fill(run, (byte) "\0\1v\u00FF".charAt(random.nextInt(4)));
      }
      System.arraycopy(run, 0, image, at, run.length);
    }
    return random.nextInt(3) > 0 ? image : Arrays.copyOf(image, random.nextInt(image.length));
  }

  /** Any exception but a refusal fails the test. */
  private static <T> Optional<T> attempt(Supplier<T> action) {
    try {
      return Optional.of(action.get());
    } catch (DiskException refusal) {
      return Optional.empty();
    }
  }

  /** Its boot track ends in zeros, which a byte image must not take for padding. */
  private static Disk sample(DiskSize size) {
    Disk disk = Volume.format(size);
    Sectors.writeBootTrack(disk, 0x2200, Arrays.copyOf(pages(7, 2), 8 * DiskSize.PAGE));
    new Volume(disk).write("FILE", FILE);
    return disk;
  }
}
