package hopstrap.machine.atari.disk;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Set;

/** An Atari disk that is not one of DOS 2 or MyDOS, and must not be taken for a damaged one. */
public enum OtherDisk {
  SPARTA_DOS("a SpartaDOS disk, whose files hop cannot read or write"),
  BOOT_ONLY("a boot-only disk, with boot sectors and no directory that hop knows");

  // Places in sector 1.
  private static final int JUMP = 7;
  private static final int SPARTA_SECTORS = 0x0B;
  private static final int SPARTA_VERSION = 0x20;

  private static final Set<Integer> SPARTA_VERSIONS = Set.of(0x11, 0x20, 0x21);

  /** The low byte of the address to which SpartaDOS's boot code jumps, over the disk's data. */
  private static final Set<Integer> SPARTA_JUMPS = Set.of(0x80, 0x40);

  /** Where that of DOS 2 and MyDOS jumps. */
  private static final int DOS_2_JUMP = 0x0714;

  private final String description;

  OtherDisk(String description) {
    this.description = description;
  }

  /** What a disk is, unless it is one of DOS 2 or MyDOS, however damaged. */
  public static Optional<OtherDisk> of(Atr image) {
    if (!image.has(1)) {
      return Optional.empty();
    }
    ByteBuffer boot = Atr.words(image.read(1));
    boolean hasTable = Layout.declared(image).isPresent();
    // A disk that was DOS 2's before it became SpartaDOS's may still have the old table.
    if (isSpartaDos(image.read(1))
        && (!hasTable || boot.getChar(SPARTA_SECTORS) == image.sectors())) {
      return Optional.of(SPARTA_DOS);
    }
    boolean bootsByItself = image.bootCount() > 0 && boot.getChar(JUMP) != DOS_2_JUMP;
    return bootsByItself && !hasTable && image.faults().isEmpty() && !hasSoundFile(image)
        ? Optional.of(BOOT_ONLY)
        : Optional.empty();
  }

  static boolean isSpartaDos(byte[] boot) {
    return SPARTA_JUMPS.contains(boot[JUMP] & 0xFF)
        && SPARTA_VERSIONS.contains(boot[SPARTA_VERSION] & 0xFF);
  }

  private static boolean hasSoundFile(Atr image) {
    Contents contents = new Contents(image);
    return contents.members().stream()
        .filter(member -> !member.isFolder())
        .map(contents::chain)
        .anyMatch(chain -> chain.fault().isEmpty() && !chain.sectors().isEmpty());
  }

  /** A sentence about the image. */
  @Override
  public String toString() {
    return "it is " + description;
  }
}
