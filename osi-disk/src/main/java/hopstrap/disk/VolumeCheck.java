package hopstrap.disk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds every fault of a disk: of each track, of the directory, and of its entries. A fault of a
 * track ends with the name of what it harms.
 */
final class VolumeCheck {
  private final List<TrackReading> tracks;
  private final Directory directory;
  private final List<String> faults = new ArrayList<>();

  VolumeCheck(Disk disk) {
    tracks =
        IntStream.range(0, disk.size().tracks()).mapToObj(n -> new TrackReading(disk, n)).toList();
    directory = new Directory(disk);
  }

  List<String> run() {
    if (tracks.stream().allMatch(TrackReading::isBlank)) {
      return List.of("tracks 0 to " + (tracks.size() - 1) + ": the disk is not formatted");
    }
    checkTracks();
    List<DirectoryEntry> entries = directory.entries();
    for (int i = 0; i < entries.size(); i++) {
      DirectoryEntry entry = entries.get(i);
      entries.subList(0, i).forEach(earlier -> compare(earlier, entry));
      checkHeader(entry);
    }
    return faults;
  }

  private void checkTracks() {
    BitSet needed = new BitSet();
    for (DirectoryEntry file : directory.entries()) {
      int first = file.firstTrack();
      needed.set(first, first + Math.min(file.tracks(), countedTracks(file)));
    }
    Set<String> ofDirectory = new LinkedHashSet<>(directory.faults());
    for (int number = 0; number < tracks.size(); number++) {
      TrackReading track = tracks.get(number);
      for (String fault : needed.get(number) ? track.faultsIfNeeded() : track.faults()) {
        faults.add(fault + (ofDirectory.remove(fault) ? " (directory)" : owner(number)));
      }
    }
    ofDirectory.forEach(fault -> faults.add(fault + " (directory)"));
  }

  private String owner(int track) {
    return directory.entries().stream()
        .filter(entry -> entry.owns(track))
        .map(entry -> " (" + entry.name() + ")")
        .findFirst()
        .orElse("");
  }

  private void compare(DirectoryEntry earlier, DirectoryEntry later) {
    int shared = Math.max(earlier.firstTrack(), later.firstTrack());
    if (earlier.owns(shared) && later.owns(shared)) {
      faults.add(
          "track " + shared + ": both " + earlier.name() + " and " + later.name() + " own it");
    }
    if (earlier.name().equals(later.name())) {
      faults.add("track " + later.firstTrack() + ": a second file is named " + later.name());
    }
  }

  /** OS-65D loads as many tracks as a file's header counts, whoever owns them. */
  private void checkHeader(DirectoryEntry file) {
    int counted = countedTracks(file);
    if (counted > file.tracks()) {
      String place = "track " + file.firstTrack() + ", sector 1: ";
      String counts = "the header of " + file.name() + " counts " + counted + " tracks";
      faults.add(place + counts + ", but the file owns " + file.tracks());
    }
  }

  private int countedTracks(DirectoryEntry file) {
    TrackReading first = tracks.get(file.firstTrack());
    return file.owns(0) || !first.faults().isEmpty() ? 0 : FileHeader.countedTracks(first.data());
  }
}
