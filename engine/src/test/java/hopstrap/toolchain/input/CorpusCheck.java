package hopstrap.toolchain.input;

import hopstrap.toolchain.testing.TestHost;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The last step of {@code make fuzz}. Each source that Jazzer kept reaches something new in the
 * seed, and so is worth the time that it takes to put it to the 6502 as well.
 */
class CorpusCheck {
  @TestFactory
  Stream<DynamicTest> theSelfHostedToolsAgreeWithTheSeed() {
    return DynamicTest.stream(
        Originals.files(Corpus.SOURCES.folder()).stream(),
        Path::toString,
        file -> Checks.selfHosted(SourceFuzzer.source(TestHost.FILES.read(file))));
  }
}
