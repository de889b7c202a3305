package hopstrap.machine.atari;

import static hopstrap.machine.atari.Rig.CLOSE;
import static hopstrap.machine.atari.Rig.GET_BYTES;
import static hopstrap.machine.atari.Rig.GET_RECORD;
import static hopstrap.machine.atari.Rig.PUT_BYTES;
import static hopstrap.machine.atari.Rig.PUT_RECORD;
import static hopstrap.machine.atari.Rig.STATUS;
import static hopstrap.machine.atari.Rig.atascii;
import static hopstrap.machine.atari.Rig.iocb;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.Stop;
import hopstrap.machine.atari.disk.Density;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.machine.atari.disk.MemoryFiles;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** D:, as a program sees it, over a folder's files and over a disk. */
class FileManagerTest {
  private static final int RENAME = 32;
  private static final int DELETE = 33;
  private static final int LOCK = 35;
  private static final int UNLOCK = 36;
  private static final int POINT = 37;
  private static final int NOTE = 38;

  /** Each has the files A.TXT and B.TXT. */
  static Stream<Rig> drives() {
    return Stream.of(new MemoryFiles(), Dos2Disk.format(Density.SINGLE))
        .map(FileManagerTest::filled);
  }

  @ParameterizedTest
  @MethodSource("drives")
  void recordsAndBytesComeBack(Rig atari) {
    assertThat(atari.open(1, "D1:NEW.TXT", 8)).isEqualTo(1);
    atari.cio(1, PUT_RECORD, "first");
    atari.cio(1, PUT_BYTES, "x".repeat(300) + "\nrest");
    atari.cio(1, CLOSE, 0);
    atari.open(2, "D:NEW.TXT", 4);
    assertThat(atari.get(2, GET_RECORD, 6)).isEqualTo("1 first\n");
    assertThat(atari.get(2, GET_RECORD, 3)).isEqualTo("137 xx\n");
    assertThat(atari.get(2, GET_RECORD, 9)).isEqualTo("136 rest");
    assertThat(atari.get(2, GET_BYTES, 1)).isEqualTo("136 ");
  }

  @ParameterizedTest
  @MethodSource("drives")
  void theLastByteHasStatus3(Rig atari) {
    atari.open(1, "D:A.TXT", 4);
    assertThat(atari.get(1, GET_BYTES, 5)).isEqualTo("1 alpha");
    assertThat(atari.get(1, GET_BYTES, 1)).isEqualTo("3 \n");
  }

  @ParameterizedTest
  @MethodSource("drives")
  void aFileIsReplacedAppendedToOrUpdated(Rig atari) {
    for (int mode : List.of(8, 9, 9, 12)) {
      atari.open(1, "D:A.TXT", mode);
      atari.cio(1, PUT_BYTES, mode + ";");
      atari.cio(1, CLOSE, 0);
    }
    assertThat(atari.drive.read("A.TXT")).isEqualTo(atascii("12;;9;"));
    atari.open(1, "D:A.TXT", 12);
    assertThat(atari.cio(1, PUT_BYTES, "1234567")).isEqualTo(136);
  }

  @ParameterizedTest
  @MethodSource("drives")
  void pointReturnsToWhatNoteTold(Rig atari) {
    atari.drive.write("A.TXT", atascii("x".repeat(200) + "here"));
    atari.open(1, "D:A.TXT", 4);
    atari.get(1, GET_BYTES, 200);
    assertThat(atari.cio(1, NOTE, 0)).isEqualTo(1);
    atari.get(1, GET_BYTES, 4);
    assertThat(atari.cio(1, POINT, 0)).isEqualTo(1);
    assertThat(atari.get(1, GET_BYTES, 2)).isEqualTo("1 he");
    atari.poke(iocb(1) + 14, 126);
    assertThat(atari.cio(1, POINT, 0)).isEqualTo(166);
    atari.poke(iocb(1) + 12, 9);
    assertThat(atari.cio(1, POINT, 0)).isEqualTo(171);
  }

  @ParameterizedTest
  @MethodSource("drives")
  void renameAndDeleteTakeWildCards(Rig atari) {
    assertThat(atari.cio(1, RENAME, "D:*.TXT,*.OLD\n")).isEqualTo(1);
    assertThat(atari.names()).containsExactly("A.OLD", "B.OLD");
    assertThat(atari.cio(1, RENAME, "D:A.OLD,B.OLD\n")).isEqualTo(165);
    assertThat(atari.cio(1, DELETE, "D:?.O*\n")).isEqualTo(1);
    assertThat(atari.names()).isEmpty();
    assertThat(atari.cio(1, DELETE, "D:*.*\n")).isEqualTo(170);
  }

