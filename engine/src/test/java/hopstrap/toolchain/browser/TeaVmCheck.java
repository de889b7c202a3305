package hopstrap.toolchain.browser;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.Host;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Installed;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.teavm.tooling.EmptyTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.vm.TeaVMOptimizationLevel;

/** The engine compiles for a browser, and does the same there. */
class TeaVmCheck {
  @TempDir static Path folder;

  private static final List<String> PROBLEMS = new ArrayList<>();

  private static Set<String> reached;

  @BeforeAll
  static void compile() throws Exception {
    TeaVMTool teavm = new TeaVMTool();
    teavm.setTargetType(TeaVMTargetType.JAVASCRIPT);
    teavm.setOptimizationLevel(TeaVMOptimizationLevel.SIMPLE);
    teavm.setObfuscated(false);
    teavm.setClassLoader(new WithoutHost());
    teavm.setMainClass(Tour.class.getName());
    teavm.setTargetDirectory(folder.toFile());
    teavm.setTargetFileName("tour.js");
    teavm.generate();
    reached = Set.copyOf(teavm.getDependencyInfo().getReachableClasses());
    TeaVMProblemRenderer.describeProblems(
        teavm.getDependencyInfo().getCallGraph(),
        teavm.getProblemProvider(),
        new EmptyTeaVMToolLog() {
          @Override
          public void error(String text) {
            PROBLEMS.add(text);
          }
        });
  }

  /** TeaVM looks only at what is reached, so the tour must reach it. */
  @Test
  void theTourReachesEveryClassOfTheEngine() throws IOException {
    Path sources = Checkout.ROOT.resolve("engine/src/main/java");
    try (Stream<Path> tree = Files.walk(sources)) {
      assertThat(tree.map(file -> FileNames.portable(sources.relativize(file))))
          .filteredOn(file -> file.matches(".*/[A-Z]\\w*\\.java"))
          .map(file -> file.replace(".java", "").replace('/', '.'))
          .isNotEmpty()
          .filteredOn(name -> !reached.contains(name))
          .isEmpty();
    }
  }

  @Test
  void teaVmHasAllThatTheEngineUses() {
    assertThat(PROBLEMS).isEmpty();
  }

  @Test
  void asJavaScriptItGivesWhatItGivesInJava() throws Exception {
    Path node = Installed.program("node");
    Process script =
        new ProcessBuilder(node.toString(), "-e", "require('./tour.js').main([])")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("printed").toFile())
            .start();
    StringBuilder expected = new StringBuilder();
    Tour.take(line -> expected.append(line).append('\n'));
    script.waitFor();

    assertThat(expected).contains("Hello, world.", "the nearest declared name is 'count'");
    assertThat(Files.readString(folder.resolve("printed"))).isEqualTo(expected.toString());
  }

  /** The classes of the tests, but not their host, which reads real files. */
  private static final class WithoutHost extends ClassLoader {
    WithoutHost() {
      super(TeaVmCheck.class.getClassLoader());
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return name.endsWith(Host.class.getName())
          ? Collections.emptyEnumeration()
          : super.getResources(name);
    }
  }
}
