package hopstrap.toolchain.format;

import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Stage;

/** The bytes from the lowest address to the highest. */
public final class BinCodec implements Codec {
  @Override
  public byte[] encode(Object subject, Program program, Stage system) {
    return program.image().bytes();
  }

  @Override
  public byte[] encodeIntcode(Program program, Source object, Stage system) {
    return program.image().bytes();
  }

  /** The program that some bytes are at an address. */
  static Program at(int address, Object subject, byte[] bytes) {
    if (bytes.length == 0) {
      throw Failure.of(subject, "the program has no bytes");
    }
    return Program.of(new Segment(address, bytes));
  }
}
