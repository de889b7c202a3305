package hopstrap.disk;

/** A file: its name, without padding, and the run of whole tracks that it owns. */
public record DirectoryEntry(String name, int firstTrack, int lastTrack) {
  public int tracks() {
    return lastTrack - firstTrack + 1;
  }

  /** Whether this is no file, but keeps files off the boot track or the directory. */
  public boolean isSystem(DiskSize size) {
    return owns(0) || owns(size.directoryTrack());
  }

  boolean owns(int track) {
    return firstTrack <= track && track <= lastTrack;
  }
}
