package hopstrap.toolchain.build;

import hopstrap.disk.Disk;
import hopstrap.disk.FileHeader;
import hopstrap.disk.Volume;
import hopstrap.toolchain.osi.Operator;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.osi.SourceDisk;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the self-hosted assembler on the OSI, with its sources in drive A and its output in drive B.
 * A source that is too long for the disk is carried there a part at a time, in each pass.
 */
final class HostedAssembler {
  /** No included file is looked for under this name. */
  private static final String OBJECT = "O--";

  /** The most that a part takes of the disk, which leaves some for the files that it includes. */
  private static final int PART_BYTES = 176 * 1024;

  /** What a packed line takes besides its text. */
  private static final int LINE_BYTES = 3;

  private HostedAssembler() {}

  static Program assemble(OsiSystem system, Source source, Job job) {
    Disk input = system.systemDisk();
    Disk output = Volume.format(input.size());
    Volume tools = new Volume(input);
    tools.write("ASM", system.toolFile("assembler"));
    Operator operator = new Operator(system, List.of(input, output), job.cycles());
    operator.type("XQT ASM\n");
    tools.delete("ASM");

    AssemblerSession session = new AssemblerSession(source, job);
    SourceDisk disk = new SourceDisk(input, operator);
    List<Source> parts = parts(source);
    String keys = session.answers(disk.carry(parts.get(0)), "B:" + OBJECT, parts.size() > 1);
    StringBuilder screen = new StringBuilder();
    // After the last part comes an empty answer, and then the first part of the next pass.
    for (int next = 1; ; next = (next + 1) % (parts.size() + 1)) {
      String printed = disk.attend(keys, (from, name, library) -> session.include(from, name));
      screen.append(printed);
      if (!printed.endsWith("ource file? ")) {
        break;
      }
      keys = (next < parts.size() ? disk.carryInstead(parts.get(next)) : "") + "\n";
    }
    session.check(screen.toString(), disk::named);
    return session.program(screen.toString(), FileHeader.unwrap(new Volume(output).read(OBJECT)));
  }

  private static List<Source> parts(Source source) {
    List<Source> parts = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    int bytes = 0;
    for (Line line : source.lines()) {
      if (bytes + line.text().length() > PART_BYTES && !lines.isEmpty()) {
        parts.add(new Source(source.file(), source.language(), lines));
        lines.clear();
        bytes = 0;
      }
      lines.add(line);
      bytes += line.text().length() + LINE_BYTES;
    }
    parts.add(new Source(source.file(), source.language(), lines));
    return parts;
  }
}
