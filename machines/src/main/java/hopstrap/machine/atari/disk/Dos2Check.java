package hopstrap.machine.atari.disk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Follows every file of a disk, and holds what they use against the table of free sectors. */
final class Dos2Check {
  private final Atr image;
  private final Vtoc vtoc;
  private final boolean hasTable;
  private final List<String> faults = new ArrayList<>();
  private final Set<FileName> names = new HashSet<>();
  private final BitSet used = new BitSet();

  private Dos2Check(Atr image) {
    this.image = image;
    this.vtoc = new Vtoc(image);
    this.hasTable = image.has(Vtoc.holder(vtoc.end() - 1)) && vtoc.losses().isEmpty();
  }

  static List<String> faults(Atr image, List<Slot> files) {
    Dos2Check check = new Dos2Check(image);
    files.forEach(check::file);
    if (check.hasTable) {
      check.table();
    }
    return check.faults;
  }

  static String unfinished(Slot file) {
    return Directory.place(file) + file + " was opened for writing and never closed";
  }

  private void file(Slot file) {
    if (!names.add(file.name())) {
      faults.add(Directory.place(file) + "a second file has the name " + file);
    }
    if (file.kind() == Slot.UNFINISHED) {
      faults.add(unfinished(file));
    }
    Chain chain = Chain.follow(image, file);
    chain.fault().ifPresent(faults::add);
    int count = chain.sectors().size();
    if (count > file.sectors() && file.kind() != Slot.UNFINISHED) {
      faults.add(
          Directory.place(file) + file + " has " + count + " sectors, not " + file.sectors());
    }
    BitSet own = new BitSet();
    chain.sectors().forEach(own::set);
    used.or(own);
    if (hasTable) {
      own.and(vtoc.free());
      report(own, "marked free, but in use (" + file + ")");
    }
  }

  private void table() {
    BitSet free = vtoc.free();
    BitSet system = new BitSet();
    free.stream().filter(Vtoc::isSystem).forEach(system::set);
    report(system, "marked free, but kept for the DOS");
    BitSet lost = new BitSet();
    vtoc.usable().filter(sector -> !free.get(sector) && !used.get(sector)).forEach(lost::set);
    report(lost, "marked in use, but in no file");
    faults.addAll(vtoc.miscounts());
  }

  /** Adds a fault for each run of these sectors. */
  private void report(BitSet sectors, String what) {
    int first = sectors.nextSetBit(0);
    while (first >= 0) {
      int last = sectors.nextClearBit(first) - 1;
      String run = first == last ? "sector " + first : "sectors " + first + "-" + last;
      faults.add(run + ": " + what);
      first = sectors.nextSetBit(last + 1);
    }
  }
}
