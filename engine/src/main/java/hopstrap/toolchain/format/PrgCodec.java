package hopstrap.toolchain.format;

import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.stage.Stage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;

/** The bytes after their address, low byte first, as on Commodore's machines. */
public final class PrgCodec implements Codec {
  @Override
  public byte[] encode(Object subject, Program program, Stage system) {
    Segment image = program.image();
    return ByteBuffer.allocate(Short.BYTES + image.bytes().length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort((short) image.address())
        .put(image.bytes())
        .array();
  }

  @Override
  public Optional<Program> decode(Object subject, byte[] file, OptionalInt load) {
    byte[] whole = Arrays.copyOf(file, Math.max(file.length, Short.BYTES));
    int own = (whole[0] & 0xFF) | (whole[1] & 0xFF) << 8;
    byte[] bytes = Arrays.copyOfRange(whole, Short.BYTES, whole.length);
    return Optional.of(BinCodec.at(load.orElse(own), subject, bytes));
  }
}
