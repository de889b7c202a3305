package hopstrap.toolchain.language;

import hopstrap.machine.atari.AtariMachine;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.MemoryMap.Area;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Hint;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A language of bytes, just large enough for its own compiler. */
public final class SmallLanguage extends AtariCompiler {
  private static final Pattern FIXED = Pattern.compile("\\w+ = (\\d+)");
  private static final Pattern RESERVED = Pattern.compile("\\w+ \\*=\\*\\+(\\d+)");
  private static final String GUARD = " JSR ROOM";

  /** How much of the moved stack is kept clear: enough for a recursion that counts a byte down. */
  private static final int MOVED_STACK = 16 * 256;

  public SmallLanguage() {
    super("small", " ;(\\d{1,5})$");
  }

  @Override
  public String ending() {
    return ".small";
  }

  @Override
  public String title() {
    return "Small";
  }

  @Override
  public List<Hint> hints() {
    return SmallHints.ALL;
  }

  @Override
  public Source compileWithSeed(Source source, Job job) {
    return SeedCompilers.small(source);
  }

  /** The run-time routines lie between the code and the variables. */
  @Override
  public List<Line> ownLines(List<Line> object) {
    return Stream.concat(
            object.stream().takeWhile(line -> !line.text().startsWith("START ")),
            object.stream().dropWhile(line -> !line.text().equals("VARS")))
        .toList();
  }

  /** The variables follow the image. */
  @Override
  int end(Source object, Segment image) {
    return image.end()
        + object.texts().stream().mapToInt(line -> number(RESERVED, line).orElse(0)).sum();
  }

  /** The address after them must lie in a page below that of MEMTOP. */
  @Override
  int lastFree() {
    return (AtariMachine.LAST_FREE & 0xFF00) - 2;
  }

  /** All of that page is cleared. A guard moves the stack to the pages after it. */
  @Override
  List<Area> areas(Source object, int first, int end) {
    int next = (end | 0xFF) + 1;
    Area own = FixedAddress.ofProgram(first, next);
    if (object.texts().stream().noneMatch(line -> line.startsWith(GUARD))) {
      return List.of(own);
    }
    int last = Math.min(next + MOVED_STACK - 1, lastFree() + 1);
    return List.of(own, Area.shared(next, last, "the stack of calls that nest deeply"));
  }

  @Override
  Optional<Integer> fixedAddress(String line) {
    return number(FIXED, line);
  }

  private static Optional<Integer> number(Pattern form, String line) {
    Matcher found = form.matcher(line);
    return found.lookingAt() ? Optional.of(Integer.parseInt(found.group(1))) : Optional.empty();
  }
}
