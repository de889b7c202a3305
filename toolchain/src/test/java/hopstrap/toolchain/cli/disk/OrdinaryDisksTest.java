package hopstrap.toolchain.cli.disk;

import static hopstrap.toolchain.testing.HopResult.hop;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Atari disks that Atari's own DOS did not make. Each is laid out here byte by byte. */
class OrdinaryDisksTest {
  @TempDir Path folder;

  private ByteBuffer image = ByteBuffer.allocate(0);
  private int sectorSize;

  /** The codes and totals are those that MyDOS 4.53 gives such disks. */
  @ParameterizedTest
  @CsvSource({
    "128, 500, 2, 488",
    "128, 720, 2, 708",
    "128, 943, 2, 931",
    "128, 944, 3, 931",
    "128, 1040, 3, 1027",
    "128, 1968, 4, 1953",
    "256, 1023, 2, 1011",
    "256, 1440, 3, 1428",
    "256, 1968, 4, 1955"
  })
  void aMyDosDiskOfAnySizeTakesAFileOfAllItsSectors(int size, int sectors, int code, int total)
      throws IOException {
    myDos(size, sectors, code, total);
    save();
    assertThat(succeed("ls")).endsWith(", " + total + " sectors free\n");
    byte[] bytes = new byte[total * (size - 3)];
    new Random(total).nextBytes(bytes);
    succeed("put", Files.write(folder.resolve("all"), bytes));
    succeed("check");
    succeed("get", "ALL", "-o", folder.resolve("back"));
    assertThat(folder.resolve("back")).hasBinaryContent(bytes);
    succeed("rm", "ALL");
    succeed("check");
    assertThat(succeed("ls")).endsWith(", " + total + " sectors free\n");
  }

  @Test
  void foldersAreListedCheckedAndSaved() throws IOException {
    withFolders();
    assertThat(succeed("ls"))
        .isEqualTo(
            """
            NAME                 SECTORS   BYTES  CONTENTS
            GAMES/                     8          folder
            GAMES/OLD/                 8          folder
            GAMES/OLD/RULES.TXT        2       6  text, 2 lines
            RULES.TXT                  1       3  text, 1 line
            MyDOS disk, 2880 sectors of 256 bytes, 2848 sectors free
            """);
    succeed("check");
    assertThat(succeed("get", "games:old>rules.txt")).isEqualTo("AB\nAB\n");

    Path all = Files.createDirectory(folder.resolve("all"));
    Files.createSymbolicLink(all.resolve("GAMES"), folder);
    succeed("get", "--all", "-o", all);
    assertThat(all.resolve("GAMES-2/OLD/RULES.TXT")).hasContent("AB\nAB\n");
    assertThat(all.resolve("RULES.TXT")).hasContent("AB\n");
  }

  @Test
  void aFileInAFolderIsWrittenAndRemovedButAFolderIsNot() throws IOException {
    withFolders();
    Path text = Files.writeString(folder.resolve("new.txt"), "new\n");
    succeed("put", text, "GAMES/NEW");
    succeed("rm", "GAMES/OLD/RULES.TXT");
    succeed("check");
    assertThat(succeed("get", "GAMES/NEW")).isEqualTo("new\n");
    assertThat(refused("put", text, "GAMES")).isEqualTo("GAMES is a folder");
    assertThat(refused("rm", "GAMES/OLD")).isEqualTo("GAMES/OLD is a folder");
    assertThat(refused("put", text, "NONE/NEW")).isEqualTo("there is no folder NONE");
    assertThat(refused("convert", folder.resolve("e.atr"), "--density=double"))
        .startsWith("it has MyDOS folders");
  }

  @Test
  void aFolderThatHoldsItselfIsAFaultThatForbidsWriting() throws IOException {
    withFolders();
    slot(2100, 1, 0x10, 8, 2000, "LOOP");
    save();
    String fault =
        "sector 2100: the folder GAMES/OLD/LOOP begins at sector 2000, and overlaps another"
            + " directory or the DOS's sectors";
    assertThat(refused("check")).isEqualTo(fault);
    assertThat(refused("rm", "RULES.TXT")).isEqualTo(fault);
  }

