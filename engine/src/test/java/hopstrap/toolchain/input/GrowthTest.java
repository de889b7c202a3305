package hopstrap.toolchain.input;

import static hopstrap.toolchain.testing.Limit.each;
import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Translators;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Ten times the lines cost each tool about ten times as much. It prints docs/limits.md's figures.
 */
class GrowthTest {
  private static final int SHORT = 200;
  private static final int MIDDLE = 1100;
  private static final int LONG = 2000;

  /** How much dearer than the 900 lines before them the last 900 may be. Squares would give 2.4. */
  private static final double MOST_SLOWING = 1.5;

  /** Squares would give 100. What Java allocates varies a little with what it has compiled. */
  private static final int MOST_ALLOCATION_GROWTH = 15;

  private static final int LINES_PER_NAME = 10;

  /** A program in which a tenth of the lines declare a name, and the others use each in turn. */
  private record Shape(
      Language language,
      Target target,
      String head,
      String declaration,
      String middle,
      String use,
      String tail) {

    Source source(int lines) {
      int names = lines / LINES_PER_NAME;
      String text =
          head
              + each(names, i -> naming(declaration, i))
              + middle
              + each(lines - names - 3, i -> naming(use, i % names))
              + tail;
      return Translators.source("t" + language.ending(), text);
    }

    /** A line with a name for each {@code @}. Small and Ecom want small letters, and no digits. */
    private String naming(String line, int number) {
      String name = "V" + (char) ('H' + number % 16) + (char) ('H' + number / 16) + "Z";
      boolean small = language == Language.SMALL || language == Language.ECOM;
      return line.replace("@", small ? name.toLowerCase(Locale.ROOT) : name);
    }

    @Override
    public String toString() {
      return language.title() + " on " + target;
    }
  }

  static List<Shape> shapes() {
    String c02 = "if (@) @++;";
    return List.of(
        new Shape(Language.ASSEMBLY, Target.OSI, "*=$4000", "@ NOP", "", " LDA @+1", " RTS"),
        new Shape(Language.ASSEMBLY, Target.ATARI, "*=$4000", "@ NOP", "", " LDA @+1", " RTS"),
        new Shape(Language.C02, Target.OSI, "", "char @;", "main:", c02, "return;"),
        new Shape(Language.C02, Target.ATARI, "", "char @;", "main:", c02, "return;"),
        new Shape(
            Language.GRASSHOPPER,
            Target.OSI,
            "program $4000;",
            "byte @;",
            "begin",
            "if A = @ then inc @ endif",
            "end"),
        new Shape(
            Language.SMALL, Target.ATARI, "var", "@,", "n; begin", "if @ then @=0 fi;", "end"),
        new Shape(
            Language.ECOM, Target.ATARI, "var", "@,", "n; begin", "if @ then 0 -> @ fi;", "end"),
        new Shape(
            Language.MICRO_PASCAL,
            Target.INTCODE,
            "VAR",
            "@ : BYTE;",
            "BEGIN",
            "IF @ THEN @ := 0;",
            "END."));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void cyclesGrowLinearly(Shape shape) {
    long few = cycles(shape, SHORT);
    long some = cycles(shape, MIDDLE);
    long many = cycles(shape, LONG);
    double slowing = (double) (many - some) / (some - few);
    System.out.printf("%s: %d, %d and %d cycles; %.2f%n", shape, few, some, many, slowing);
    assertThat(slowing).isPositive().isLessThan(MOST_SLOWING);
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void theHostsMemoryGrowsLinearly(Shape shape) {
    for (Tools tools : List.of(SEED, HOSTED)) {
      allocated(tools, shape, SHORT); // This one loads the classes.
      long few = allocated(tools, shape, SHORT);
      long many = allocated(tools, shape, LONG);
      String by = tools.getClass().getSimpleName();
      System.out.printf("%s, %s: %d and %d bytes%n", shape, by, few, many);
      assertThat(many).as(by).isBetween(few, few * MOST_ALLOCATION_GROWTH);
    }
  }

  private static long cycles(Shape shape, int lines) {
    AtomicLong cycles = new AtomicLong();
    translate(HOSTED, shape.source(lines), Job.of(shape.target()).onCycles(cycles::addAndGet));
    return cycles.get();
  }

  private static long allocated(Tools tools, Shape shape, int lines) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Source source = shape.source(lines);
    long before = threads.getCurrentThreadAllocatedBytes();
    translate(tools, source, Job.of(shape.target()));
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static void translate(Tools tools, Source source, Job job) {
    if (source.language() == Language.ASSEMBLY) {
      tools.assemble(source, job);
    } else {
      tools.compile(source, job);
    }
  }
}
