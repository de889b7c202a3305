package hopstrap.toolchain.snapshot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.toolchain.io.Diff;
import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.io.Workspace;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A verdict on a test, or on a snapshot that has lost its test.
 *
 * @param detail a unified diff, or the reason for the verdict, in whole lines
 */
public record Result(Path file, Verdict verdict, String detail) {
  /** The lines of a diff that are worth reading on a screen. */
  private static final int LINES_SHOWN = 200;

  /**
   * Compares an outcome with the approved snapshot. One that differs is left as the received file.
   *
   * @param names what a diff calls a file
   */
  public static Result of(
      TestCase test, Outcome outcome, Workspace files, Function<Path, String> names) {
    Result result = compare(test, outcome, files, names);
    if (result.canBeApproved() && outcome instanceof Outcome.Taken taken) {
      files.write(test.received(), taken.snapshot().getBytes(US_ASCII));
    } else {
      files.delete(test.received());
    }
    return result;
  }

  /** The same with no file written. */
  public static Result compare(
      TestCase test, Outcome outcome, FileProvider files, Function<Path, String> names) {
    if (outcome instanceof Outcome.Skipped skipped) {
      return new Result(test.file(), Verdict.SKIPPED, skipped.why() + "\n");
    }
    if (outcome instanceof Outcome.Broken broken) {
      return new Result(test.file(), Verdict.BROKEN, broken.why() + "\n");
    }
    List<String> received = Text.split(((Outcome.Taken) outcome).snapshot());
    List<String> approved = files.find(test.approved()).map(Text::lines).orElse(List.of());
    if (approved.equals(received)) {
      return new Result(test.file(), Verdict.PASSED, "");
    }
    String before = names.apply(test.approved());
    if (Snapshot.isOne(approved) && !approved.get(0).strip().equals(Snapshot.HEADING)) {
      String why = "this hop knows only '" + Snapshot.HEADING + "', not '" + approved.get(0) + "'";
      return new Result(test.file(), Verdict.BROKEN, before + ": error: " + why + "\n");
    }
    return new Result(
        test.file(),
        approved.isEmpty() ? Verdict.NEW : Verdict.CHANGED,
        Diff.unified(before, approved, names.apply(test.received()), received, LINES_SHOWN));
  }

  public static Result orphan(Path snapshot) {
    return new Result(
        snapshot, Verdict.ORPHANED, "Its program is gone. Remove it, or give it the new name.\n");
  }

  /** Makes a test's received file its approved one. */
  public static Result approve(TestCase test, Workspace files) {
    files.write(test.approved(), files.read(test.received()));
    files.delete(test.received());
    return new Result(test.file(), Verdict.APPROVED, "");
  }

  public boolean canBeApproved() {
    return verdict == Verdict.NEW || verdict == Verdict.CHANGED;
  }

  /** Such as {@code 12 passed, 1 changed}. */
  public static String summary(Collection<Result> results) {
    if (results.isEmpty()) {
      return "no tests";
    }
    Map<Verdict, Integer> counts = new TreeMap<>();
    results.forEach(result -> counts.merge(result.verdict(), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey())
        .collect(Collectors.joining(", "));
  }
}
