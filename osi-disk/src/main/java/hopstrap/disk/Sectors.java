package hopstrap.disk;

import java.util.List;
import java.util.Optional;

/**
 * Reads and writes a disk below the level of files. Sectors count from 1, and data is filled up
 * with zeros to whole pages. A write that fails changes nothing.
 */
public final class Sectors {
  private Sectors() {}

  public static byte[] read(Disk disk, int track, int sector) {
    return new TrackReading(disk, track).sector(sector);
  }

  /**
   * Replaces a sector, or adds one after the last. A sector of the same length is rewritten where
   * it lies. Otherwise the whole track is laid out anew.
   */
  public static void write(Disk disk, int track, int sector, byte[] data) {
    TrackReading old = new TrackReading(disk, track);
    Optional<Integer> position = old.position(sector, DiskSize.pagesFor(data.length));
    if (position.isPresent()) {
      byte[] bytes = TrackFormat.sector(sector, data);
      Frames.write(disk.track(track), position.get(), bytes, 0, bytes.length);
      return;
    }
    List<byte[]> sectors = old.sectors();
    if (sector < 1 || sector > sectors.size() + 1) {
      throw new DiskException(
          "track " + track + ", sector " + sector + ": the next sector is " + (sectors.size() + 1));
    }
    if (sector > sectors.size()) {
      sectors.add(data);
    } else {
      sectors.set(sector - 1, data);
    }
    writeTrack(disk, track, sectors);
  }

  /** Formats a track with these sectors and no others. */
  public static void writeTrack(Disk disk, int track, List<byte[]> sectors) {
    if (track == 0) {
      throw new DiskException("track 0 is the boot track, which has no sectors");
    }
    sectors.forEach(data -> requireLength(track, data));
    lay(disk, track, TrackFormat.track(track, sectors));
  }

  /** Writes track 0: the pages that the boot ROM loads, and the address that it loads them at. */
  public static void writeBootTrack(Disk disk, int address, byte[] data) {
    requireLength(0, data);
    lay(disk, 0, TrackFormat.bootTrack(address, data));
  }

  private static void requireLength(int track, byte[] data) {
    int pages = DiskSize.pagesFor(data.length);
    if (pages < 1 || pages > TrackFormat.MAX_PAGES) {
      throw new DiskException(
          "track "
              + track
              + ": a sector has 1 to "
              + TrackFormat.MAX_PAGES
              + " pages, not "
              + pages);
    }
  }

  private static void lay(Disk disk, int track, byte[] bytes) {
    if (!TrackLayout.fits(disk.size(), track, bytes)) {
      throw new DiskException(
          "track " + track + ": " + bytes.length + " bytes and their gaps do not fit in one turn");
    }
    TrackLayout.write(disk, track, bytes);
  }
}
