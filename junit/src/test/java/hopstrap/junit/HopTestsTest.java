package hopstrap.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class HopTestsTest {
  private static final String SEVEN = "hop snapshot 1\nend: finished\noutput:\n  7\n";

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private DynamicTest onlyTest(String options) throws IOException {
    write("seven.mpas", "PROGRAM Seven; BEGIN WRITELN(0, '7') END.");
    write("seven.options", options);
    List<DynamicTest> tests = HopTests.in(folder);
    assertThat(tests).extracting(DynamicTest::getDisplayName).containsExactly("seven.mpas");
    return tests.get(0);
  }

  @Test
  void aSnapshotWithCrLfPassesAndItsReceivedFileGoes() throws Throwable {
    write("seven.mpas.approved.txt", SEVEN.replace("\n", "\r\n"));
    write("seven.mpas.received.txt", "stale");
    onlyTest("").getExecutable().execute();
    assertThat(folder.resolve("seven.mpas.received.txt")).doesNotExist();
  }

  @Test
  void aDifferenceFailsWithItsDiffAndIsLeftToApprove() throws IOException {
    write("seven.mpas.approved.txt", SEVEN.replace('7', '8'));
    assertThatThrownBy(onlyTest("").getExecutable()::execute)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("changed: seven.mpas", "-  8\n+  7\n");
    assertThat(folder.resolve("seven.mpas.received.txt")).hasContent(SEVEN);
  }

  @Test
  void aTestMayBeSkippedOrBroken() throws IOException {
    assertThatThrownBy(onlyTest("--skip").getExecutable()::execute)
        .isInstanceOf(TestAbortedException.class);
    assertThatThrownBy(onlyTest("--skp").getExecutable()::execute)
        .hasMessageContaining("Unknown option: '--skp'");
  }

  @Test
  void anOrphanFailsAndSoDoesAnEmptyFolder() throws IOException {
    assertThatThrownBy(() -> HopTests.in(folder)).hasMessageContaining("there is no test");
    write("gone.c02.approved.txt", SEVEN);
    assertThatThrownBy(HopTests.in(folder).get(0).getExecutable()::execute)
        .hasMessageContaining("orphaned: gone.c02.approved.txt");
  }
}
