package hopstrap.toolchain.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.cli.Hop;
import hopstrap.toolchain.io.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a {@code hop} command line did. */
public record HopResult(int status, String out, String err) {
  /** An option of {@code hop run} with which a program that never ends fails its test. */
  public static final String BOUND = "--max-cycles=1000000000";

  public static HopResult hop(Object... arguments) {
    return hopTyping("", arguments);
  }

  /** The command line of a {@code hop} in a process of its own. */
  public static List<String> command(Object... arguments) {
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "--class-path=" + System.getProperty("java.class.path"),
            Hop.class.getName());
    return Stream.concat(java, Stream.of(arguments)).map(String::valueOf).toList();
  }

  public static HopResult hopTyping(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            false);
    int status = Hop.run(streams, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new HopResult(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
