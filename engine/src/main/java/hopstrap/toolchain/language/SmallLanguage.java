package hopstrap.toolchain.language;

import hopstrap.toolchain.build.Job;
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

  /** The variables follow the image, and are cleared up to the end of a page. */
  @Override
  int end(Source object, Segment image) {
    int variables =
        object.texts().stream().mapToInt(line -> number(RESERVED, line).orElse(0)).sum();
    return ((image.end() + variables) | 0xFF) + 1;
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
