package hopstrap.toolchain.cli;

import hopstrap.machine.Noise;
import hopstrap.toolchain.bootstrap.EditedTools;
import hopstrap.toolchain.build.DirtyTools;
import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.host.AllCores;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.inspect.ToolProfiler;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.platform.Feature;
import hopstrap.toolchain.route.Route;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.SourceTree;
import hopstrap.toolchain.stage.Stage;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which tools translate a source, and where they find included files. */
final class ToolOptions {
  @Option(
      names = "-I",
      paramLabel = "DIR",
      description = "Look here for included files, before the library. It may be repeated.")
  private List<Path> folders = new ArrayList<>();

  @Option(names = "--stage0", description = "Use the Java seed, not the self-hosted tools.")
  private boolean stage0;

  @Option(
      names = "--tools",
      paramLabel = "DIR",
      description = "Use the tools of a stage, such as build/stage2, not the approved ones.")
  private @Nullable Path stage;

  @Option(
      names = "--edited",
      description =
          "Use the tools, the system and the library as their sources now stand. Only what has"
              + " changed is rebuilt.")
  private boolean edited;

  @Option(
      names = "--root",
      paramLabel = "DIR",
      description = "For --edited: the folder that holds stage1-sources/, as for hop bootstrap.")
  private @Nullable Path root;

  @Mixin private NoiseOption dirty = new NoiseOption();

  private final PrintStream err;
  private Workspace files = LocalFiles.FILES;
  private @Nullable Toolkit toolkit;
  private @Nullable Path found;

  ToolOptions(PrintStream err) {
    this.err = err;
  }

  Toolkit toolkit() {
    if (toolkit == null) {
      Toolkit chosen = choose();
      toolkit = chosen.translatingWith(DirtyTools.of(chosen.tools(), noise()));
    }
    return toolkit;
  }

  /** Forgets the tools, and reads them from these files when they are next needed. */
  void readFrom(Workspace others) {
    files = others;
    toolkit = null;
  }

  List<Path> folders() {
    return folders;
  }

  /** Whether they name any but the approved tools. */
  boolean areOthers() {
    return stage0 || stage != null || edited;
  }

  /** The folder that holds the sources of the tools. */
  Path root() {
    if (found == null) {
      found = root == null ? SourceTree.find(err::println) : root;
    }
    return found;
  }

  Optional<Noise> noise() {
    return dirty.noise();
  }

  /** Refuses what cannot translate a source. A binary or a disk needs no tools, and takes any. */
  void checkFor(Route route) {
    check(route.has(Feature.SYMBOLS));
  }

  /** The same for any number of sources. */
  void check() {
    check(true);
  }

  private void check(boolean needsTools) {
    if (stage0 && stage != null && needsTools) {
      throw new Misuse("--stage0 and --tools name different tools");
    }
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw Failure.of(folder, "-I needs a folder, and this is none");
      }
    }
  }

  /** What measures the tools as they work. */
  ToolProfiler profiler() {
    if (stage0) {
      throw new Misuse("--profile-tools is for the self-hosted tools, not for --stage0");
    }
    return new ToolProfiler(toolkit().system());
  }

  /** The tools that they name, read anew and with no noise. */
  Toolkit choose() {
    if (edited && (stage0 || stage != null)) {
      throw new Misuse(
          "--edited and " + (stage0 ? "--stage0" : "--tools") + " name different tools");
    }
    if (root != null && !edited) {
      throw new Misuse("--root is for --edited");
    }
    if (edited) {
      return EditedTools.toolkit(
          files,
          root(),
          folders,
          new AllCores(),
          program -> err.println("Building the edited " + program.path() + "."));
    }
    Toolkit approved = Toolkit.approved(files, folders);
    if (stage != null) {
      return approved.translatingWith(new Hosted(Stage.in(files, stage, Catalog.carried())));
    }
    return stage0 ? approved.translatingWith(new Seed()) : approved;
  }
}
