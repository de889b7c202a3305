package hopstrap.toolchain.osi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.disk.DirectoryEntry;
import hopstrap.disk.DiskSize;
import hopstrap.disk.Volume;
import hopstrap.toolchain.stage.Stage;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How many disks a set takes follows from its files. */
class DiskSetTest {
  private final DiskSet set = new DiskSet("set", new OsiSystem(Stage.carried()));

  private void put(String name, int tracks) {
    set.put(name + ".c02", name, new byte[tracks * DiskSize.EIGHT_INCH.bytesPerTrack()]);
  }

  private List<String> files(String disk) {
    return new Volume(set.disks().get(disk))
        .list().stream().skip(2).map(DirectoryEntry::name).toList();
  }

  @Test
  void aFileGoesToTheFirstDiskWithRoom() {
    put("A", 68);
    put("B", 7);
    put("C", 6);
    assertThat(set.disks().keySet()).containsExactly("set", "set2");
    assertThat(files("set")).containsExactly("A", "C");
    assertThat(files("set2")).containsExactly("B");
  }

  @Test
  void aFullDirectoryLeadsToTheNextDisk() {
    for (int i = 0; i < 63; i++) {
      put("F" + i, 1);
    }
    assertThat(files("set2")).containsExactly("F62");
  }

  @Test
  void aFileThatNoDiskHoldsIsRefused() {
    assertThatThrownBy(() -> put("A", 69))
        .hasMessage("A.c02: error: it does not fit on an OSI disk");
  }

  @Test
  void twoFilesCannotShareAName() {
    put("A", 1);
    assertThatThrownBy(() -> set.put("b.c02", "A", new byte[1]))
        .hasMessage("b.c02: error: on an OSI disk it is A, and so is A.c02");
  }
}
