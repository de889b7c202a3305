package hopstrap.toolchain.atari;

import hopstrap.machine.atari.Atascii;
import hopstrap.machine.atari.disk.Density;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.toolchain.io.Failure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Files on as many Atari disks as they need: {@code tools}, {@code tools-2} and so on. Each disk
 * has room for a DOS, so the files lie on the same disks with one as without.
 */
final class DiskSeries {
  /** Enough for the two files of DOS 2.0S or 2.5. */
  private static final int DOS_SECTORS = 81;

  /** The slots of a directory, less those two. */
  private static final int MOST_FILES = 62;

  /** Ends a part of a text that goes on in another: see {@code lib/atari/parts.c02}. */
  private static final byte MORE = 0x19;

  private final String name;
  private final Density density;
  private final Optional<Dos> dos;
  private final List<Disk> disks = new ArrayList<>();
  private final Map<String, DiskFile> byName = new HashMap<>();

  /** A disk, and what it can still take. */
  private final class Disk {
    private final Dos2Disk files =
        dos.map(it -> it.format(density)).orElseGet(() -> Dos2Disk.format(density));
    private int sectors =
        Math.min(files.freeSectors(), Dos2Disk.format(density).freeSectors() - DOS_SECTORS);
    private int slots = MOST_FILES;

    /** Adds those files of a group that it lacks, if there is room for all of them. */
    boolean takes(List<DiskFile> group) {
      Map<String, byte[]> lacking = new LinkedHashMap<>();
      group.stream()
          .filter(file -> files.find(file.name()).isEmpty())
          .forEach(file -> lacking.put(file.name(), file.bytes()));
      int needed = lacking.values().stream().mapToInt(it -> files.sectorsFor(it.length)).sum();
      if (needed > sectors || lacking.size() > slots) {
        return false;
      }
      lacking.forEach(files::write);
      sectors -= needed;
      slots -= lacking.size();
      return true;
    }
  }

  DiskSeries(String name, Density density, Optional<Dos> dos) {
    this.name = name;
    this.density = density;
    this.dos = dos;
    disks.add(new Disk());
  }

  /** Puts files together on the first disk that has room. */
  void putAnywhere(List<DiskFile> group) {
    put(group, 0);
  }

  /** Puts files together on the last disk, or else on a new one. */
  void putLast(List<DiskFile> group) {
    put(group, disks.size() - 1);
  }

  /** Fills the last disk and new ones with the parts of a text: {@code STEM.1} and so on. */
  void putInParts(DiskFile text, String stem) {
    byte[] rest = text.bytes();
    for (int number = 1; rest.length > 0; number++) {
      Disk last = disks.get(disks.size() - 1);
      int length = wholeLines(rest, last.sectors * last.files.sectorBytes() - 1);
      byte[] part = Arrays.copyOf(rest, Math.min(length + 1, rest.length));
      rest = Arrays.copyOfRange(rest, length, rest.length);
      if (rest.length > 0) {
        part[length] = MORE;
      }
      putLast(List.of(new DiskFile(text.origin(), DiskFile.shortened(stem + "." + number), part)));
      if (rest.length > 0) {
        disks.add(new Disk());
      }
    }
  }

  /** The images by their names. */
  Map<String, byte[]> images() {
    Map<String, byte[]> images = new LinkedHashMap<>();
    for (Disk disk : disks) {
      images.put(
          images.isEmpty() ? name : name + "-" + (images.size() + 1), disk.files.image().encode());
    }
    return images;
  }

  private void put(List<DiskFile> group, int firstDisk) {
    group.forEach(this::requireOwnName);
    for (Disk disk : disks.subList(firstDisk, disks.size())) {
      if (disk.takes(group)) {
        return;
      }
    }
    Disk disk = new Disk();
    if (!disk.takes(group)) {
      throw Failure.of(
          group.get(0).origin(), "it does not fit on an Atari disk of " + density + " density");
    }
    disks.add(disk);
  }

  private void requireOwnName(DiskFile file) {
    DiskFile other = byName.putIfAbsent(file.name(), file);
    if (other != null && !Arrays.equals(other.bytes(), file.bytes())) {
      throw Failure.of(
          file.origin(), "on an Atari disk it is " + file.name() + ", and so is " + other.origin());
    }
  }

  /** The length of as many lines at the start of a text as fit in so many bytes. */
  private static int wholeLines(byte[] text, int room) {
    int length = Math.max(0, Math.min(room, text.length));
    while (length > 0 && text[length - 1] != (byte) Atascii.EOL) {
      length--;
    }
    return length;
  }
}