  @ParameterizedTest
  @MethodSource("drives")
  void aLockedFileIsOnlyRead(Rig atari) {
    atari.cio(1, LOCK, "D:A.TXT\n");
    assertThat(
            List.of(
                atari.cio(1, STATUS, "D:A.TXT\n"),
                atari.cio(1, DELETE, "D:A.TXT\n"),
                atari.cio(1, RENAME, "D:A.TXT,C\n"),
                atari.open(2, "D:A.TXT", 8),
                atari.open(3, "D:A.TXT", 9)))
        .containsOnly(167);
    assertThat(atari.open(4, "D:A.TXT", 4)).isEqualTo(1);
    atari.cio(1, UNLOCK, "D:A.TXT\n");
    assertThat(atari.cio(1, STATUS, "D:A.TXT\n")).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("drives")
  void eachRefusalHasItsNumber(Rig atari) {
    assertThat(atari.open(1, "D2:A.TXT", 4)).isEqualTo(138);
    assertThat(atari.open(2, "D5:A.TXT", 4)).isEqualTo(160);
    assertThat(atari.open(3, "D:", 4)).isEqualTo(165);
    assertThat(atari.open(4, "D:N?W", 8)).isEqualTo(165);
    assertThat(atari.cio(5, 99, "D:A.TXT\n")).isEqualTo(168);
    assertThat(atari.cio(5, STATUS, "D:NONE\n")).isEqualTo(170);
    assertThat(atari.open(6, "D:NONE", 9)).isEqualTo(170);
  }

  @ParameterizedTest
  @MethodSource("drives")
  void whatIsLeftOpenIsClosedAtTheEnd(Rig atari) {
    atari.open(1, "D:LONGERNAME.TEXT", 8);
    atari.cio(1, PUT_BYTES, "kept");
    assertThat(atari.execute("JMP $E474 NOP")).isEqualTo(new Stop.Finished());
    assertThat(atari.drive.read("LONGERNA.TEX")).isEqualTo(atascii("kept"));
  }

  @Test
  void theDirectoryReadsAsText() {
    Rig atari = filled(Dos2Disk.format(Density.SINGLE));
    atari.drive.setLocked("B.TXT", true);
    atari.open(1, "D:*.*", 6);
    assertThat(atari.get(1, GET_BYTES, 99))
        .isEqualTo("136   A       TXT 001\n* B       TXT 001\n705 FREE SECTORS\n");
  }

  @Test
  void aDiskAndItsDirectoryFillUp() {
    Rig atari = filled(Dos2Disk.format(Density.SINGLE));
    atari.drive.write("BIG", new byte[704 * 125]);
    atari.open(1, "D:LAST", 8);
    assertThat(atari.cio(1, PUT_BYTES, 126)).isEqualTo(162);
    assertThat(atari.word(iocb(1) + 8)).isEqualTo(125);
    assertThat(atari.cio(1, CLOSE, 0)).isEqualTo(1);
    assertThat(atari.drive.read("LAST")).hasSize(125);

    atari.drive.delete("BIG");
    for (int i = 3; i < 64; i++) {
      atari.drive.write("F" + i, new byte[0]);
    }
    assertThat(atari.open(1, "D:MORE", 8)).isEqualTo(169);
  }

  @Test
  void aDriveInMemoryFillsUpToo() {
    Rig atari = new Rig();
    atari.drive.write("BIG", new byte[65_534 * 125]);
    atari.open(1, "D:LAST", 8);
    assertThat(atari.cio(1, PUT_BYTES, 125)).isEqualTo(1);
    assertThat(atari.cio(1, PUT_BYTES, 1)).isEqualTo(162);

    atari.drive.delete("BIG");
    for (int i = 2; i < 1024; i++) {
      atari.drive.write("F" + i, new byte[0]);
    }
    assertThat(atari.open(2, "D:MORE", 8)).isEqualTo(169);
  }

  @Test
  void aSectorOfAnotherFileIsError164() {
    Dos2Disk disk = Dos2Disk.format(Density.SINGLE);
    Rig atari = filled(disk);
    disk.image().write(4, disk.image().read(5));
    assertThat(atari.open(1, "D:A.TXT", 4)).isEqualTo(164);
  }

  @Test
  void dskinvMovesOneSector() {
    Dos2Disk disk = Dos2Disk.format(Density.SINGLE);
    Rig atari = filled(disk);
    assertThat(dskinv(atari, 1, 'R', 4)).isEqualTo(1);
    assertThat(dskinv(atari, 1, 'W', 720)).isEqualTo(1);
    assertThat(disk.image().read(720)).startsWith(atascii("alpha"));
    assertThat(dskinv(atari, 1, 'R', 721)).isEqualTo(139);
    assertThat(dskinv(atari, 2, 'R', 1)).isEqualTo(138);
  }

  private static int dskinv(Rig atari, int unit, char command, int sector) {
    atari.poke(0x0301, unit, command, 0, Rig.BUFFER, Rig.BUFFER >> 8);
    atari.poke(0x030A, sector, sector >> 8);
    atari.execute("JSR $E453");
    return atari.machine.peek(0x0303);
  }

  private static Rig filled(FileStore drive) {
    drive.write("A.TXT", atascii("alpha\n"));
    drive.write("B.TXT", atascii("beta\n"));
    return new Rig(drive, false);
  }
}
