package hopstrap.toolchain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.snapshot.Result;
import hopstrap.toolchain.snapshot.Verdict;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.lang3.Strings;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Help.Ansi.Style;

/** What {@code hop test} shows and asks. It calls a file by its path from the current folder. */
final class TestDisplay {
  /** What the user may say to a question. */
  enum Answer {
    YES,
    NO,
    ALL,
    QUIT;

    String label() {
      return name().toLowerCase(Locale.ROOT).replaceFirst("[a-z]", "[$0]");
    }
  }

  private static final Path HERE = Path.of("").toAbsolutePath();

  private final Streams streams;
  private final Ansi ansi;
  private final BufferedReader answers;

  TestDisplay(Streams streams) {
    this.streams = streams;
    this.ansi = streams.terminal() ? Ansi.AUTO : Ansi.OFF;
    this.answers = new BufferedReader(new InputStreamReader(streams.in(), UTF_8));
  }

  String name(Path file) {
    return (file.startsWith(HERE) ? HERE.relativize(file) : file).toString();
  }

  /** Shows a result, unless there is nothing to say of it. */
  void show(Result result) {
    if (result.verdict() == Verdict.PASSED || result.verdict() == Verdict.SKIPPED) {
      return;
    }
    streams.out().println(paint(Style.bold, result.verdict() + ": " + name(result.file())));
    for (String line : Text.split(result.detail())) {
      streams.out().println(result.canBeApproved() ? paintDiff(line) : shorten(line));
    }
    if (!result.detail().isEmpty()) {
      streams.out().println();
    }
    Streams.flush(streams.out());
  }

  private static String shorten(String message) {
    return HERE.getParent() == null ? message : Strings.CS.removeStart(message, HERE + "/");
  }

  /** Shows some whole lines, and a blank one after them. */
  void section(String text) {
    streams.out().print(text.isEmpty() ? "" : text + "\n");
  }

  void summary(Collection<Result> results) {
    boolean good = results.stream().allMatch(result -> result.verdict().isGood());
    streams.out().println(paint(good ? Style.fg_green : Style.fg_red, Result.summary(results)));
  }

  /** Asks until it gets one of some answers, or its first letter. The end of the input quits. */
  Answer ask(String question, List<Answer> offered) {
    String choices = offered.stream().map(Answer::label).collect(Collectors.joining(", "));
    try {
      while (true) {
        streams.out().print(question + " " + choices + ": ");
        streams.out().flush();
        String typed = Objects.requireNonNullElse(answers.readLine(), "q").strip();
        for (Answer answer : offered) {
          if (!typed.isEmpty() && Strings.CI.startsWith(answer.name(), typed)) {
            return answer;
          }
        }
      }
    } catch (IOException e) {
      throw Failure.of("hop", "cannot read standard input: " + e.getMessage());
    }
  }

  private String paintDiff(String line) {
    if (line.startsWith("+")) {
      return paint(Style.fg_green, line);
    }
    return line.startsWith("-") ? paint(Style.fg_red, line) : line;
  }

  private String paint(Style style, String text) {
    return ansi.enabled() ? style.on() + text + Style.reset.on() : text;
  }
}
