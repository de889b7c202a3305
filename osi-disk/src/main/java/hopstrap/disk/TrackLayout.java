package hopstrap.disk;

import hopstrap.disk.TrackFormat.Span;
import java.util.List;

/**
 * Puts the bytes of a track at the places where OS-65D would have written them.
 *
 * <p>OS-65D rewrites a sector blind. It reads up to the end of the one before, of <i>p</i> pages
 * (the track's header counts as one), and then goes by its delay loop of about 0.1 ms:
 *
 * <pre>
 * wait 8p, write current on, wait 2 + 8p, send the sector of q pages,
 * wait 6q, write current off, wait 5, erase current off
 * </pre>
 *
 * <p>With gaps of 2 + 16p loops, a rewritten sector falls on the old one, and the currents are
 * switched well inside the gaps on either side.
 */
final class TrackLayout {
  private static final int CYCLES_PER_LOOP = 108;

  /** The instructions between the delay loops. */
  private static final int OTHER_CYCLES = 130;

  private TrackLayout() {}

  /** Whether a turn has room for these bytes and for full gaps between their sectors. */
  static boolean fits(DiskSize size, int number, byte[] bytes) {
    return gapBits(size, sectors(number, bytes)) <= spareBits(size, bytes.length);
  }

  /**
   * Replaces a track. If the turn is too short, the gaps shrink to keep the sectors on it, and the
   * stray bytes after the last sector are cut off.
   */
  static void write(Disk disk, int number, byte[] bytes) {
    DiskSize size = disk.size();
    Track track = disk.track(number);
    List<Span> sectors = sectors(number, bytes);
    int used = sectors.isEmpty() ? 0 : sectors.get(sectors.size() - 1).end();
    int wanted = gapBits(size, sectors);
    int granted = Math.max(0, Math.min(wanted, spareBits(size, used)));

    track.erase();
    int position = leadBits(size);
    int from = 0;
    int pagesBefore = 1;
    for (Span sector : sectors) {
      position = send(size, track, position, bytes, from, sector.start());
      position += gapAfter(size, pagesBefore) * granted / wanted;
      from = sector.start();
      pagesBefore = sector.pages();
    }
    send(size, track, position, bytes, from, bytes.length);
  }

  private static int send(DiskSize size, Track track, int at, byte[] bytes, int from, int to) {
    int room = Math.max(0, size.bitsPerTurn() - at) / Frames.BITS;
    return Frames.write(track, at, bytes, from, Math.min(to, from + room));
  }

  private static List<Span> sectors(int number, byte[] bytes) {
    int header = number == 0 ? -1 : TrackFormat.findHeader(bytes);
    return header < 0
        ? List.of()
        : TrackFormat.findSectors(bytes, header + TrackFormat.HEADER_BYTES);
  }

  /** A track starts when the index pulse is over, which takes up to 3 ms, or 8 on a small drive. */
  private static int leadBits(DiskSize size) {
    return (size == DiskSize.EIGHT_INCH ? 3600 : 9600) / size.cyclesPerBit();
  }

  private static int spareBits(DiskSize size, int bytes) {
    return size.bitsPerTurn() - leadBits(size) - bytes * Frames.BITS;
  }

  private static int gapBits(DiskSize size, List<Span> sectors) {
    int bits = 0;
    for (int i = 0; i < sectors.size(); i++) {
      bits += gapAfter(size, i == 0 ? 1 : sectors.get(i - 1).pages());
    }
    return bits;
  }

  private static int gapAfter(DiskSize size, int pages) {
    return ((2 + 16 * pages) * CYCLES_PER_LOOP + OTHER_CYCLES) / size.cyclesPerBit();
  }
}
