package hopstrap.toolchain.cli;

import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.route.Route;
import hopstrap.toolchain.source.Source;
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
  public Integer call() {
    Format format =
        Format.of(out).orElseThrow(() -> new Misuse("OUT must end in one of " + Format.endings()));
    Source source = source();
    Route route = route(Target.implied(out));
    byte[] bytes = translate(source, route, made -> made.encode(format));
    outputs.add(out, bytes);
    outputs.write();
    format.codec().warnings(bytes).forEach(this::warn);
    // The disk for an interpreted program brings the interpreter for its own machine.
    format
        .loader()
        .filter(home -> home != route.target() && route.has(Feature.PROCESSOR))
        .ifPresent(
            home ->
                warn(
                    "only the "
                        + home
                        + " machine loads such a file, and the program was built for "
                        + route.target()));
    return Hop.DONE;
  }

  private void warn(String what) {
    streams.err().println(out + ": warning: " + what);
  }
}
