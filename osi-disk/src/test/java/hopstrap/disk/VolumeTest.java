package hopstrap.disk;

import static hopstrap.disk.DiskSize.EIGHT_INCH;
import static hopstrap.disk.Samples.bits;
import static hopstrap.disk.Samples.noise;
import static hopstrap.disk.Samples.pages;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VolumeTest {
  private static final int TRACK = EIGHT_INCH.bytesPerTrack();

  private final Disk disk = Volume.format(EIGHT_INCH);
  private final Volume volume = new Volume(disk);

  @ParameterizedTest
  @CsvSource({"EIGHT_INCH, 8, 3072, 74, 68", "FIVE_INCH, 12, 2048, 37, 27"})
  void aNewDiskHasAFullSectorOnEveryTrack(
      DiskSize size, int directory, int sector, int free, int run) {
    Disk fresh = Volume.format(size);
    Volume files = new Volume(fresh);
    assertThat(files.list())
        .containsExactly(
            new DirectoryEntry("SYSTEM", 0, 1), new DirectoryEntry("DIRECT", directory, directory));
    for (int track = 1; track < size.tracks(); track++) {
      assertThat(Sectors.read(fresh, track, 1)).hasSize(track == directory ? 256 : sector);
    }
    assertThat(files.freeTracks()).isEqualTo(free);
    assertThat(files.largestFreeRun()).isEqualTo(run);
    assertThat(files.check()).isEmpty();
  }

  @Test
  void anEntryIsAPaddedNameAndTwoTracksInBcd() {
    volume.reserve("OUT", 12);
    assertThat(Arrays.copyOfRange(Sectors.read(disk, 8, 1), 16, 25))
        .containsExactly('O', 'U', 'T', ' ', ' ', ' ', 0x09, 0x20, '#');
    assertThat(volume.read("OUT")).isEqualTo(new byte[12 * TRACK]);
  }

  @Property(tries = 25, seed = "1")
  void filesKeepTheirBytesAsOthersComeAndGo(
      @ForAll DiskSize size,
      @ForAll @Size(min = 1, max = 12) List<@IntRange(min = 1, max = 8000) Integer> lengths) {
    Volume files = new Volume(Volume.format(size));
    Map<String, byte[]> expected = new HashMap<>();
    for (int length : lengths) {
      String name = "F" + length % 4;
      if (length % 3 == 0 && expected.remove(name) != null) {
        files.delete(name);
      } else {
        expected.put(name, noise(length, length));
        files.write(name, noise(length, length));
      }
    }
    assertThat(files.list()).hasSize(2 + expected.size());
    expected.forEach(
        (name, bytes) -> {
          byte[] read = files.read(name);
          assertThat(read).isEqualTo(Arrays.copyOf(bytes, Math.max(bytes.length, read.length)));
        });
    assertThat(files.check()).isEmpty();
  }

  @Test
  void aReplacedFileKeepsItsTracksUntilItOutgrowsThem() {
    volume.reserve("A", 3);
    volume.reserve("B", 1);
    volume.write("A", noise(10, 1));
    assertThat(volume.entry("A")).isEqualTo(new DirectoryEntry("A", 2, 4));
    volume.write("A", noise(3 * TRACK + 1, 1));
    assertThat(volume.entry("A")).isEqualTo(new DirectoryEntry("A", 9, 12));
  }

  @Test
  void aFileIsItsSectorsWhateverTheirLengths() {
    byte[] contents = noise(11 * 256 + 100, 1);
    byte[] file = FileHeader.wrap(EIGHT_INCH, contents);
    file[4] = 2;
    volume.reserve("PUT", 2);
    Sectors.write(disk, 2, 1, Arrays.copyOf(file, 11 * 256));
    Sectors.write(disk, 3, 1, Arrays.copyOfRange(file, 11 * 256, 22 * 256));
    assertThat(FileHeader.unwrap(volume.read("PUT"))).isEqualTo(contents);
  }

  @Test
  void theLargestFileFitsAndOneMoreByteDoesNot() {
    refuses(
        () -> volume.write("BIG", new byte[68 * TRACK + 1]),
        "there is no room for BIG: it needs 69 tracks in a row, and the longest free run is 68");
    volume.write("BIG", noise(68 * TRACK, 1));
    assertThat(volume.read("BIG")).isEqualTo(noise(68 * TRACK, 1));
  }

  @Test
  void theDirectoryHolds64Entries() {
    for (int i = 0; i < 62; i++) {
      volume.reserve("F" + i, 1);
    }
    assertThat(volume.list()).hasSize(64);
    refuses(() -> volume.write("MORE", pages(1, 1)), "the directory is full");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "TOOLONG", "1ST", "#A", "A B", "lower", "CAF\u00C9"})
  void aNameThatOs65dCannotFindIsRefused(String name) {
    refuses(() -> volume.write(name, pages(1, 1)), "'" + name + "' cannot be a name");
  }

  @Test
  void otherRefusals() {
    refuses(() -> volume.delete("SYSTEM"), "SYSTEM holds the system");
    refuses(() -> volume.reserve("DIRECT", 1), "DIRECT holds the directory");
    refuses(() -> volume.delete("NONE"), "there is no file NONE");
    refuses(() -> volume.write("A", new byte[TRACK + 1], 1), "A needs 2 tracks, not 1");
    refuses(() -> volume.reserve("A", Integer.MAX_VALUE), "there is no room");
    refuses(() -> new Volume(new Disk(EIGHT_INCH)).list(), "the disk has no OS-65D directory");
  }

  @Test
  void halfADirectoryIsReadButNotAddedTo() {
    volume.write("A", pages(1, 1));
    Samples.flip(disk, 8, 300);
    assertThat(volume.read("A")).isEqualTo(pages(1, 1));
    refuses(() -> volume.reserve("B", 1), "the directory is damaged");
  }

  @Test
  void damageMattersOnlyOnTheTracksThatAHeaderCounts() {
    byte[] file = FileHeader.wrap(EIGHT_INCH, noise(TRACK, 1));
    volume.write("A", file, 3);
    Samples.flip(disk, 4, 20);
    assertThat(volume.read("A")).isEqualTo(Samples.filledUpToPages(file));
    Sectors.writeTrack(disk, 3, List.of());
    refuses(() -> volume.read("A"), "A is damaged: track 3, sector 1: there is no such sector");
  }

  @Test
  void checkListsEveryFault() {
    Sectors.writeBootTrack(disk, 0x2200, pages(8, 1));
    volume.write("A", FileHeader.wrap(EIGHT_INCH, new byte[TRACK]));
    volume.write("B", Arrays.copyOf(FileHeader.wrap(EIGHT_INCH, new byte[TRACK]), 100));
    Samples.flip(disk, 0, 9);
    Sectors.writeTrack(disk, 3, List.of());
    disk.track(10).erase();
    Samples.replace(disk, 11, 0, 0);
    Samples.replace(disk, 12, 2, 0x13);
    Samples.replace(disk, 13, 4, 0);
    Samples.replace(disk, 14, 7 + TRACK, 0);
    Samples.replace(disk, 15, 6, 13);
    Sectors.writeTrack(disk, 16, List.of(pages(1, 1), pages(1, 2), pages(1, 3)));
    Samples.replace(disk, 16, 4, 0);
    Samples.flip(disk, 16, 600);
    byte[] page = Sectors.read(disk, 8, 2);
    byte[] slots = "A     \3\3FAR   vw\1BAD  \5\5".getBytes(ISO_8859_1);
    System.arraycopy(slots, 0, page, 0, slots.length);
    Sectors.write(disk, 8, 2, page);

    assertThat(volume.check())
        .containsExactly(
            "track 0: 1 byte has a parity or framing error (SYSTEM)",
            "track 3, sector 1: there is no such sector (A)",
            "track 10: it is not formatted",
            "track 11: it has no track header",
            "track 12: its header is that of track 13",
            "track 13, sector 1: the 3077 bytes after the track's header are not a sector",
            "track 14, sector 1: its end mark is missing",
            "track 15, sector 1: the track ends before the sector does",
            "track 16, sector 1: it is missing, though sector 2 follows",
            "track 16, sector 3: 1 byte has a parity or framing error",
            "track 8, sector 2: FAR has the impossible tracks 76 to 77 (directory)",
            "track 8, sector 2: the name in entry 3 is not legible (directory)",
            "track 4, sector 1: the header of B counts 2 tracks, but the file owns 1",
            "track 3: both A and A own it",
            "track 3: a second file is named A");
  }

  private void refuses(Runnable action, String message) {
    byte[] before = bits(disk);
    assertThatThrownBy(action::run)
        .isInstanceOf(DiskException.class)
        .hasMessageStartingWith(message);
    assertThat(bits(disk)).isEqualTo(before);
  }
}
