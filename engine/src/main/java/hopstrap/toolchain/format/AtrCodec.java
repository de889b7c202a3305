package hopstrap.toolchain.format;

import hopstrap.toolchain.atari.BootDisk;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.stage.Stage;

/** An Atari disk that boots into the program. */
public final class AtrCodec implements Codec {
  @Override
  public byte[] encode(Object subject, Program program, Stage system) {
    return BootDisk.of(subject, program, system);
  }

  @Override
  public boolean boots() {
    return true;
  }
}
