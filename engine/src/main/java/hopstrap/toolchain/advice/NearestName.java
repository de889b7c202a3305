package hopstrap.toolchain.advice;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Rejection;
import hopstrap.toolchain.source.Source;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/**
 * Finds what was meant by a name that is not declared, and knows no language. It takes the words of
 * the program that are spelled most like the name, and asks the translator about each: a word is a
 * declared name, of a kind that fits, if each step of the translation gets past it.
 */
final class NearestName {
  private static final Pattern COMPLAINT =
      Pattern.compile("'(\\.?\\w+)' is (?:not declared|never defined|undefined$)");
  private static final Pattern WORD = Pattern.compile("(?:(?<![\\w)\\]])\\.)?\\b[A-Za-z_]\\w*");

  /** Each trial is a whole translation. */
  private static final int TRIALS = 6;

  /** So many letters of a name count in most of the languages, and a message shows no more. */
  private static final int SIGNIFICANT = 6;

  private record Candidate(String word, int distance) {}

  private final List<Step> steps;
  private final Job job;
  private final Diagnostic error;

  /** The last of the steps is the one that gave the error. */
  NearestName(List<Step> steps, Job job, Diagnostic error) {
    this.steps = steps;
    this.job = job.onWarning(repeated -> {}).onCycles(uncounted -> {});
    this.error = error;
  }

  /** The error, with the nearest name in the source and its included files if it calls for one. */
  Diagnostic advise(Collection<Source> included) {
    Matcher complaint = COMPLAINT.matcher(error.text());
    if (!complaint.find()) {
      return error;
    }
    Optional<Diagnostic> cutShort = foreignLetter();
    if (cutShort.isPresent()) {
      return cutShort.get();
    }
    List<Line> lines =
        Stream.concat(Stream.of(steps.get(steps.size() - 1).source()), included.stream())
            .flatMap(file -> file.lines().stream())
            .toList();
    // Where case or length counts, a declared name on the same line may spell the wrong one too.
    return words(lines.stream().filter(this::isAtFault))
        .filter(written -> spells(written, complaint.group(1)))
        .min(comparing(written -> !written.equals(complaint.group(1))))
        .flatMap(wrong -> nearest(wrong, complaint.group(1), lines))
        .map(name -> error.saying("; the nearest declared name is '" + name + "'"))
        .orElse(error);
  }

  /** The error with its caret under the name. Of a compiled line the assembler knows no columns. */
  static Diagnostic atName(Diagnostic error) {
    Matcher complaint = COMPLAINT.matcher(error.text());
    if (!complaint.find()) {
      return error;
    }
    String name = complaint.group(1);
    return Text.matches(WORD, Text.toAscii(error.origin().text()))
        .filter(word -> word.end() >= error.column() && spells(word.group(), name))
        .findFirst()
        .map(
            word ->
                new Diagnostic(error.severity(), error.origin(), word.start() + 1, error.text()))
        .orElse(error);
  }

  /** The real fault, where the name is only what comes before a character beyond ASCII. */
  private Optional<Diagnostic> foreignLetter() {
    String line = Text.toAscii(error.origin().text());
    Matcher name = WORD.matcher(line);
    if (!name.find(Math.min(error.column() - 1, line.length()))
        || line.indexOf(Text.FOREIGN, name.end()) != name.end()) {
      return Optional.empty();
    }
    String text = "a name is made of the letters and digits of ASCII";
    return Optional.of(new Diagnostic(error.severity(), error.origin(), name.end() + 1, text));
  }

  private Optional<String> nearest(String wrong, String name, List<Line> lines) {
    DamerauLevenshteinDistance edits = new DamerauLevenshteinDistance();
    return words(lines.stream())
        .distinct()
        .filter(word -> !word.equals(wrong))
        .map(word -> new Candidate(word, edits.apply(fold(word), fold(wrong))))
        .filter(candidate -> candidate.distance() <= (wrong.length() + 1) / 2)
        .sorted(comparingInt(Candidate::distance))
        .limit(TRIALS)
        .map(Candidate::word)
        .filter(word -> steps.stream().allMatch(step -> passes(step, name, word)))
        .findFirst();
  }

  /** Whether the translator finds no fault with a word that takes the wrong name's place. */
  private boolean passes(Step step, String wrong, String word) {
    try {
      Job mending =
          job.withLibrary(job.library().seenBy((from, name, file) -> mend(file, wrong, word)));
      return step.translation().apply(mend(step.source(), wrong, word), mending) != null;
    } catch (Rejection rejection) {
      return rejection.diagnostics().stream().noneMatch(next -> objects(next, word));
    } catch (Failure other) {
      return false;
    }
  }

  /** Whether an error is about the word. The line may well have another name that is wrong. */
  private boolean objects(Diagnostic next, String word) {
    Matcher complaint = COMPLAINT.matcher(next.text());
    return complaint.find()
        ? spells(word, complaint.group(1))
        : next.origin().equals(error.origin());
  }

  private Source mend(Source file, String wrong, String word) {
    List<Line> lines =
        file.lines().stream()
            .map(line -> isAtFault(line) ? mend(line, wrong, word) : line)
            .toList();
    return new Source(file.file(), file.language(), lines);
  }

  private static Line mend(Line line, String wrong, String word) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Matcher at = WORD.matcher(line.text()); at.find(); copied = at.end()) {
      text.append(line.text(), copied, at.start());
      text.append(spells(at.group(), wrong) ? word : at.group());
    }
    return new Line(text + line.text().substring(copied), line.origin());
  }

  private boolean isAtFault(Line line) {
    return line.origin().equals(error.origin());
  }

  /** The words of lines, but for those that are all comment in assembly language. */
  private static Stream<String> words(Stream<Line> lines) {
    return lines
        .filter(line -> !line.text().startsWith(";"))
        .flatMap(line -> Text.matches(WORD, line.text()))
        .map(MatchResult::group);
  }

  /** Whether a message could show a word as this name. */
  private static boolean spells(String word, String name) {
    return name.length() < SIGNIFICANT
        ? word.equalsIgnoreCase(name)
        : Strings.CI.startsWith(word, name);
  }

  private static String fold(String word) {
    return word.toUpperCase(Locale.ROOT);
  }
}
