package hopstrap.machine.osi;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskSize;
import hopstrap.disk.Track;
import org.jspecify.annotations.Nullable;

/**
 * A floppy drive, of the size of whatever disk is in it. The disk has been turning since cycle 0,
 * which was the start of an index pulse, so the cycle count alone gives its angle.
 */
final class Drive {
  private @Nullable Disk disk;
  private DiskSize size = DiskSize.EIGHT_INCH;
  private boolean writeProtected;
  private int track;

  /** Whether it says that it is ready though no disk turns, and then whether it sees the hole. */
  private boolean stalled;

  private boolean stalledAtIndex;

  /** The bits of that track, which are asked for a million times in a short compilation. */
  private @Nullable Track underHead;

  void insert(Disk disk, boolean writeProtected) {
    this.disk = disk;
    this.writeProtected = writeProtected;
    stalled = false;
    size = disk.size();
    moveTo(track);
  }

  void stall(boolean atIndex) {
    disk = null;
    stalled = true;
    stalledAtIndex = atIndex;
  }

  DiskSize size() {
    return size;
  }

  boolean isReady() {
    return hasDisk() || stalled;
  }

  boolean hasDisk() {
    return disk != null;
  }

  boolean isWriteProtected() {
    return writeProtected;
  }

  /** The track that the head is over. */
  int track() {
    return track;
  }

  /** Moves the head, as far as its stops allow. */
  void moveTo(int target) {
    track = Math.max(0, Math.min(target, size.tracks() - 1));
    underHead = disk == null ? null : disk.track(track);
  }

  /** The line bits that have passed the head in all, by this cycle. */
  long bitsPassed(long cycle) {
    return cycle / size.cyclesPerBit();
  }

  boolean isAtIndex(long cycle) {
    if (!hasDisk()) {
      return stalled && stalledAtIndex;
    }
    int pulseCycles =
        switch (size) {
          case EIGHT_INCH -> 3000;
          case FIVE_INCH -> 5500;
        };
    return cycle % ((long) size.bitsPerTurn() * size.cyclesPerBit()) < pulseCycles;
  }

  /** The bit at a position of the present track. With no disk the line is idle. */
  boolean read(int position) {
    return underHead == null || underHead.bit(position);
  }

  void write(int position, boolean bit) {
    if (underHead != null && !writeProtected) {
      underHead.setBit(position, bit);
    }
  }
}
