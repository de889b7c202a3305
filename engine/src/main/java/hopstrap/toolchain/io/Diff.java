package hopstrap.toolchain.io;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Shows how two texts differ. */
public final class Diff {
  private static final int CONTEXT = 3;

  private Diff() {}

  /** A unified diff of the lines of two files, which is cut short after so many of its own. */
  public static String unified(
      Object one, List<String> before, Object other, List<String> after, int most) {
    Patch<String> patch = DiffUtils.diff(before, after, new MyersDiffWithLinearSpace<>());
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            one.toString(), other.toString(), before, patch, CONTEXT);
    removalsFirst(diff);
    if (diff.size() <= most) {
      return Text.join(diff);
    }
    String rest = Text.number(diff.size() - most);
    return Text.join(diff.subList(0, most))
        + "("
        + rest
        + " more lines of this diff are left out)\n";
  }

  /** Within each change, as diff has it. The library puts them in the order of its search. */
  private static void removalsFirst(List<String> diff) {
    int start = 0;
    for (int end = 0; end <= diff.size(); end++) {
      if (end == diff.size() || !(diff.get(end).startsWith("+") || diff.get(end).startsWith("-"))) {
        List<String> change = new ArrayList<>(diff.subList(start, end));
        change.sort(Comparator.comparing(line -> line.startsWith("+")));
        for (String line : change) {
          diff.set(start++, line);
        }
        start = end + 1;
      }
    }
  }
}
