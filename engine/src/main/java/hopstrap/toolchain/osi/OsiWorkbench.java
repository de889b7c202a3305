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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tool on the OSI, with its sources in drive A and its output in B, and then in C. */
public final class OsiWorkbench implements Workbench {
  private static final String TEXT = "OBJECT";

  private static final String NEXT_FILE = "The disk is full. Next file? ";
  private static final int DRIVE_C = 2;

  /** No included file is looked for under this name. */
  private static final String BINARY = "O--";

  /** The most that a part takes of the disk, which leaves some for the files that it includes. */
  private static final int PART_BYTES = 176 * 1024;

  /** What a packed line takes besides its text. */
  private static final int LINE_BYTES = 3;

  private final String file;
  private final Disk input;
  private final Disk output;
  private final Operator operator;
  private final SourceDisk sources;

  /** The disk for the rest of a text, once the first is full. */
  private @Nullable Disk second;

  /** Boots the machine and starts the tool that has this name in the catalog. */
  public OsiWorkbench(OsiSystem system, String tool, Meter meter) {
    file = Distribution.fileOf(tool);
    input = system.systemDisk();
    output = Volume.format(input.size());
    // It stays until its room is needed: a gap would part the includes, and lengthen every seek.
    new Volume(input).write(file, system.toolFile(tool));
    operator = new Operator(system, List.of(input, output), meter);
    operator.type("XQT " + file + "\n");
    sources = new SourceDisk(input, this::type);
  }

  /** Types at the tool. It gets a second disk when it asks for one, and no third. */
  private String type(String keys) {
    String screen = operator.type(keys);
    if (!screen.endsWith(NEXT_FILE)) {
      return screen;
    }
    if (second != null) {
      return screen + operator.type("\n");
    }
    second = Volume.format(input.size());
    operator.insert(DRIVE_C, second);
    return screen + type("C:" + TEXT + "\n");
  }

  @Override
  public SourceCarrier sources() {
    return sources;
  }

  @Override
  public String medium() {
    return "two OSI disks";
  }

  @Override
  public String textName() {
    return "B:" + TEXT;
  }

  @Override
  public List<String> text() {
    return (second == null ? Stream.of(output) : Stream.of(output, second))
        .flatMap(disk -> PackedSource.unpack(new Volume(disk).read(TEXT)).stream())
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
