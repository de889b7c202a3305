package hopstrap.disk;

import hopstrap.disk.TrackFormat.Span;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What one turn of a track yields: its sound sectors, and a sentence for each fault. */
final class TrackReading {
  /** Stands for the number of a sector in a fault of the whole track. */
  private static final int WHOLE_TRACK = 0;

  private final int track;
  private final Frames frames;
  private final Map<Integer, Span> sound = new TreeMap<>();
  private final Map<Integer, String> faults = new TreeMap<>();

  TrackReading(Disk disk, int track) {
    this.track = track;
    this.frames = Frames.read(disk, track);
    if (track == 0) {
      readBootTrack();
    } else {
      readHeader();
    }
  }

  boolean isBlank() {
    return frames.bytes().length == 0;
  }

  /** Whether the track has its header and nothing more, as OS-65D's INIT leaves it. */
  boolean isEmpty() {
    return track != 0 && faults.isEmpty() && sound.isEmpty();
  }

  List<String> faults() {
    return List.copyOf(faults.values());
  }

  /** The faults, given that the track must hold data. Otherwise a header alone would be sound. */
  List<String> faultsIfNeeded() {
    return isEmpty() ? List.of(absent(1)) : faults();
  }

  /** The data of every sector in order, or of the boot track. The track must have no fault. */
  byte[] data() {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    sectors().forEach(sector -> data.write(sector, 0, sector.length));
    if (track == 0 && !isBlank()) {
      int start = TrackFormat.BOOT_HEADER_BYTES;
      data.write(frames.bytes(), start, TrackFormat.bootLength(frames.bytes()) - start);
    }
    return data.toByteArray();
  }

  /** Every sector, in a list of the caller's own. The track must have no fault. */
  List<byte[]> sectors() {
    if (!faults.isEmpty()) {
      throw new DiskException(faults().get(0));
    }
    List<byte[]> sectors = new ArrayList<>();
    sound.keySet().forEach(number -> sectors.add(sector(number)));
    return sectors;
  }

  /** One sector, whatever the state of the others. */
  byte[] sector(int number) {
    Span span = sound.get(number);
    if (span == null) {
      throw new DiskException(
          faults.getOrDefault(number, faults.getOrDefault(WHOLE_TRACK, absent(number))));
    }
    return TrackFormat.data(frames.bytes(), span);
  }

  /** The line bit at which a sector starts, if it is sound and of this length. */
  Optional<Integer> position(int number, int pages) {
    return Optional.ofNullable(sound.get(number))
        .filter(span -> span.pages() == pages)
        .map(span -> frames.position(span.start()));
  }

  /** A blank track 0 is no fault: a disk of data has no need of it. */
  private void readBootTrack() {
    if (isBlank()) {
      return;
    }
    int length = TrackFormat.bootLength(frames.bytes());
    if (length == 0) {
      fault(WHOLE_TRACK, "it does not start with a load address and a page count");
    } else if (length > frames.bytes().length) {
      fault(WHOLE_TRACK, "it ends after " + frames.bytes().length + " of " + length + " bytes");
    } else {
      isIntact(WHOLE_TRACK, 0, length);
    }
  }

  private void readHeader() {
    byte[] bytes = frames.bytes();
    int header = TrackFormat.findHeader(bytes);
    if (header < 0) {
      fault(WHOLE_TRACK, isBlank() ? "it is not formatted" : "it has no track header");
      return;
    }
    int number = TrackFormat.numberIn(bytes, header);
    if (number == track) {
      readSectors(header + TrackFormat.HEADER_BYTES);
    } else if (number < 0) {
      fault(WHOLE_TRACK, "the number in its header is damaged");
    } else {
      fault(WHOLE_TRACK, "its header is that of track " + number);
    }
  }

  private void readSectors(int from) {
    byte[] bytes = frames.bytes();
    List<Span> spans = TrackFormat.findSectors(bytes, from);
    int rest = TrackFormat.unpaddedLength(bytes) - from;
    if (spans.isEmpty() && rest > TrackFormat.MAX_STRAY_BYTES) {
      fault(1, "the " + rest + " bytes after the track's header are not a sector");
    }
    int expected = 1;
    for (Span span : spans) {
      for (; expected < span.number(); expected++) {
        fault(expected, "it is missing, though sector " + span.number() + " follows");
      }
      expected++;
      if (span.end() > bytes.length) {
        fault(span.number(), "the track ends before the sector does");
      } else if (!span.hasEndMark(bytes)) {
        fault(span.number(), "its end mark is missing");
      } else if (isIntact(span.number(), span.start(), span.dataEnd())) {
        sound.put(span.number(), span);
      }
    }
  }

  /** Whether a range of bytes came through without error. If not, that is a fault. */
  private boolean isIntact(int sector, int from, int to) {
    int damaged = frames.damaged(from, to);
    if (damaged > 0) {
      String count = damaged == 1 ? "1 byte has" : damaged + " bytes have";
      fault(sector, count + " a parity or framing error");
    }
    return damaged == 0;
  }

  private void fault(int sector, String what) {
    faults.put(sector, place(sector) + ": " + what);
  }

  private String absent(int sector) {
    return place(sector) + ": there is no such sector";
  }

  private String place(int sector) {
    return "track " + track + (sector == WHOLE_TRACK ? "" : ", sector " + sector);
  }
}
