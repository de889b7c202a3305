package hopstrap.toolchain.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.io.FilesInMemory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FinderTest {
  private static final Options.Reader NO_OPTIONS = test -> new Options() {};

  private final FilesInMemory files = new FilesInMemory();

  private Finder.Found find(String... paths) {
    return Finder.find(files, NO_OPTIONS, Stream.of(paths).map(Path::of).toList());
  }

  private List<String> tests(String... paths) {
    return find(paths).tests().stream().map(test -> test.file().toString()).toList();
  }

  @Test
  void partsAndIncludedFilesAreNoPrograms() {
    files
        .with("/t/all.parts", "# two\nparts/a.c02\n")
        .with("/t/parts/a.c02", "#include \"head.h02\"")
        .with("/t/head.h02", "#include \"inner.c02\"")
        .with("/t/inner.c02", "")
        .with("/t/main.asm", " INCLUDE bare.asm ; no quotes\n include \"main.asm\"")
        .with("/t/bare.asm", "")
        .with("/t/.hidden/x.c02", "")
        .with("/t/.#main.asm", "");

    assertThat(tests("/t")).containsExactly("/t/all.parts", "/t/main.asm");
    assertThat(tests("/t/parts", "/t/bare.asm")).isEmpty();

    files.with("/t/bare.asm.approved.txt", "");
    assertThat(tests("/t/bare.asm")).containsExactly("/t/bare.asm");
  }

  @Test
  void aCopyOfOurSourcesIsSearchedOnlyIfItIsNamed() {
    files.with("/t/a.c02", "").with("/t/ours/stage1-sources/b.c02", "");
    assertThat(tests("/t")).containsExactly("/t/a.c02");
    assertThat(tests("/t/ours")).containsExactly("/t/ours/stage1-sources/b.c02");
  }

  @Test
  void aFileWithTheWholeNameWinsOverOneWithTheStem() {
    files
        .with("/t/a.c02", "")
        .with("/t/a.ghp", "")
        .with("/t/a.input", "")
        .with("/t/a.ghp.input", "");

    assertThat(find("/t").tests())
        .extracting(test -> test.input().orElseThrow() + " " + test.approved())
        .containsExactly(
            "/t/a.input /t/a.c02.approved.txt", "/t/a.ghp.input /t/a.ghp.approved.txt");
    assertThat(tests("/t/a.ghp.received.txt", "/t/a.ghp")).containsExactly("/t/a.ghp");
  }

  @Test
  void optionsMayNameAProgramAndComeFromEachFolderAbove() {
    files
        .with("/defaults.options", "--a")
        .with("/t/u/defaults.options", "--b # --c\n--d='e f' \"#g\"")
        .with("/t/u/twice.options", "../x.sim --h")
        .with("/t/u/jvm.options", "-Xmx1g");

    TestCase test = find("/t/u").tests().get(0);
    assertThat(tests("/t/u")).containsExactly("/t/u/twice.options");
    assertThat(test.program()).isEqualTo(Path.of("/t/x.sim"));
    assertThat(test.approved()).isEqualTo(Path.of("/t/u/twice.approved.txt"));
    assertThat(test.defaults())
        .flatMap(OptionsFile::words)
        .containsExactly("--a", "--b", "--d=e f", "#g");
    assertThat(test.own().orElseThrow().words()).containsExactly("--h");
  }

  @Test
  void onlyASnapshotOfOursIsAnOrphan() {
    files
        .with("/t/gone.c02.approved.txt", "hop snapshot 1\r\n")
        .with("/t/Some.test.approved.txt", "7");
    assertThat(find("/t").orphans()).containsExactly(Path.of("/t/gone.c02.approved.txt"));
  }

  @Test
  void aTestRunsInMemory() {
    files.with("/t/a.mpas", "PROGRAM A; BEGIN WRITELN(0, 'hi') END.");
    Tester tester = Tester.of(NO_OPTIONS, Toolkit.approved(files, List.of()));

    assertThat(((Outcome.Taken) tester.run(find("/t").tests().get(0), files)).snapshot())
        .isEqualTo("hop snapshot 1\nend: finished\noutput:\n  hi\n");
  }
}
