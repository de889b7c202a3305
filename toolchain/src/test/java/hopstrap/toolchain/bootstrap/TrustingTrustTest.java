package hopstrap.toolchain.bootstrap;

import static hopstrap.toolchain.testing.HopResult.hop;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrustingTrustTest {
  private static final String COMPILER = "/osi/grasshopper.bin";

  @TempDir Path root;

  @BeforeEach
  void copyTheSources() throws IOException {
    Checkout.copy(Catalog.SOURCES, root);
    Checkout.copy(Stage.APPROVED, root);
    Checkout.copy("examples", root);
  }

  @Test
  void theBugOutlivesItsSourceAndTheSeedExposesIt() throws IOException {
    HopResult result = hop("trusting-trust", "--root", root);
    Catalog.Entry compiler = Catalog.carried().entry(Target.OSI, "grasshopper");
    String parent = Pattern.quote(compiler.parents().isEmpty() ? "the seed" : compiler.parentage());
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    assertThat(result.out())
        .containsPattern("honest +" + parent + " +as it is .* Hello, world.")
        .containsPattern("stage 1 +" + parent + " +with the bug .* Howdy, world.")
        .containsPattern("stage 3 +stage 2 +as it is .* Howdy, world.")
        .contains("\n- PUTLIN STA OPDISP")
        .contains("\n+ PUTLIN .BYTE $8D");

    Path builds = root.resolve("build/trusting-trust");
    byte[] approved = Files.readAllBytes(Checkout.ROOT.resolve(Stage.APPROVED + COMPILER));
    byte[] bugged = Files.readAllBytes(builds.resolve("stage1" + COMPILER));
    assertThat(bugged).isNotEqualTo(approved);
    assertThat(builds.resolve("stage3" + COMPILER)).hasBinaryContent(bugged);
    assertThat(builds.resolve("honest" + COMPILER)).hasBinaryContent(approved);
    assertThat(root.resolve(Stage.APPROVED + COMPILER)).hasBinaryContent(approved);

    Checkout.keepOnlyTheOsiTools(root);
    HopResult bugs = hop("bootstrap", "--root", root, "--from", builds.resolve("stage3"));
    assertThat(bugs.status()).isEqualTo(1);
    assertThat(bugs.out()).contains("built by osi/grasshopper.bin of ", "seed's build of the rest");
    assertThat(bugs.err())
        .contains("\n+ PUTLIN .BYTE $8D")
        .endsWith("reach a fixed point, but it is not ours.\n");
  }

  @Test
  void aBugThatDoesNotSpreadFailsTheDemonstration() throws IOException {
    Path bug = root.resolve("examples/trusting-trust/bug.ghp");
    Files.writeString(bug, Files.readString(bug).replace("'PUTLIN'", "'NOBODY'"));
    HopResult result = hop("trusting-trust", "--root", root);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).containsPattern("stage 2 .* Hello, world.");
    assertThat(result.err()).contains("stage 3 leaves the greeting alone");
  }
}
