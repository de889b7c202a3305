package hopstrap.toolchain.language;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.program.MemoryMap.Area;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Origin;
import hopstrap.toolchain.source.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Warns where a pragma has put variables or code in memory that is in use. The compiler writes the
 * size of each variable that it gives an address, and an assembly file may say what it takes in a
 * line {@code ;#uses $first $last what}.
 */
final class C02Memory {
  private static final String ADDRESS = "\\$([0-9A-F]{1,4})";
  private static final Pattern VARIABLE =
      Pattern.compile("(\\w+)  EQU " + ADDRESS + " ;  DS (\\d{1,3})");
  private static final Pattern ORIGIN = Pattern.compile("  ORG " + ADDRESS);
  private static final Pattern USES =
      Pattern.compile(";#uses " + ADDRESS + " " + ADDRESS + " (.*)");

  /** Memory that a line of the program has taken. */
  private record Claim(int first, int end, Origin line) {}

  private final Job job;
  private final List<Claim> variables = new ArrayList<>();
  private final List<Claim> code = new ArrayList<>();
  private final List<Area> library = new ArrayList<>();

  /** Each area is spoken of once, however many variables lie in it. */
  private final Set<Area> reported = new HashSet<>();

  private C02Memory(Job job) {
    this.job = job;
  }

  static void check(Source object, Program program, Job job) {
    C02Memory memory = new C02Memory(job);
    object.lines().forEach(line -> memory.read(line, program));
    memory.check(program);
  }

  private void read(Line line, Program program) {
    Matcher variable = VARIABLE.matcher(line.text());
    Matcher origin = ORIGIN.matcher(line.text());
    Matcher uses = USES.matcher(line.text());
    if (variable.matches()) {
      int first = hex(variable, 2);
      int size = Integer.parseInt(variable.group(3));
      if (Library.isCarried(line.origin().file())) {
        library.add(Area.shared(first, first + size - 1, "the library's " + variable.group(1)));
      } else {
        variables.add(new Claim(first, first + size, line.origin()));
      }
    } else if (origin.matches()) {
      program.segments().stream()
          .filter(segment -> segment.address() == hex(origin, 1))
          .forEach(at -> code.add(new Claim(at.address(), at.end(), line.origin())));
    } else if (uses.matches()) {
      library.add(Area.shared(hex(uses, 1), hex(uses, 2), uses.group(3)));
    }
  }

  private void check(Program program) {
    List<Area> taken = new ArrayList<>(library);
    for (Segment segment : program.segments()) {
      taken.add(FixedAddress.ofProgram(segment.address(), segment.end()));
    }
    job.target().platform().memory().areas().stream()
        .filter(area -> area.last() > MemoryMap.PAGE_ZERO.last())
        .forEach(taken::add);
    code.forEach(claim -> check(claim, library));
    variables.forEach(claim -> check(claim, taken));
  }

  private void check(Claim claim, List<Area> taken) {
    for (Area area : taken) {
      FixedAddress first = new FixedAddress(Math.max(claim.first(), area.first()), claim.line());
      if (first.isIn(area) && first.address() < claim.end() && reported.add(area)) {
        job.warnings().accept(first.over(area));
      }
    }
  }

  private static int hex(Matcher found, int group) {
    return Integer.parseInt(found.group(group), 16);
  }
}
