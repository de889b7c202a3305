package hopstrap.toolchain.report;

import hopstrap.disk.DirectoryEntry;
import hopstrap.disk.Disk;
import hopstrap.disk.Volume;
import hopstrap.toolchain.osi.Distribution;
import hopstrap.toolchain.page.Markup;
import java.util.Comparator;
import java.util.List;

/** A disk as a strip of its tracks, from the outermost, with its files listed below. */
final class TrackMap {
  private final Disk disk;

  private TrackMap(Disk disk) {
    this.disk = disk;
  }

  static Markup of(String name, Disk disk) {
    TrackMap map = new TrackMap(disk);
    Volume volume = new Volume(disk);
    List<DirectoryEntry> files =
        volume.list().stream().sorted(Comparator.comparingInt(DirectoryEntry::firstTrack)).toList();
    return Markup.of(
        """
        <details><summary><b>{}.os8</b> <span class="hint">{} of {} tracks free</span>
        <span class="tracks" style="--tracks: {}">{}</span></summary>
        <ul>{}</ul></details>
        """,
        name,
        volume.freeTracks(),
        disk.size().tracks(),
        disk.size().tracks(),
        Markup.join(files.stream().map(map::block)),
        Markup.join(files.stream().map(map::item)));
  }

  private Markup block(DirectoryEntry file) {
    return Markup.of(
        "<span class=\"{}\" style=\"grid-column: {} / span {}\" title=\"{}: {}\">{}</span>",
        kind(file),
        file.firstTrack() + 1,
        file.tracks(),
        file.name(),
        tracks(file),
        file.name());
  }

  private Markup item(DirectoryEntry file) {
    return Markup.of(
        "<li><span class=\"key {}\"></span><code>{}</code> {}</li>",
        kind(file),
        file.name(),
        tracks(file));
  }

  private String kind(DirectoryEntry file) {
    if (file.isSystem(disk.size())) {
      return "system";
    }
    return Distribution.PROGRAMS.containsKey(file.name()) ? "code" : "data";
  }

  private static String tracks(DirectoryEntry file) {
    return file.tracks() == 1
        ? "track " + file.firstTrack()
        : "tracks " + file.firstTrack() + "–" + file.lastTrack();
  }
}
