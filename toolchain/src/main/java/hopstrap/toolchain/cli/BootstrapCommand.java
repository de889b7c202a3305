package hopstrap.toolchain.cli;

import hopstrap.disk.Disk;
import hopstrap.toolchain.bootstrap.Bootstrap;
import hopstrap.toolchain.bootstrap.Built;
import hopstrap.toolchain.bootstrap.ProgressDisplay;
import hopstrap.toolchain.bootstrap.Summary;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.host.AllCores;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Streams;
import hopstrap.toolchain.osi.Distribution;
import hopstrap.toolchain.report.Report;
import hopstrap.toolchain.stage.Catalog;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hop bootstrap}. */
@Command(
    description =
        "Builds stages in build/, from the seed on, until two in a row are equal, and compares the"
            + " last with stage2-output/.",
    footerHeading = "%nExamples:%n",
    footer = {"  hop bootstrap", "  hop bootstrap --from stage2-output"})
final class BootstrapCommand extends CheckoutCommand {
  @Option(
      names = "--approve",
      description =
          "Copy the fixed point to stage2-output/. One that these sources have just reached is not"
              + " built again.")
  private boolean approve;

  @Option(
      names = "--from",
      paramLabel = "DIR",
      description =
          "Build stage 1 with the binaries in this folder, laid out as in stage2-output/, and say"
              + " whether they reach our fixed point. The stages go into build/from/.")
  private @Nullable Path from;

  @Mixin private NoiseOption dirty = new NoiseOption();

  BootstrapCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    if (approve && from != null) {
      throw new Misuse("--approve takes only a fixed point that was reached from the seed");
    }
    Path report = Bootstrap.folder(root(), from != null).resolve(Report.FILE);
    LocalFiles.FILES.delete(report);
    try (ProgressDisplay progress = new ProgressDisplay(streams)) {
      Bootstrap usual =
          new Bootstrap(LocalFiles.FILES, root(), new AllCores(), progress).with(dirty.noise());
      run(from == null ? usual : usual.from(from), report);
    } catch (Failure failure) {
      if (!Files.exists(report) && Files.isDirectory(root().resolve(Catalog.SOURCES))) {
        write(report, Report.ofFailure(withoutRoot(String.valueOf(failure.getMessage()))));
      }
      throw failure;
    }
    return Hop.DONE;
  }

  private void run(Bootstrap bootstrap, Path report) {
    Optional<List<Built>> recalled =
        approve && dirty.noise().isEmpty() ? bootstrap.recall() : Optional.empty();
    say(
        recalled.isPresent()
            ? "These sources have just reached their fixed point, so it is not built again."
            : "Building stages until two in a row are equal.");
    List<Built> built = recalled.orElseGet(() -> bootstrap.reachFixedPoint(new Seed()));
    say("\n" + Summary.history(built));

    // The disks come first, so that a tool that no longer fits on one is not approved.
    Map<String, Disk> disks =
        new Distribution(LocalFiles.FILES, root(), bootstrap.lastStage().path()).disks();
    if (approve) {
      bootstrap.approve();
    }
    Optional<String> objection = bootstrap.objection();
    write(report, Report.of(built, disks, objection.map(this::withoutRoot)));
    if (objection.isPresent()) {
      throw new Failure(objection.get());
    }

    if (from != null) {
      say("The binaries of " + from + "/ reach our fixed point.");
    } else if (!bootstrap.isApprovalCurrent()) {
      say("stage2-output/SOURCES, which --edited reads, is out of date; `make approve` renews it.");
    }
    String outcome = approve ? "are now stage2-output/." : "match stage2-output/.";
    say(Summary.equalStages(built) + " are equal byte for byte, and " + outcome);
  }

  private void write(Path report, byte[] page) {
    LocalFiles.FILES.write(report, page);
    say("The report is " + report + ".");
  }

  /** A report names files as the checkout does, wherever that lies. */
  private String withoutRoot(String text) {
    String leading = "(?<!\\S)" + Pattern.quote(root() + File.separator);
    return root().toString().isEmpty() ? text : text.replaceAll(leading, "");
  }

  private void say(String line) {
    streams.out().println(line);
  }
}
