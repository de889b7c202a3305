package hopstrap.toolchain.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.testing.HopResult;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder of tests, and {@code hop test} on it. */
record Folder(Path path) {
  static String printing(String text) {
    return "PROGRAM P;\nBEGIN\n  WRITELN(0, '" + text + "')\nEND.\n";
  }

  Folder with(String name, String text) {
    LocalFiles.FILES.write(path.resolve(name), text.getBytes(UTF_8));
    return this;
  }

  String read(String name) {
    return new String(LocalFiles.FILES.read(path.resolve(name)), UTF_8);
  }

  /** What the command says, without the folder's path. */
  HopResult test(Object... options) {
    HopResult result =
        HopResult.hop(Stream.concat(Stream.of("test", path), Stream.of(options)).toArray());
    return new HopResult(
        result.status(),
        result.out().replace(path + "/", ""),
        result.err().replace(path + "/", ""));
  }

  /** The snapshot of a new program, after its first line. */
  String snapshot(String name, String source, String options) {
    with(name, source).with(name + ".options", options);
    HopResult result = HopResult.hop("test", "--approve", path.resolve(name));
    assertThat(result.out()).endsWith("1 approved\n");
    return read(name + ".approved.txt").replaceFirst("hop snapshot 1\n", "");
  }
}
