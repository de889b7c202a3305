package hopstrap.toolchain.library;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskSize;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.osi.Operator;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Translators;
import java.util.List;

/** An OSI with two disks, and a program that is written against tool.h02 on the first. */
final class ToolRig {
  static final OsiSystem SYSTEM = new OsiSystem(Stage.carried());

  final Disk diskA = SYSTEM.systemDisk();
  final Volume a = new Volume(diskA);
  final Disk diskB = Volume.format(DiskSize.EIGHT_INCH);
  final Volume b = new Volume(diskB);
  final Operator operator = new Operator(SYSTEM, List.of(diskA, diskB), Translators.DIRTY);

  ToolRig(Program tool) {
    a.write("TOOL", SYSTEM.programFile("tool", tool));
    operator.type("");
  }

  static Program build(String source) {
    return Translators.SEED.build(
        Translators.source("tool.c02", "#include <tool.h02>\n" + source), Job.of(Target.OSI));
  }

  /** Starts the tool, types, and returns the screen without the command and the next prompt. */
  String run(String keys) {
    return operator.type("XQT TOOL\n" + keys).replace("XQT TOOL\n", "").replaceAll("\n*A\\*$", "");
  }

  static byte[] packed(List<String> lines) {
    return PackedSource.pack(DiskSize.EIGHT_INCH, PackedSource.number(lines));
  }

  static byte[] packed(String... lines) {
    return packed(List.of(lines));
  }

  static List<String> lines(Volume volume, String name) {
    return PackedSource.unpack(volume.read(name)).stream().map(PackedSource.Line::text).toList();
  }
}
