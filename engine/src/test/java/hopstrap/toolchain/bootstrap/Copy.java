package hopstrap.toolchain.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.io.FilesInMemory;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.io.Workers;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The checkout's 6502 folders in memory, with only some rows in the table. */
final class Copy {
  static final String OSI = "osi/rom osi/dos osi/loader osi/grasshopper osi/c02 osi/assembler";
  static final String ATARI = "atari/c02 atari/assembler";

  static final Path ROOT = Path.of("tree");

  private static final Workers BOTH_CORES =
      new Workers() {
        @Override
        public <T> List<T> all(List<Supplier<T>> jobs) {
          List<CompletableFuture<T>> begun =
              jobs.stream()
                  .map(job -> CompletableFuture.supplyAsync(job, task -> new Thread(task).start()))
                  .toList();
          try {
            return begun.stream().map(CompletableFuture::join).toList();
          } catch (CompletionException e) {
            throw (RuntimeException) e.getCause();
          }
        }
      };

  final FilesInMemory files = new FilesInMemory();

  /** The programs that {@code --edited} has built. */
  final List<String> rebuilt = new ArrayList<>();

  /** A copy with the programs that have these paths, and any rungs of theirs. */
  Copy(String programs) {
    for (String folder : List.of(Catalog.SOURCES, Stage.APPROVED)) {
      try (Stream<Path> tree = Files.walk(Checkout.ROOT.resolve(folder))) {
        for (Path file : tree.filter(Files::isRegularFile).toList()) {
          files.write(ROOT.resolve(Checkout.ROOT.relativize(file)), Files.readAllBytes(file));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    String paths = "(" + programs.replace(' ', '|') + ")";
    keepLines(Catalog.TABLE, "#.*|" + paths.replace("/", " +") + "(\\.\\d+)? .*");
    keepLines("stage2-output/SHA256SUMS", "\\w+  " + paths + "\\..*");
  }

  String text(String file) {
    return new String(files.read(ROOT.resolve(file)), UTF_8);
  }

  void write(String file, String text) {
    files.write(ROOT.resolve(file), text.getBytes(UTF_8));
  }

  /** Changes the one place in a source that has a text. */
  void edit(String source, String old, String with) {
    String file = Catalog.SOURCES + "/" + source;
    assertThat(text(file)).containsOnlyOnce(old);
    write(file, text(file).replace(old, with));
  }

  Bootstrap bootstrap() {
    return new Bootstrap(files, ROOT, BOTH_CORES, new Progress() {});
  }

  List<Built> reachFixedPoint() {
    return bootstrap().reachFixedPoint(new Seed());
  }

  List<Built> approve() {
    List<Built> built = reachFixedPoint();
    bootstrap().approve();
    return built;
  }

  Freezer.Frozen freeze(String name) {
    return new Freezer(files, ROOT).freeze(name, new Seed(), BOTH_CORES);
  }

  Tools approved() {
    return new Hosted(Stage.in(files, ROOT.resolve(Stage.APPROVED), Catalog.read(files, ROOT)));
  }

  /** The edited tools, as a new command would find them. */
  Toolkit edited() {
    return EditedTools.toolkit(files, ROOT, List.of(), BOTH_CORES, row -> rebuilt.add(row.path()));
  }

  /** The history of the program that has this path. */
  static Built.History history(List<Built> programs, String path) {
    return programs.stream()
        .filter(built -> built.program().path().equals(path))
        .findFirst()
        .orElseThrow()
        .history();
  }

  private void keepLines(String file, String regex) {
    write(file, Text.join(text(file).lines().filter(line -> line.matches(regex)).toList()));
  }
}
