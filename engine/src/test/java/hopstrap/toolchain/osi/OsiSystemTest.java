package hopstrap.toolchain.osi;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.FileHeader;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.stage.Stage;
import org.junit.jupiter.api.Test;

class OsiSystemTest {
  /** OS-65D 3.3 loads a file at $3A79, and follows links from its start address plus $800. */
  @Test
  void aProgramFileIsAnEmptyBasicProgramToOs65d33() {
    Program program = Program.of(new Segment(0x4000, new byte[] {0x60}));
    byte[] file = new OsiSystem(Stage.carried()).programFile("test", program);
    int link = FileHeader.of(file).orElseThrow().start() + 0x800 - 0x3A79;
    assertThat(link).isEqualTo(FileHeader.BYTES);
    assertThat(file[link + 1]).isZero();
  }
}
