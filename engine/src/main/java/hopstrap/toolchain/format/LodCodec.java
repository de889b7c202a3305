package hopstrap.toolchain.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.stage.Stage;

/** The keys that load and start a program at an OSI 65V monitor. */
public final class LodCodec implements Codec {
  @Override
  public byte[] encode(Object subject, Program program, Stage system) {
    StringBuilder keys = new StringBuilder();
    for (Segment segment : program.segments()) {
      keys.append('.').append(Hex.ofWord(segment.address())).append('/');
      keys.append(Hex.join(segment.bytes(), "\r")).append('\r');
    }
    return (keys + "." + Hex.ofWord(program.entry()) + "G").getBytes(US_ASCII);
  }
}
