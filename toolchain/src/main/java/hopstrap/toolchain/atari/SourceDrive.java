package hopstrap.toolchain.atari;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.osi.SourceDisk.Includes;
import hopstrap.toolchain.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * D1:, to which the host carries a tool's sources as the tool asks for them. They get numbers for
 * names, so the tool has to ask for each, and the host decides which file is meant.
 */
public final class SourceDrive {
  /** The ending of the host's names. */
  public static final String ENDING = ".0H0";

  /** What {@code lib/atari/nesting.c02} asks: the including file, the mark, and the name. */
  private static final Pattern QUESTION =
      Pattern.compile("^(D1:\\S+): ([<\"])(.*)[>\"] is in which file\\? \\z", Pattern.MULTILINE);

  private final AtariOperator operator;
  private final List<Source> carried = new ArrayList<>();
  private final Map<String, Source> byPath = new HashMap<>();

  public SourceDrive(AtariOperator operator) {
    this.operator = operator;
  }

  /** Puts a source in the drive for the tool to open, and returns the name to type. */
  public String carry(Source source) {
    String name = "F" + carried.size() + ENDING;
    operator.writeText(name, source.texts());
    carried.add(source);
    byPath.put("D1:" + name, source);
    return name;
  }

  /** Types, answers each question for an included file, and returns all that was printed. */
  public String attend(String keys, Includes includes) {
    String last = operator.type(keys);
    StringBuilder screen = new StringBuilder(last);
    for (Matcher asked = QUESTION.matcher(last); asked.find(); asked = QUESTION.matcher(last)) {
      Optional<Source> found =
          includes.find(named(asked.group(1)), asked.group(3), asked.group(2).equals("<"));
      last = operator.type(found.map(this::carry).orElse("") + "\n");
      screen.append(last);
    }
    return screen.toString();
  }

  /** The source that the tool knows by a path. */
  public Source named(String path) {
    Source source = byPath.get(path);
    if (source == null) {
      throw Failure.of("hop", "a self-hosted tool speaks of a file " + path + " that it never had");
    }
    return source;
  }

  /** Every source, in the order in which the tool opened them. */
  public List<Source> carried() {
    return List.copyOf(carried);
  }
}
