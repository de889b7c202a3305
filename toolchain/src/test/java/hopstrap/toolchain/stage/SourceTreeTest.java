package hopstrap.toolchain.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hopstrap.toolchain.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTreeTest {
  private final List<String> notices = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void theCurrentFolderComesBeforeTheCheckout() throws IOException {
    Optional<Path> checkout = Optional.of(Checkout.ROOT);

    assertThat(SourceTree.find(folder, checkout, notices::add)).isEqualTo(Checkout.ROOT);
    Files.createDirectory(folder.resolve(Catalog.SOURCES));
    assertThat(SourceTree.find(folder, checkout, notices::add)).isEqualTo(folder);
    assertThat(notices).isEmpty();
  }

  @Test
  void withNoCheckoutTheJarIsUnpackedOnceAndEditsAreKept() throws IOException {
    Path tree = SourceTree.find(folder, Optional.empty(), notices::add);

    for (String file : List.of("stage1-sources/programs.txt", "stage2-output/osi/dos.bin")) {
      assertThat(tree.resolve(file)).hasSameBinaryContentAs(Checkout.ROOT.resolve(file));
    }
    Path edited = Files.writeString(tree.resolve("examples/hello.ghp"), "mine");

    assertThat(SourceTree.find(folder, Optional.empty(), notices::add)).isEqualTo(tree);
    assertThat(edited).hasContent("mine");
    assertThat(notices).map(notice -> notice.split(" ")[0]).containsExactly("Unpacked", "Using");
    assertThat(folder.toFile().list()).containsExactly("hopstrap-sources");
  }

  @Test
  void aFolderThatCannotBeMadeIsNamed() {
    assertThatThrownBy(() -> SourceTree.find(folder.resolve("no"), Optional.empty(), notices::add))
        .hasMessageEndingWith(
            "hopstrap-sources: error: cannot unpack the sources: no such file or folder");
  }
}
