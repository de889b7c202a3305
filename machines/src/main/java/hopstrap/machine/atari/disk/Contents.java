package hopstrap.machine.atari.disk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The files and folders of a disk at one moment, and the sectors that each has. */
final class Contents {
  /** Far more than a path that MyDOS can be given. */
  private static final int DEEPEST = 64;

  private final Atr image;
  private final Layout layout;
  private final List<Member> members = new ArrayList<>();
  private final List<String> losses = new ArrayList<>();

  /** The folders whose directories could be read. */
  private final Map<Member, Directory> opened = new HashMap<>();

  private final BitSet inFolders = new BitSet();
  private final Map<Member, Chain> followed = new HashMap<>();

  Contents(Atr image) {
    this.image = image;
    this.layout = Layout.of(image);
    add(Directory.main(image));
  }

  /** Each folder comes just before what it holds. */
  List<Member> members() {
    return members;
  }

  /** The faults of the directories. */
  List<String> losses() {
    return losses;
  }

  /** The first file or folder with a path. */
  Optional<Member> find(String path) {
    return members.stream().filter(member -> member.toString().equals(path)).findFirst();
  }

  Optional<Directory> directoryOf(Member folder) {
    return Optional.ofNullable(opened.get(folder));
  }

  /**
   * A file's sectors. Those that bear a wrong number are its own only if no other file has them.
   */
  Chain chain(Member file) {
    Chain chain = follow(file);
    return chain.mark().isPresent() && chain.sectors().stream().anyMatch(usedBesides(file)::get)
        ? Chain.followStrictly(image, layout, file)
        : chain;
  }

  /** The same for a single file. It looks at the others only if it must. */
  static Chain chain(Atr image, Member file) {
    Chain chain = Chain.follow(image, Layout.of(image), file);
    return chain.mark().isPresent() ? new Contents(image).chain(file) : chain;
  }

  /** The sectors of a file or a folder, as far as they are sound. */
  List<Integer> sectors(Member member) {
    return member.isFolder() ? ledTo(member) : chain(member).sectors();
  }

  /** The sectors that any other file or folder leads to. */
  BitSet usedBesides(Member one) {
    BitSet used = new BitSet();
    members.stream()
        .filter(other -> !other.equals(one))
        .forEach(other -> ledTo(other).forEach(used::set));
    return used;
  }

  /** The sectors that any file or folder leads to. */
  BitSet used() {
    BitSet used = new BitSet();
    members.forEach(member -> ledTo(member).forEach(used::set));
    return used;
  }

  private List<Integer> ledTo(Member member) {
    if (member.isFolder()) {
      return opened.containsKey(member) ? span(member).boxed().toList() : List.of();
    }
    return follow(member).sectors();
  }

  private Chain follow(Member file) {
    return followed.computeIfAbsent(file, unknown -> Chain.follow(image, layout, file));
  }

  private void add(Directory directory) {
    losses.addAll(directory.losses());
    for (Member member : directory.members()) {
      members.add(member);
      if (member.isFolder()) {
        obstacle(member)
            .ifPresentOrElse(
                why -> losses.add(member.place() + "the folder " + member + " " + why),
                () -> open(member));
      }
    }
  }

  private void open(Member folder) {
    Directory directory = Directory.of(image, folder);
    opened.put(folder, directory);
    span(folder).forEach(inFolders::set);
    add(directory);
  }

  /** Why a folder's directory cannot be read. */
  private Optional<String> obstacle(Member folder) {
    String at = "begins at sector " + folder.slot().first();
    if (!span(folder).allMatch(image::has)) {
      return Optional.of(at + ", and does not lie on the disk");
    }
    if (span(folder).anyMatch(sector -> layout.isSystem(sector) || inFolders.get(sector))) {
      return Optional.of(at + ", and overlaps another directory or the DOS's sectors");
    }
    return folder.folders().size() == DEEPEST
        ? Optional.of("lies within " + DEEPEST + " others")
        : Optional.empty();
  }

  private static IntStream span(Member folder) {
    return IntStream.range(folder.slot().first(), folder.slot().first() + Directory.SECTORS);
  }
}
