package hopstrap.toolchain.stage;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Carries sources to a tool's drive as the tool asks for them, and knows which source is behind
 * each of the tool's names. How a file gets there, and what it is called, depends on the machine.
 */
public abstract class SourceCarrier {
  /** Finds the file that another includes as {@code <name>} (library) or as {@code "name"}. */
  @FunctionalInterface
  public interface Includes {
    Optional<Source> find(Source from, String name, boolean library);
  }

  /** What the library's {@code nesting.c02} asks: the including file, the mark, and the name. */
  private final Pattern question;

  private final UnaryOperator<String> console;
  private final List<Source> carried = new ArrayList<>();
  private final Map<String, Source> byName = new HashMap<>();

  /**
   * A carrier for one run of a tool.
   *
   * @param names a regular expression, with no groups, for what the tool calls a file
   * @param console takes the keys to type, and gives what the tool then prints
   */
  protected SourceCarrier(String names, UnaryOperator<String> console) {
    this.question =
        Pattern.compile(
            "^(" + names + "): ([<\"])(.*)[>\"] is in which file\\? \\z", Pattern.MULTILINE);
    this.console = console;
  }

  /** Puts a source in the drive for the tool to open, and returns the name to type. */
  public abstract String carry(Source source);

  /** Types, answers each question for an included file, and returns all that was printed. */
  public final String attend(String keys, Includes includes) {
    String last = console.apply(keys);
    StringBuilder screen = new StringBuilder(last);
    for (Matcher asked = question.matcher(last); asked.find(); asked = question.matcher(last)) {
      Source from = named(asked.group(1));
      reading(asked.group(1));
      Optional<Source> found = includes.find(from, asked.group(3), asked.group(2).equals("<"));
      last = console.apply(found.map(this::carry).orElse("") + "\n");
      screen.append(last);
    }
    return screen.toString();
  }

  /** The source that the tool knows by a name. */
  public final Source named(String name) {
    Source source = byName.get(name);
    if (source == null) {
      throw Failure.of("hop", "a self-hosted tool speaks of a file " + name + " that it never had");
    }
    return source;
  }

  /** Every source, in the order in which the tool opened them. */
  public final List<Source> carried() {
    return List.copyOf(carried);
  }

  /** Notes a source that has been carried, under the name by which the tool will speak of it. */
  protected final void note(String name, Source source) {
    carried.add(source);
    byName.put(name, source);
  }

  /** Is told which file the tool is reading. It is done with all that that one has included. */
  protected void reading(String name) {}
}
