package hopstrap.toolchain.input;

import hopstrap.toolchain.io.HostFiles;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The second half of {@code make fuzz}. Each source that Jazzer kept reaches something new in the
 * seed, and so is worth the time that it takes to put it to the 6502 as well.
 */
class CorpusCheck {
  @TestFactory
  Stream<DynamicTest> theSelfHostedToolsAgreeWithTheSeed() {
    return Originals.files(Fuzzer.CORPUS).stream()
        .flatMap(
            file ->
                Fuzzer.source(HostFiles.read(file)).stream()
                    .map(
                        s -> DynamicTest.dynamicTest(file.toString(), () -> Checks.selfHosted(s))));
  }
}