  @Test
  void longLinksThatCrossAreAFault() throws IOException {
    withFolders();
    slot(361, 2, 0x46, 1, 2880, "TWIN");
    save();
    assertThat(refused("check")).isEqualTo("sector 2880: in use twice (TWIN)");
    succeed("rm", "TWIN");
    succeed("check");
  }

  @Test
  void aFileWhoseSectorsAllBearAWrongNumberIsReadWithAWarning() throws IOException {
    myDos(128, 720, 2, 708);
    file(361, 0, 0x42, "ONE", 4);
    file(361, 1, 0x42, "TWO", 5, 6);
    save();
    String warning =
        path()
            + ": warning: the sectors of TWO are marked for file 0, not 1, which Atari's DOS 2"
            + " refuses\n";
    assertThat(disk("get", "TWO")).isEqualTo(new HopResult(0, "AB\nAB\n", warning));
    assertThat(disk("check")).isEqualTo(new HopResult(0, path() + ": no faults\n", warning));
    assertThat(succeed("ls")).contains("text, 2 lines, wrong file number");
    succeed("convert", folder.resolve("e.atr"), "--density=single");
    assertThat(hop("disk", "get", folder.resolve("e.atr"), "TWO"))
        .isEqualTo(new HopResult(0, "AB\nAB\n", ""));
    succeed("rm", "TWO");
    succeed("check");
  }

  @Test
  void theSectorsOfAnotherFileAreNotTakenForSuchAFile() throws IOException {
    myDos(128, 720, 2, 708);
    file(361, 0, 0x42, "ONE", 4);
    slot(361, 1, 0x42, 1, 4, "TWO");
    save();
    assertThat(refused("get", "TWO")).isEqualTo("sector 4: it is marked for file 0, not 1 (TWO)");
    succeed("rm", "TWO");
    succeed("check");
  }

  @ParameterizedTest
  @CsvSource({"2f01", "3001"})
  void sector720MayBeFreeUnderDos25AndCountedOrNot(String count) throws IOException {
    succeed("new", "--density=enhanced");
    sectorSize = 128;
    image = ByteBuffer.wrap(Files.readAllBytes(path()));
    poke(1024, 84, "ff");
    poke(1024, 122, count);
    save();
    succeed("check");
  }

  @ParameterizedTest
  @CsvSource({"128, 00030030e0074c8030", "512, 00010004e0074c4004"})
  void aSpartaDosDiskIsNamedAndLeftAlone(int size, String start) throws IOException {
    myDos(size, 720, 2, 708); // The table of an earlier format is still there.
    poke(1, 0, start + "0400d002");
    poke(1, 0x20, "20");
    save();
    assertThat(List.of(refused("ls"), refused("check"), refused("put", "--empty=A")))
        .containsOnly("it is a SpartaDOS disk, whose files hop cannot read or write");
  }

  @Test
  void aBootOnlyDiskIsNamedAndLeftAlone() throws IOException {
    blank(128, 720);
    poke(1, 0, "0013000708071860");
    poke(361, 0, "6f13fb1c");
    save();
    assertThat(succeed("ls")).isEqualTo("boot-only disk, 720 sectors of 128 bytes, no directory\n");
    assertThat(disk("check").status()).isZero();
    assertThat(disk("check").err()).contains("warning: it is a boot-only disk");
    assertThat(refused("put", "--empty=A")).startsWith("it is a boot-only disk");

    poke(1, 0, "0003000740154c1407"); // So DOS 2 begins, and its disk has lost its directory.
    save();
    assertThat(refused("check")).startsWith("sector 360: it is not DOS 2's table");
  }

