package hopstrap.toolchain.snapshot;

import hopstrap.toolchain.io.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;

/** Results in the XML that CI servers read, with a suite for each folder. */
public final class JunitXml {
  private record Timed(String name, Result result, double seconds) {}

  private final Map<String, List<Timed>> suites = new TreeMap<>();

  /** Adds a result, whose file the user knows by this path. */
  public void add(Path name, Result result, double seconds) {
    String folder = StringUtils.defaultIfEmpty(FileNames.portable(name.resolveSibling("")), ".");
    suites
        .computeIfAbsent(folder, first -> new ArrayList<>())
        .add(new Timed(FileNames.of(name), result, seconds));
  }

  public String text() {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites>\n");
    suites.forEach((folder, tests) -> xml.append(suite(escape(folder), tests)));
    return xml.append("</testsuites>\n").toString();
  }

  private static String suite(String folder, List<Timed> tests) {
    List<String> kinds = tests.stream().map(test -> kind(test.result().verdict())).toList();
    return String.format(
            Locale.ROOT,
            "  <testsuite name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"%d\" skipped=\"%d\""
                + " time=\"%.3f\">\n",
            folder,
            tests.size(),
            Collections.frequency(kinds, "failure"),
            Collections.frequency(kinds, "error"),
            Collections.frequency(kinds, "skipped"),
            tests.stream().mapToDouble(Timed::seconds).sum())
        + tests.stream().map(test -> testCase(folder, test)).collect(Collectors.joining())
        + "  </testsuite>\n";
  }

  private static String testCase(String folder, Timed test) {
    String start =
        String.format(
            Locale.ROOT,
            "    <testcase classname=\"%s\" name=\"%s\" time=\"%.3f\"",
            folder,
            escape(test.name()),
            test.seconds());
    Verdict verdict = test.result().verdict();
    String kind = kind(verdict);
    if (kind.isEmpty()) {
      return start + "/>\n";
    }
    String words = verdict.isGood() ? "" : " type=\"" + verdict + "\" message=\"" + verdict + "\"";
    String element = "<" + kind + words + ">" + escape(test.result().detail()) + "</" + kind + ">";
    return start + ">\n      " + element + "\n    </testcase>\n";
  }

  /** The element that stands for a verdict, if any does. */
  private static String kind(Verdict verdict) {
    return switch (verdict) {
      case PASSED, APPROVED, REMOVED -> "";
      case CHANGED, NEW, ORPHANED -> "failure";
      case BROKEN -> "error";
      case SKIPPED -> "skipped";
    };
  }

  private static String escape(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }
}
