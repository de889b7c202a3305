package hopstrap.machine.atari.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.machine.atari.disk.FileStore.Entry;
import org.junit.jupiter.api.Test;

class MemoryFilesTest {
  private final MemoryFiles drive = new MemoryFiles();
  private final int capacity = drive.freeSectors() * drive.sectorBytes();

  @Test
  void aRenameNeedsNoRoomForASecondCopy() {
    drive.write("OLD", new byte[capacity]);
    drive.rename("OLD", "NEW");
    assertThat(drive.list()).extracting(Entry::name).containsExactly("NEW");
    assertThat(drive.read("NEW").length).isEqualTo(capacity);
    assertThat(drive.freeSectors()).isZero();
  }

  @Test
  void aLentFileNeedsRoomToBeRenamed() {
    drive.write("FULL", new byte[capacity]);
    drive.lend("OLD", 1, () -> new byte[1], false);
    assertThatThrownBy(() -> drive.rename("OLD", "NEW")).hasMessageContaining("does not fit");
    assertThat(drive.list()).extracting(Entry::name).containsExactly("FULL", "OLD");
  }
}
