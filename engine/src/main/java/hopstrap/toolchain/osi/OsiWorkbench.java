package hopstrap.toolchain.osi;

import hopstrap.disk.Disk;
import hopstrap.disk.FileHeader;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Meter;
import hopstrap.toolchain.stage.SourceCarrier;
import hopstrap.toolchain.stage.Workbench;
import java.util.ArrayList;
import java.util.List;

/** A tool on the OSI, with its sources in drive A and its output in drive B. */
public final class OsiWorkbench implements Workbench {
  private static final String TEXT = "OBJECT";

  /** No included file is looked for under this name. */
  private static final String BINARY = "O--";

  /** The most that a part takes of the disk, which leaves some for the files that it includes. */
  private static final int PART_BYTES = 176 * 1024;

  /** What a packed line takes besides its text. */
  private static final int LINE_BYTES = 3;

  private final String file;
  private final Disk input;
  private final Disk output;
  private final SourceDisk sources;

  /** Boots the machine and starts the tool that has this name in the catalog. */
  public OsiWorkbench(OsiSystem system, String tool, Meter meter) {
    file = Distribution.fileOf(tool);
    input = system.systemDisk();
    output = Volume.format(input.size());
    // It stays until its room is needed: a gap would part the includes, and lengthen every seek.
    new Volume(input).write(file, system.toolFile(tool));
    Operator operator = new Operator(system, List.of(input, output), meter);
    operator.type("XQT " + file + "\n");
    sources = new SourceDisk(input, operator);
  }

  @Override
  public SourceCarrier sources() {
    return sources;
  }

  @Override
  public String medium() {
    return "an OSI disk";
  }

  @Override
  public String textName() {
    return "B:" + TEXT;
  }

  @Override
  public List<String> text() {
    return PackedSource.unpack(new Volume(output).read(TEXT)).stream()
        .map(PackedSource.Line::text)
        .toList();
  }

  @Override
  public String binaryName() {
    return "B:" + BINARY;
  }

  @Override
  public byte[] binary() {
    return FileHeader.unwrap(new Volume(output).read(BINARY));
  }

  @Override
  public List<Source> parts(Source source) {
    new Volume(input).delete(file);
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

  @Override
  public String carryInstead(Source part) {
    return sources.carryInstead(part);
  }
}
