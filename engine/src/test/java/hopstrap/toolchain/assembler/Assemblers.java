package hopstrap.toolchain.assembler;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Listing;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Translators;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * Gives each source to both assemblers, which must agree on its bytes, listing and symbols, or else
 * on its error. In a text, a backslash may stand for a line end.
 */
final class Assemblers {
  static final Job LISTED = Job.of(Target.BARE).withListing(true);

  /** The two lines that begin a text in the DASM dialect. */
  static final String DASM = " PROCESSOR 6502\n ORG $1000\n";

  private Assemblers() {}

  static Program assemble(Source source, Job job) {
    Program fromSeed;
    try {
      fromSeed = SEED.assemble(source, job);
    } catch (Failure failure) {
      assertThat(outcome(source, job)).as(source.text()).isEqualTo(failure.getMessage());
      throw failure;
    }
    assertThat(outcome(source, job)).as(source.text()).isEqualTo(describe(fromSeed, job));
    return fromSeed;
  }

  static Program assemble(String text) {
    return assemble(source(text), LISTED);
  }

  /** The bytes of all segments in hex, or else the error as {@code line:column: text}. */
  static String result(String text, Job job) {
    try {
      return hex(assemble(source(text), job));
    } catch (Failure failure) {
      String first = failure.getMessage().lines().findFirst().orElseThrow();
      return StringUtils.substringBefore(first, "; the character is")
          .replace("t.asm:", "")
          .replace(" error:", "");
    }
  }

  /** The result of a text in the OSI dialect, after a line that gives it the origin $1000. */
  static String osi(String text) {
    return result("*=$1000\n" + text, LISTED);
  }

  static String dasm(String text) {
    return result(DASM + text, LISTED);
  }

  static Source source(String text) {
    return Translators.source("t.asm", text.replace('\\', '\n'));
  }

  static String hex(Program program) {
    return program.segments().stream()
        .map(segment -> HexFormat.ofDelimiter(" ").withUpperCase().formatHex(segment.bytes()))
        .collect(Collectors.joining(" | "));
  }

  private static String outcome(Source source, Job job) {
    try {
      return describe(HOSTED.assemble(source, job), job);
    } catch (Failure failure) {
      return failure.getMessage();
    }
  }

  private static String describe(Program program, Job job) {
    return program.segments().stream().map(segment -> segment.address()).toList()
        + hex(program)
        + (job.listing() ? Listing.of(program) + Listing.symbols(program) : "");
  }
}
