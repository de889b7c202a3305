package hopstrap.disk;

import java.util.List;
import java.util.stream.Stream;

/** One side of a floppy disk. It changes as it is written to. */
public final class Disk {
  private final DiskSize size;
  private final List<Track> tracks;

  /** A disk out of the box, with nothing on any track. */
  public Disk(DiskSize size) {
    this.size = size;
    this.tracks = Stream.generate(() -> new Track(size)).limit(size.tracks()).toList();
  }

  public DiskSize size() {
    return size;
  }

  public Track track(int number) {
    if (number < 0 || number >= tracks.size()) {
      throw new DiskException(
          "there is no track " + number + ": the tracks are 0 to " + (tracks.size() - 1));
    }
    return tracks.get(number);
  }
}
