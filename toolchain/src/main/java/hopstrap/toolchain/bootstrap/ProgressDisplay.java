package hopstrap.toolchain.bootstrap;

import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.stage.Catalog;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Prints a line for each stage. On a terminal, a line below them counts the cycles as they go. */
public final class ProgressDisplay implements Progress, AutoCloseable {
  private static final String CLEAR_LINE = "\r\033[K";
  private static final int WIDTH = 79;
  private static final long MILLION = 1_000_000;

  private final Streams streams;
  private final Map<String, Long> underWay = new LinkedHashMap<>();
  private boolean closed;

  public ProgressDisplay(Streams streams) {
    this.streams = streams;
  }

  @Override
  public synchronized void building(StageFolder stage, Catalog.Entry program, long cycles) {
    underWay.put(program.path(), cycles);
    String programs =
        underWay.entrySet().stream()
            .map(job -> job.getKey() + " " + Text.number(job.getValue() / MILLION) + "M cycles")
            .collect(Collectors.joining(", "));
    status(StringUtils.abbreviate(title(stage) + programs, WIDTH));
  }

  @Override
  public synchronized void built(Catalog.Entry program) {
    underWay.remove(program.path());
  }

  @Override
  public synchronized void finished(StageFolder stage, String builder) {
    status("");
    streams.out().println(title(stage) + "built by " + builder);
  }

  @Override
  public synchronized void warning(Diagnostic warning) {
    status("");
    streams.err().println(warning.report());
  }

  @Override
  public synchronized void close() {
    status("");
    closed = true;
  }

  private static String title(StageFolder stage) {
    return StringUtils.capitalize(stage.name()) + ": ";
  }

  private void status(String text) {
    if (streams.terminal() && !closed) {
      streams.out().print(CLEAR_LINE + text);
      streams.out().flush();
    }
  }
}
