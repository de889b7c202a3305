package hopstrap.toolchain.language;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.program.Overlay;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.ToolReport;
import hopstrap.toolchain.stage.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The host's side of one run of the self-hosted assembler. A source that is too long for the drive
 * is carried there a part at a time, in each pass.
 */
final class AssemblerSession {
  private final Workbench bench;
  private final Source source;
  private final Job job;

  /** The files that were included, in order. Each pass includes the same ones again. */
  private final List<Source> included = new ArrayList<>();

  AssemblerSession(Workbench bench, Source source, Job job) {
    this.bench = bench;
    this.source = source;
    this.job = job;
  }

  Program assemble() {
    String screen = converse(bench.parts(source));
    ToolReport.check(PrintedListing.without(screen), bench.sources()::named, job.warnings());
    PrintedListing listing = new PrintedListing(screen, source, included);
    return AssemblyFiles.program(
        source, AssemblyFiles.segments(bench.binary()), listing.symbols(), listing.rows());
  }

  /** Answers the assembler until it ends, and returns all that it printed. */
  private String converse(List<Source> parts) {
    String keys = answers(bench.sources().carry(parts.get(0)), parts.size() > 1);
    StringBuilder screen = new StringBuilder();
    // After the last part comes an empty answer, and then the first part of the next pass.
    for (int next = 1; ; next = (next + 1) % (parts.size() + 1)) {
      String printed = bench.sources().attend(keys, (from, name, library) -> include(from, name));
      screen.append(printed);
      if (!printed.endsWith("ource file? ")) {
        return screen.toString();
      }
      keys = (next < parts.size() ? bench.carryInstead(parts.get(next)) : "") + "\n";
    }
  }

  /** The first answers. The assembler is to write pieces, and any listing to the console. */
  private String answers(String sourceName, boolean inParts) {
    String options =
        "P"
            + (inParts ? "M" : "")
            + (job.strict() ? "S" : "")
            + (Overlay.isMeant(source) ? "O" : "");
    String listing = job.listing() ? "L\n\n" : "\n";
    return sourceName + "\n" + bench.binaryName() + "\n" + options + listing;
  }

  private Optional<Source> include(Source from, String name) {
    Optional<Source> found = AssemblyFiles.find(from, name, job);
    found.ifPresent(included::add);
    return found;
  }
}
