package hopstrap.machine.atari;

import static hopstrap.machine.atari.Rig.CLOSE;
import static hopstrap.machine.atari.Rig.GET_BYTES;
import static hopstrap.machine.atari.Rig.GET_RECORD;
import static hopstrap.machine.atari.Rig.PUT_BYTES;
import static hopstrap.machine.atari.Rig.PUT_RECORD;
import static hopstrap.machine.atari.Rig.atascii;
import static hopstrap.machine.atari.Rig.iocb;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.atari.disk.Density;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.machine.atari.disk.FileStore.Entry;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The odd corners of D:. The answers are those of DOS 2.5 under the Altirra OS, but as noted. */
class Dos25Test {
  private static final int POINT = 37;
  private static final int NOTE = 38;

  private final Dos2Disk disk = Dos2Disk.format(Density.SINGLE);
  private final Rig atari = new Rig(disk, false);

  /** Each answer is a status and a count. */
  @ParameterizedTest
  @CsvSource({
    "253, 4, 250, 1:250 136:3 136:3 136:0",
    "253, 12, 250, 1:250 136:3 136:3 136:0",
    "130, 4, 256, 136:130 136:5 136:0",
    "130, 4, 253, 136:130 136:5 136:0",
    "130, 4, 252, 136:130 136:0",
    "250, 4, 253, 136:250 136:125 136:0",
    "250, 4, 250, 3:250 136:0 136:0",
    "3, 4, 250, 136:3 136:0"
  })
  void aLastSectorThatWentStraightToTheBufferComesOnceMore(
      int size, int mode, int length, String answers) {
    disk.write("A", new byte[size]);
    atari.open(1, "D:A", mode);
    List<String> given = new ArrayList<>();
    for (int i = 0; i < answers.split(" ", -1).length; i++) {
      given.add(atari.cio(1, GET_BYTES, length) + ":" + atari.word(iocb(1) + 8));
    }
    assertThat(String.join(" ", given)).isEqualTo(answers);
  }

  @Test
  void itComesWithItsBytes() {
    disk.write("A", atascii("x".repeat(250) + "abc"));
    atari.open(1, "D:A", 4);
    atari.get(1, GET_BYTES, 250);
    assertThat(atari.get(1, GET_BYTES, 250)).isEqualTo("136 abc");
    assertThat(atari.get(1, GET_BYTES, 250)).isEqualTo("136 abc");
  }

  @Test
  void aRecordNeverComesTwice() {
    disk.write("A", atascii("x".repeat(130)));
    atari.open(1, "D:A", 4);
    assertThat(atari.get(1, GET_RECORD, 300)).hasSize("136 ".length() + 130);
    assertThat(atari.get(1, GET_RECORD, 300)).isEqualTo("136 ");
  }

  @Test
  void wildCardsInTheNameOfANewFileAreBlanks() {
    write("D:Z*", 8, "q");
    write("D:Y?.A*", 8, "q");
    assertThat(atari.names()).containsExactly("Z", "Y.A");
  }

  /** DOS 2.0S refuses both. */
  @Test
  void aNameMayBeInLowerCaseOrBeginWithADigit() {
    write("D:low", 8, "x");
    write("D:1A", 8, "x");
    assertThat(atari.names()).containsExactly("LOW", "1A");
  }

  @Test
  void aClosedIocbAllowsNoteButNotPoint() {
    atari.poke(iocb(1) + 12, 7, 7, 7);
    assertThat(atari.cio(1, NOTE, "D:A\n")).isEqualTo(1);
    assertThat(atari.word(iocb(1) + 12) + atari.machine.peek(iocb(1) + 14)).isZero();
    assertThat(atari.cio(1, POINT, "D:A\n")).isEqualTo(171);
  }

  @Test
  void eachAppendingBeginsANewSector() {
    write("D:A", 8, "abc");
    write("D:A", 9, "de");
    assertThat(disk.list()).containsExactly(new Entry("A", 2, false));
    atari.open(1, "D:A", 9);
    atari.cio(1, CLOSE, 0);
    assertThat(disk.list()).containsExactly(new Entry("A", 3, false));
    assertThat(disk.read("A")).isEqualTo(atascii("abcde"));
    assertThat(disk.faults()).isEmpty();

    disk.write("REST", new byte[704 * 125]);
    assertThat(atari.open(1, "D:A", 9)).isEqualTo(162);
  }

  @Test
  void aByteThatIsRefusedDoesNotCount() {
    disk.write("A", atascii("a"));
    atari.open(1, "D:A", 12);
    assertThat(atari.cio(1, PUT_BYTES, "xyz")).isEqualTo(136);
    assertThat(atari.word(iocb(1) + 8)).isEqualTo(1);
  }

  /** These are the answers of Atari's own OS, from which the Altirra OS differs. */
  @Test
  void aRecordEndsWithEolAndOneOfLength0IsAByte() {
    disk.write("A", atascii("abcdef\ngh\n"));
    atari.open(1, "D:A", 4);
    assertThat(atari.get(1, GET_RECORD, 3)).isEqualTo("137 ab\n");
    assertThat(atari.cio(1, GET_RECORD, 0)).isEqualTo(1);
    assertThat(atari.machine.cpu().registers().a()).isEqualTo('g');
    atari.cio(0, PUT_RECORD, 0);
    assertThat(atari.console.output()).isEqualTo("!\n");
  }

  private void write(String name, int mode, String text) {
    assertThat(atari.open(1, name, mode)).isEqualTo(1);
    atari.cio(1, PUT_BYTES, text);
    atari.cio(1, CLOSE, 0);
  }
}
