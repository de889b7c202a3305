package hopstrap.toolchain.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Sha256Test {
  @Test
  void everyLengthAroundTheBlocksGivesJavasOwnHash() throws Exception {
    Random random = new Random(256);
    for (int length = 0; length < 300; length++) {
      byte[] message = new byte[length];
      random.nextBytes(message);
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(message);
      assertThat(Sha256.of(message)).isEqualTo(HexFormat.of().formatHex(hash));
    }
  }
}
