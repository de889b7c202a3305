package hopstrap.toolchain.language;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskException;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.osi.Operator;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.osi.SourceDisk;
import hopstrap.toolchain.platform.Platform;
import hopstrap.toolchain.program.MemoryMap.Area;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Hint;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Position;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.ToolReport;
import java.util.List;
import java.util.Optional;

/** Lawry's systems language of 1981. Its compiler runs on the OSI. */
public final class GrasshopperLanguage implements Definition {
  private static final String TOOL = "grasshopper";

  @Override
  public String ending() {
    return ".ghp";
  }

  @Override
  public String title() {
    return "GRASSHOPPER";
  }

  @Override
  public List<Hint> hints() {
    return GrasshopperHints.ALL;
  }

  @Override
  public Optional<String> tool() {
    return Optional.of(TOOL);
  }

  /** The compiler, the source and the object share a disk, as both disk buffers use one drive. */
  @Override
  public Source compile(Hosted tools, Source source, Job job) {
    OsiSystem system = new OsiSystem(tools.stage());
    Disk disk = system.systemDisk();
    Volume volume = new Volume(disk);
    volume.write("GHP", system.toolFile(TOOL));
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
    ToolReport.check(screen, name -> source, job.warnings());

    // Each line of the object carries the number of the source line that it came from.
    List<Line> lines =
        PackedSource.unpack(volume.read("OBJECT")).stream()
            .map(line -> new Position(source, line.number()).became(line.text()))
            .toList();
    return new Source(source.file(), Language.ASSEMBLY, lines);
  }

  @Override
  public Source compileWithSeed(Source source, Job job) {
    return SeedCompilers.grasshopper(source, job);
  }

  /** A program that lies where no other may be loaded is itself the system, and is not checked. */
  @Override
  public void checkMemory(Source object, Program program, Job job) {
    Platform platform = job.target().platform();
    Segment image = program.image();
    if (platform.memory().areas().stream()
        .anyMatch(
            area -> area.reserved().isPresent() && image.overlaps(area.first(), area.last() + 1))) {
      return;
    }
    Area own = FixedAddress.ofProgram(image.address(), image.end());
    for (FixedAddress fixed : GrasshopperStores.of(object)) {
      Optional<Area> damaged =
          fixed.isIn(own) ? Optional.of(own) : platform.damagedAt(fixed.address());
      damaged.map(fixed::over).ifPresent(job.warnings());
    }
  }
}
