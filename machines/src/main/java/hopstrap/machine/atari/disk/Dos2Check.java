package hopstrap.machine.atari.disk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Follows every file of a disk, and holds what they use against the table of free sectors. */
final class Dos2Check {
  private record Named(int directory, FileName name) {}

  private final Contents contents;
  private final Layout layout;
  private final Vtoc vtoc;
  private final BitSet free;
  private final List<String> faults = new ArrayList<>();
  private final Set<Named> names = new HashSet<>();
  private final BitSet used = new BitSet();

  private Dos2Check(Atr image) {
    this.contents = new Contents(image);
    this.layout = Layout.of(image);
    this.vtoc = new Vtoc(image);
    this.free = vtoc.isLegible() ? vtoc.free() : new BitSet();
  }

  static List<String> faults(Atr image) {
    Dos2Check check = new Dos2Check(image);
    check.contents.members().forEach(check::member);
    if (check.vtoc.isLegible()) {
      check.table();
    }
    return check.faults;
  }

  static String unfinished(Member file) {
    return file.place() + file + " was opened for writing and never closed";
  }

  private void member(Member member) {
    if (!names.add(new Named(member.directory(), member.slot().name()))) {
      faults.add(member.place() + "a second file has the name " + member);
    }
    if (!member.isFolder()) {
      file(member);
    }
    BitSet own = new BitSet();
    contents.sectors(member).forEach(own::set);
    report(common(own, used), "in use twice (" + member + ")");
    report(common(own, free), "marked free, but in use (" + member + ")");
    used.or(own);
  }

  private void file(Member file) {
    Slot slot = file.slot();
    if (slot.isUnfinished()) {
      faults.add(unfinished(file));
    }
    Chain chain = contents.chain(file);
    chain.fault().ifPresent(faults::add);
    int count = chain.sectors().size();
    if (count > slot.sectors() && !slot.isUnfinished()) {
      faults.add(file.place() + file + " has " + count + " sectors, not " + slot.sectors());
    }
  }

  /** Sector 720 may be marked either way, since only some systems use it. */
  private void table() {
    BitSet system = new BitSet();
    free.stream().filter(layout::isSystem).forEach(system::set);
    report(system, "marked free, but kept for the DOS");
    BitSet lost = new BitSet();
    layout.usable().filter(sector -> !free.get(sector) && !used.get(sector)).forEach(lost::set);
    lost.clear(Layout.UPPER);
    report(lost, "marked in use, but in no file");
    faults.addAll(vtoc.miscounts());
  }

  private static BitSet common(BitSet some, BitSet others) {
    BitSet both = new BitSet();
    both.or(some);
    both.and(others);
    return both;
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
