package hopstrap.toolchain.bootstrap;

import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.io.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/** Compares two stages byte for byte, and shows where each differing file first differs. */
final class Comparison {
  private static final int LINES_SHOWN = 3;
  private static final int BYTES_SHOWN = 8;
  private static final int NAME_WIDTH = 16;

  private Comparison() {}

  /** The differences as lines of text, or nothing if the stages are equal. */
  static Optional<String> differences(StageFolder one, StageFolder other) {
    SortedSet<String> files = new TreeSet<>(one.listed());
    files.addAll(other.listed());
    StringBuilder report = new StringBuilder();
    files.forEach(file -> report.append(difference(file, one, other)));
    if (report.isEmpty()) {
      report.append(difference(StageFolder.SUMS, one, other));
    }
    return report.isEmpty() ? Optional.empty() : Optional.of(report.toString());
  }

  private static String difference(String file, StageFolder one, StageFolder other) {
    for (StageFolder stage : List.of(one, other)) {
      if (stage.find(file).isEmpty()) {
        return file + " is missing from " + stage.name() + "\n";
      }
    }
    byte[] bytes = one.read(file);
    int at = Arrays.mismatch(bytes, other.read(file));
    if (at < 0) {
      return "";
    }
    if (file.endsWith(".bin") || file.endsWith(".xex")) {
      String place = String.format(Locale.ROOT, "byte $%04X", at);
      return show(file, place, one, other, stage -> bytesFrom(stage.read(file), at));
    }
    int line = 0;
    for (int i = 0; i < at; i++) {
      line += bytes[i] == '\n' ? 1 : 0;
    }
    int first = line;
    return show(file, "line " + (line + 1), one, other, s -> linesFrom(s.read(file), first));
  }

  private static String show(
      String file,
      String place,
      StageFolder one,
      StageFolder other,
      Function<StageFolder, List<String>> excerpt) {
    StringBuilder text = new StringBuilder(file + " differs, first at " + place + ":\n");
    for (StageFolder stage : List.of(one, other)) {
      List<String> lines = excerpt.apply(stage);
      for (String line : lines.isEmpty() ? List.of("(the end of the file)") : lines) {
        text.append("  " + StringUtils.rightPad(stage.name(), NAME_WIDTH) + "| " + line + "\n");
      }
    }
    return text.toString();
  }

  private static List<String> linesFrom(byte[] text, int first) {
    return Text.lines(text).stream().skip(first).limit(LINES_SHOWN).toList();
  }

  private static List<String> bytesFrom(byte[] bytes, int at) {
    return at < bytes.length ? List.of(Hex.ofBytes(bytes, at, BYTES_SHOWN)) : List.of();
  }
}