  @Test
  void sectorsThatBootAreNotTakenWhateverTheTableSays() throws IOException {
    myDos(128, 720, 2, 708);
    poke(1, 0, "0013");
    save();
    succeed("put", "--empty=A");
    image = ByteBuffer.wrap(Files.readAllBytes(path()));
    assertThat(image.get(offset(361) + 3)).isEqualTo((byte) 0x14);
  }

  private void withFolders() throws IOException {
    myDos(256, 2880, 4, 2867);
    directory(361, "GAMES", 2000);
    directory(2000, "OLD", 2100);
    file(2100, 0, 0x46, "RULES   TXT", 1500, 2880);
    file(361, 1, 0x46, "RULES   TXT", 720);
    save();
  }

  private void blank(int size, int sectors) {
    sectorSize = size;
    int length = offset(sectors + 1) - 16;
    image = ByteBuffer.allocate(16 + length).order(ByteOrder.LITTLE_ENDIAN);
    image.putChar((char) 0x296).putChar((char) (length / 16)).putChar((char) size);
  }

  private void myDos(int size, int sectors, int code, int total) {
    blank(size, sectors);
    int tableSectors = sectors - total - 11;
    image.put(offset(360), (byte) code).putChar(offset(360) + 1, (char) total);
    for (int sector = 4; sector <= sectors; sector++) {
      if (sector <= 360 - tableSectors || sector > 368) {
        flip(sector, 1);
      }
    }
  }

  /** Changes a sector's bit in the table, and the count of free sectors. */
  private void flip(int sector, int gain) {
    int index = 10 + sector / 8;
    int at = offset(360 - index / sectorSize) + index % sectorSize;
    image.put(at, (byte) (image.get(at) ^ (0x80 >> (sector % 8))));
    image.putChar(offset(360) + 3, (char) (image.getChar(offset(360) + 3) + gain));
  }

  private void directory(int parent, String name, int first) {
    slot(parent, 0, 0x10, 8, first, name);
    for (int i = 0; i < 8; i++) {
      flip(first + i, -1);
    }
  }

  /** A file with the line AB in each sector, whose links have no file number. */
  private void file(int directory, int number, int flags, String name, int... sectors) {
    slot(directory, number, flags, sectors.length, sectors[0], name);
    for (int i = 0; i < sectors.length; i++) {
      int next = i + 1 < sectors.length ? sectors[i + 1] : 0;
      poke(sectors[i], 0, "41429b");
      poke(sectors[i], sectorSize - 3, "%04x03".formatted(next));
      flip(sectors[i], -1);
    }
  }

  private void slot(int directory, int number, int flags, int count, int first, String name) {
    image.position(offset(directory) + 16 * number).put((byte) flags);
    image
        .putChar((char) count)
        .putChar((char) first)
        .put("%-11s".formatted(name).getBytes(US_ASCII));
  }

  private void poke(int sector, int index, String hex) {
    image.put(offset(sector) + index, HexFormat.of().parseHex(hex));
  }

  private int offset(int sector) {
    return 16 + 128 * Math.min(sector - 1, 3) + sectorSize * Math.max(sector - 4, 0);
  }

  private Path path() {
    return folder.resolve("d.atr");
  }

  private void save() throws IOException {
    Files.write(path(), image.array());
  }

  private HopResult disk(String command, Object... more) {
    List<Object> words = new ArrayList<>(List.of("disk", command, path()));
    words.addAll(List.of(more));
    return hop(words.toArray());
  }

  private String succeed(String command, Object... more) {
    HopResult result = disk(command, more);
    assertThat(result.status()).as(result.err()).isZero();
    return result.out();
  }

  /** The error of a command that must fail and change nothing. */
  private String refused(String command, Object... more) throws IOException {
    byte[] before = Files.readAllBytes(path());
    HopResult result = disk(command, more);
    assertThat(result.status()).isEqualTo(1);
    assertThat(path()).hasBinaryContent(before);
    return result.err().replace(path() + ": error: ", "").strip();
  }
}
