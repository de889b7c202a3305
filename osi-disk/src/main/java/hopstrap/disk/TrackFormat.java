package hopstrap.disk;

import static hopstrap.disk.DiskSize.PAGE;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The marks by which OS-65D divides the bytes of a track.
 *
 * <pre>
 * track 0 = address-high address-low pages data
 * track   = "CW" number "X" sector*
 * sector  = "v" number pages data "GS"
 * </pre>
 *
 * <p>Real tracks also hold stray bytes: a few wherever the write current was switched, and the tail
 * of any long sector that a shorter one replaced. Like OS-65D, the search here passes over them.
 */
final class TrackFormat {
  static final int BOOT_HEADER_BYTES = 3;
  static final int HEADER_BYTES = 4;

  /** The longest sector that OS-65D writes. */
  static final int MAX_PAGES = 13;

  private static final int SECTOR_HEADER_BYTES = 3;
  private static final int END_MARK_BYTES = 2;

  /** The stray bytes that may come before a mark. */
  static final int MAX_STRAY_BYTES = 32;

  private TrackFormat() {}

  /** A sector's place among the bytes of its track, as its own header gives it. */
  record Span(int number, int pages, int start) {
    int dataStart() {
      return start + SECTOR_HEADER_BYTES;
    }

    int dataEnd() {
      return dataStart() + pages * PAGE;
    }

    int end() {
      return dataEnd() + END_MARK_BYTES;
    }

    boolean hasEndMark(byte[] track) {
      return end() <= track.length && track[dataEnd()] == 'G' && track[dataEnd() + 1] == 'S';
    }
  }

  static byte[] bootTrack(int address, byte[] data) {
    int pages = DiskSize.pagesFor(data.length);
    ByteBuffer track = ByteBuffer.allocate(BOOT_HEADER_BYTES + pages * PAGE);
    return track.putShort((short) address).put((byte) pages).put(data).array();
  }

  /** The length of a boot track by its own header, or 0 if that header makes no sense. */
  static int bootLength(byte[] track) {
    boolean sensible = track.length >= BOOT_HEADER_BYTES && isPageCount(track[2]);
    return sensible ? BOOT_HEADER_BYTES + track[2] * PAGE : 0;
  }

  static byte[] track(int number, List<byte[]> sectors) {
    byte[] track = {'C', 'W', Bcd.encode(number), 'X'};
    for (int i = 0; i < sectors.size(); i++) {
      byte[] sector = sector(i + 1, sectors.get(i));
      track = ByteBuffer.allocate(track.length + sector.length).put(track).put(sector).array();
    }
    return track;
  }

  /** A sector, filled up with zeros to whole pages. */
  static byte[] sector(int number, byte[] data) {
    Span span = new Span(number, DiskSize.pagesFor(data.length), 0);
    ByteBuffer sector = ByteBuffer.allocate(span.end());
    sector.put((byte) 'v').put((byte) number).put((byte) span.pages()).put(data);
    return sector.position(span.dataEnd()).put((byte) 'G').put((byte) 'S').array();
  }

  /** Where the track's header starts, or -1. */
  static int findHeader(byte[] track) {
    for (int i = 0; i <= MAX_STRAY_BYTES && i + HEADER_BYTES <= track.length; i++) {
      if (track[i] == 'C' && track[i + 1] == 'W') {
        return i;
      }
    }
    return -1;
  }

  /** The track number in the header that starts at an index, or -1 if it is no number. */
  static int numberIn(byte[] track, int header) {
    return Bcd.decode(track[header + 2]);
  }

  /**
   * The sectors from an index on, in rising order. A sector is known by its end mark, or else, so
   * that a damaged one is found too, by having the next number and the next place.
   */
  static List<Span> findSectors(byte[] track, int from) {
    List<Span> sectors = new ArrayList<>();
    int lastNumber = 0;
    int lastEnd = from;
    int at = from;
    while (at + SECTOR_HEADER_BYTES <= track.length) {
      int next = at + 1;
      if (track[at] == 'v' && track[at + 1] > lastNumber && isPageCount(track[at + 2])) {
        Span span = new Span(track[at + 1], track[at + 2], at);
        boolean whole = span.hasEndMark(track);
        boolean due = span.number() == lastNumber + 1 && Math.abs(at - lastEnd) <= MAX_STRAY_BYTES;
        if (whole || due) {
          sectors.add(span);
          lastNumber = span.number();
          lastEnd = span.end();
          next = whole ? span.end() : span.dataStart();
        }
      }
      at = next;
    }
    return sectors;
  }

  /** The length of a track without the zeros that a dump of it was filled up with. */
  static int unpaddedLength(byte[] track) {
    int length = track.length;
    while (length > 0 && track[length - 1] == 0) {
      length--;
    }
    return length;
  }

  /** The data of a sector that has its end mark. */
  static byte[] data(byte[] track, Span span) {
    return Arrays.copyOfRange(track, span.dataStart(), span.dataEnd());
  }

  private static boolean isPageCount(int pages) {
    return pages >= 1 && pages <= MAX_PAGES;
  }
}
