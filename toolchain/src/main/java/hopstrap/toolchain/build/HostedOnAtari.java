package hopstrap.toolchain.build;

import hopstrap.toolchain.atari.AtariOperator;
import hopstrap.toolchain.atari.SourceDrive;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Stage;
import java.util.List;

/** Runs the tools that are written in C02 on the Atari, with all their files on D1:. */
final class HostedOnAtari {
  private static final String OBJECT = "OBJECT" + SourceDrive.ENDING;

  private HostedOnAtari() {}

  static Source compile(Stage stage, Source source, Job job) {
    AtariOperator operator = new AtariOperator(stage.program(Target.ATARI, "c02"), job.cycles());
    SourceDrive drive = new SourceDrive(operator);
    C02Files files = new C02Files(source, job);
    String screen = drive.attend(drive.carry(files.first()) + "\n" + OBJECT + "\n", files::find);
    ToolReport.requireRoom(screen, source, "the Atari's drive");
    ToolReport.check(screen, drive::named, job);
    List<String> texts = operator.readText(OBJECT);
    return new Source(source.file(), Language.ASSEMBLY, C02Marks.trace(texts, drive.carried()));
  }

  static Program assemble(Stage stage, Source source, Job job) {
    AtariOperator operator =
        new AtariOperator(stage.program(Target.ATARI, "assembler"), job.cycles());
    SourceDrive drive = new SourceDrive(operator);
    AssemblerSession session = new AssemblerSession(source, job);
    String screen =
        drive.attend(
            session.answers(drive.carry(source), OBJECT, false),
            (from, name, library) -> session.include(from, name));
    session.check(screen, drive::named);
    return session.program(screen, operator.read(OBJECT));
  }
}
