package hopstrap.toolchain.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import hopstrap.toolchain.testing.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Carries out the first section of docs/snapshots.md in an empty folder. */
class WalkThroughTest {
  @TempDir Path path;

  @Test
  void theFirstTestGoesAsItSays() throws IOException {
    String page = Files.readString(Checkout.ROOT.resolve("docs/snapshots.md"));
    Page.follow(StringUtils.substringBetween(page, "## A first test", "\n## "), path, this::type);

    assertThat(new Folder(path).read("nobody.approved.txt")).endsWith("Nobody?\n");
    assertThat(path).isDirectoryNotContaining("glob:**.received.txt");
  }

  /** A command, and then all that it prints. The folder's path widens the columns of a table. */
  private void type(String exchange) {
    String options = StringUtils.substringBetween(exchange, "hop test", "\n");
    String shown = StringUtils.substringAfter(exchange, "\n");
    HopResult result = new Folder(path).test((Object[]) StringUtils.split(options));

    assertThat(narrow(result.out() + result.err())).isEqualTo(narrow(shown));
    assertThat(result.status()).isEqualTo(shown.contains("@@") ? 1 : 0);
  }

  private static String narrow(String text) {
    return text.replaceAll("(?<=\\w) +", " ");
  }
}
