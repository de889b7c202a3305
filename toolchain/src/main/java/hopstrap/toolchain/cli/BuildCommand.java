package hopstrap.toolchain.cli;

import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hop build}. */
@Command(
    description = "Translates a source to a program, or to a disk that runs it.",
    footerHeading = "%nExample:%n",
    footer = "  hop build examples/hanoi.ghp -o hanoi.os8")
final class BuildCommand extends SourceCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description =
          "The file to write. Its ending picks the format: .bin .prg .lod .xex .atr .os8 .65d")
  private Path out = Path.of("");

  BuildCommand(Streams streams) {
    super(streams);
  }

  @Override
  Target usualTarget() {
    return Target.implied(out).orElseGet(super::usualTarget);
  }

  @Override
  public Integer call() {
    Format format =
        Format.of(out).orElseThrow(() -> misuse("OUT must end in one of " + Format.endings()));
    Source object = compile(Sources.read(file));
    Program program = assemble(object);
    outputs.add(
        out,
        isInterpreted() ? format.encodeIntcode(program, object) : format.encode(program, file));
    outputs.write();
    return Hop.DONE;
  }
}
