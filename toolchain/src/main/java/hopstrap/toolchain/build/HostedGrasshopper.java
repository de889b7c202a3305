package hopstrap.toolchain.build;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskException;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.osi.Operator;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.osi.SourceDisk;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Source;
import java.util.List;

/**
 * Runs the self-hosted GRASSHOPPER compiler. It, the source and room for the object go on one disk,
 * since both disk buffers use the same drive.
 */
final class HostedGrasshopper {
  private HostedGrasshopper() {}

  static Source compile(OsiSystem system, Source source, Job job) {
    Disk disk = system.systemDisk();
    Volume volume = new Volume(disk);
    volume.write("GHP", system.toolFile("grasshopper"));
    try {
      volume.write("SOURCE", PackedSource.pack(disk.size(), PackedSource.number(source.texts())));
      volume.reserve("OBJECT", Math.max(1, volume.largestFreeRun()));
    } catch (DiskException full) {
      throw SourceDisk.tooLarge(source);
    }

    String screen =
        new Operator(system, List.of(disk), job.cycles()).type("XQT GHP\nSOURCE\nOBJECT\n");
    if (screen.contains("ERR #D")) {
      throw Failure.of(source.file(), "it and its translation do not fit on one OSI disk");
    }
    ToolReport.check(screen, name -> source, job);

    // Each line of the object carries the number of the source line that it came from.
    List<Line> lines =
        PackedSource.unpack(volume.read("OBJECT")).stream()
            .map(line -> new Line(line.text(), source.line(line.number()).origin()))
            .toList();
    return new Source(source.file(), Language.ASSEMBLY, lines);
  }
}
