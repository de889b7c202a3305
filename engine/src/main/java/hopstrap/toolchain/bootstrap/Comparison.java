package hopstrap.toolchain.bootstrap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import hopstrap.toolchain.io.Diff;
import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.source.Language;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Compares two stages byte for byte, and shows the start of a unified diff for each text. */
final class Comparison {
  private static final int LINES_SHOWN = 40;
  private static final int BYTES_SHOWN = 8;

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
    byte[] before = one.find(file).orElse(null);
    byte[] after = other.find(file).orElse(null);
    if (before == null || after == null) {
      return file + " is missing from " + (before == null ? one : other).name() + "\n";
    }
    if (Arrays.equals(before, after)) {
      return "";
    }
    int at = 0;
    while (at < before.length && at < after.length && before[at] == after[at]) {
      at++;
    }
    if (!file.equals(StageFolder.SUMS) && Language.of(Path.of(file)).isEmpty()) {
      return "%s differs, first at byte $%s: %s in %s, and %s in %s\n"
          .formatted(
              file,
              Hex.ofWord(at),
              bytesFrom(before, at),
              one.name(),
              bytesFrom(after, at),
              other.name());
    }
    long line = 1 + IntStream.range(0, at).filter(i -> before[i] == '\n').count();
    String diff =
        Diff.unified(
            one.path().resolve(file),
            lines(before),
            other.path().resolve(file),
            lines(after),
            LINES_SHOWN);
    return file + " differs, first at line " + line + ":\n" + diff;
  }

  /** Split at line feeds alone, so that a line end that an editor has changed is a difference. */
  private static List<String> lines(byte[] text) {
    List<String> lines = List.of(new String(text, ISO_8859_1).replace("\r", "^M").split("\n", -1));
    return lines.get(lines.size() - 1).isEmpty() ? lines.subList(0, lines.size() - 1) : lines;
  }

  private static String bytesFrom(byte[] bytes, int at) {
    return at < bytes.length ? Hex.ofBytes(bytes, at, BYTES_SHOWN) : "the end";
  }
}
