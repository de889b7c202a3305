package hopstrap.toolchain.image;

import hopstrap.disk.DiskException;
import hopstrap.machine.atari.disk.Atr;
import hopstrap.machine.atari.disk.Density;
import hopstrap.machine.atari.disk.OtherDisk;
import java.util.List;
import java.util.OptionalInt;

/**
 * An Atari disk with no files that we can reach. Whatever needs them is refused by saying what the
 * disk is. A boot-only disk has none, so that is all there is to list and to check.
 */
record OtherAtariFiles(Atr disk, OtherDisk kind) implements DiskFiles {
  @Override
  public DiskFiles copy(Density density) {
    throw refusal();
  }

  @Override
  public List<String> listing() {
    if (kind != OtherDisk.BOOT_ONLY) {
      throw refusal();
    }
    return List.of("boot-only disk, " + Dos2Files.size(disk) + ", no directory");
  }

  @Override
  public List<StoredFile> files() {
    throw refusal();
  }

  @Override
  public StoredFile file(String name) {
    throw refusal();
  }

  @Override
  public List<String> losses() {
    return disk.faults();
  }

  @Override
  public List<String> faults() {
    return kind == OtherDisk.BOOT_ONLY ? losses() : List.of(kind.toString());
  }

  @Override
  public List<String> warnings() {
    return kind == OtherDisk.BOOT_ONLY ? List.of(kind.toString()) : List.of();
  }

  @Override
  public void putText(String name, List<String> lines, OptionalInt tracks) {
    throw refusal();
  }

  @Override
  public void putBytes(String name, byte[] bytes, OptionalInt tracks) {
    throw refusal();
  }

  @Override
  public void delete(String name) {
    throw refusal();
  }

  @Override
  public byte[] image() {
    return disk.encode();
  }

  @Override
  public byte[] image(String ending) {
    return Dos2Files.export(disk, ending);
  }

  private DiskException refusal() {
    return new DiskException(kind.toString());
  }
}
