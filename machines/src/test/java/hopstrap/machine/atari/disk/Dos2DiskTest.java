package hopstrap.machine.atari.disk;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.disk.DiskException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class Dos2DiskTest {
  private final Random random = new Random(810);

  /** File n, of A to F, has the three sectors from 4 + 3n on. */
  private final Dos2Disk disk = Dos2Disk.format(Density.SINGLE);

  Dos2DiskTest() {
    List.of("A", "B", "C", "D", "E", "F").forEach(name -> disk.write(name, noise(300)));
  }

  @ParameterizedTest
  @CsvSource({
    "SINGLE, 92176, 960280168000, 707, 02c302c302",
    "ENHANCED, 133136, 960280208000, 1010, 02f203c302",
    "DOUBLE, 183952, 9602e82c0001, 707, 02c302c302"
  })
  void aNewDiskIsAsDosFormatsIt(
      Density density, int length, String header, int free, String table) {
    Dos2Disk blank = Dos2Disk.format(density);
    assertThat(blank.image().encode()).hasSize(length).startsWith(hex(header));
    assertThat(blank.image().read(360)).startsWith(hex(table + "00000000000fff"));
    assertThat(blank.freeSectors()).isEqualTo(free);
    assertThat(blank.faults()).isEmpty();
  }

  @Test
  void aFileIsASlotAndAChainOfSectors() {
    byte[] slot = Arrays.copyOfRange(disk.image().read(361), 16, 32);
    assertThat(slot).startsWith(hex("4203000700")).endsWith("B          ".getBytes(US_ASCII));
    assertThat(disk.image().read(7)).endsWith(hex("04087d"));
    assertThat(disk.image().read(9)).endsWith(hex("040032"));
  }

  @ParameterizedTest
  @EnumSource
  void filesKeepTheirBytesAsOthersComeAndGo(Density density) {
    Dos2Disk busy = Dos2Disk.format(density);
    Map<String, byte[]> files = new HashMap<>();
    for (int step = 0; step < 150; step++) {
      String name = "F" + random.nextInt(12);
      byte[] bytes = noise(random.nextInt(160 * busy.sectorBytes()));
      if (busy.sectorsFor(bytes.length) <= busy.freeSectors()) {
        busy.write(name, bytes);
        files.put(name, bytes);
      } else if (files.remove(name) != null) {
        busy.delete(name);
      }
    }
    Dos2Disk reread = new Dos2Disk(new Atr(busy.image().encode()));
    assertThat(reread.faults()).isEmpty();
    assertThat(reread.list()).hasSize(files.size());
    files.forEach((name, bytes) -> assertThat(reread.read(name)).isEqualTo(bytes));
  }

  @ParameterizedTest
  @EnumSource
  void theLargestFileFitsAndOneMoreByteChangesNothing(Density density) {
    Dos2Disk full = Dos2Disk.format(density);
    byte[] largest = noise(full.freeSectors() * full.sectorBytes());
    full.write("ALL", largest);
    byte[] before = full.image().encode();
    assertThatThrownBy(() -> full.write("ALL", new byte[largest.length + 1]))
        .hasMessageStartingWith("ALL needs ");
    assertThat(full.image().encode()).isEqualTo(before);
    assertThat(full.read("ALL")).isEqualTo(largest);
  }

  @Test
  void checkListsEveryFault() {
    poke(5, 126, 4);
    poke(7, 125, 0x07);
    poke(11, 125, 9 << 2);
    poke(15, 127, 126);
    poke(361, 4 * 16, 0x43);
    poke(361, 5 * 16 + 5, 'A');
    poke(360, 12, 0x04);
    assertThat(disk.faults())
        .containsExactly(
            "sector 5: it leads to sector 4 again (A)",
            "sector 7: it leads to sector 776, which is not on the disk (B)",
            "sector 11: it is marked for file 9, not 2 (C)",
            "sector 15: it counts 126 bytes, more than it can hold (D)",
            "sector 361: E was opened for writing and never closed",
            "sector 361: a second file has the name A",
            "sector 21: marked free, but in use (A)",
            "sector 6: marked in use, but in no file",
            "sectors 8-9: marked in use, but in no file",
            "sectors 11-12: marked in use, but in no file",
            "sector 15: marked in use, but in no file",
            "sectors 22-23: marked in use, but in no file",
            "sector 360: it counts 689 free sectors, but marks 688");
  }

  @Test
  void aSectorInUseIsNotTakenWhateverTheTableSays() {
    byte[] old = disk.read("A");
    poke(360, 10, 0x0F);
    disk.write("NEW", noise(1000));
    assertThat(disk.read("A")).isEqualTo(old);
  }

  @Test
  void aDiskWithADamagedTableOrDirectoryIsReadButNotWritten() {
    byte[] last = disk.read("F");
    poke(360, 0, 0);
    poke(361, 4 * 16, 0);
    assertThat(disk.losses())
        .containsExactly(
            "sector 360: it is not DOS 2's table of free sectors",
            "sector 361: F comes after the end of the directory");
    assertThat(disk.read("F")).isEqualTo(last);
    assertThatThrownBy(() -> disk.write("NEW", last)).hasMessageStartingWith("sector 360: ");
  }

  /** The bytes that are hit are those that mean something: the header, links, table and slots. */
  @Test
  void damageEndsInARefusalAtWorstAndCheckKnowsOfEachRefusal() {
    for (int trial = 0; trial < 2000; trial++) {
      byte[] image = disk.image().encode();
      int[] places = {
        random.nextInt(2, 7),
        16 + 128 * random.nextInt(4, 22) - random.nextInt(1, 4),
        16 + 128 * 359 + random.nextInt(240)
      };
      image[places[random.nextInt(places.length)]] = (byte) random.nextInt();
      exercise(trial % 8 == 0 ? Arrays.copyOf(image, random.nextInt(image.length)) : image);
    }
  }

  private void exercise(byte[] image) {
    Dos2Disk damaged;
    try {
      damaged = new Dos2Disk(new Atr(image));
    } catch (DiskException noImage) {
      assertThat(noImage).hasMessageContaining("header");
      return;
    }
    List<String> faults = damaged.faults();
    assertThat(faults).allMatch(fault -> fault.contains("sector"));
    try {
      damaged.files().forEach(damaged::read);
      damaged.write("NEW", noise(500));
    } catch (DiskException refusal) {
      assertThat(faults).contains(refusal.getMessage());
    }
  }

  private void poke(int sector, int index, int value) {
    byte[] bytes = disk.image().read(sector);
    bytes[index] = (byte) value;
    disk.image().write(sector, bytes);
  }

  private byte[] noise(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }
}
