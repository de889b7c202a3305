package hopstrap.toolchain.build;

import hopstrap.disk.Disk;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.toolchain.osi.Operator;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.osi.SourceDisk;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import java.util.List;

/** Runs the C02 compiler on the OSI, with its sources in drive A and its output in drive B. */
final class HostedC02 {
  private HostedC02() {}

  static Source compile(OsiSystem system, Source source, Job job) {
    Disk input = system.systemDisk();
    Disk output = Volume.format(input.size());
    // It stays until its room is needed: a gap would part the includes, and lengthen every seek.
    new Volume(input).write("C02", system.toolFile("c02"));
    Operator operator = new Operator(system, List.of(input, output), job.cycles());
    operator.type("XQT C02\n");

    C02Files files = new C02Files(source, job);
    SourceDisk sources = new SourceDisk(input, operator);
    String screen = sources.attend(sources.carry(files.first()) + "\nB:OBJECT\n", files::find);
    ToolReport.requireRoom(screen, source, "an OSI disk");
    ToolReport.check(screen, sources::named, job);

    List<String> texts =
        PackedSource.unpack(new Volume(output).read("OBJECT")).stream()
            .map(PackedSource.Line::text)
            .toList();
    return new Source(source.file(), Language.ASSEMBLY, C02Marks.trace(texts, sources.carried()));
  }
}
