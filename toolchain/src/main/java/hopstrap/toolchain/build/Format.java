package hopstrap.toolchain.build;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskImage;
import hopstrap.toolchain.atari.BootDisk;
import hopstrap.toolchain.atari.ProgramFile;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.osi.IntcodeDisks;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/** The files that {@code hop build} can make of a program, each known by its ending. */
public enum Format {
  /** The bytes from the lowest address to the highest. */
  BIN(".bin"),
  /** The same after their address, low byte first, as on Commodore's machines. */
  PRG(".prg"),
  /** The keys that load and start the program at an OSI 65V monitor. */
  LOD(".lod"),
  /** An Atari program file. */
  XEX(".xex"),
  /** An Atari disk that boots into the program. */
  ATR(".atr"),
  /** An 8-inch disk that boots the DOS and runs the program, as line bits. */
  OS8(".os8"),
  /** The same disk as the bytes of its tracks. */
  OS65D(".65d");

  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final String ending;

  Format(String ending) {
    this.ending = ending;
  }

  public static Optional<Format> of(Path file) {
    String ending = HostFiles.ending(file);
    return Stream.of(values()).filter(format -> format.ending.equals(ending)).findFirst();
  }

  /** The endings, for a message. */
  public static String endings() {
    return Stream.of(values()).map(format -> format.ending).collect(Collectors.joining(" "));
  }

  /** The file for a program that was built from this source. */
  public byte[] encode(Program program, Path source) {
    return switch (this) {
      case BIN -> program.image().bytes();
      case PRG -> withAddress(program.image());
      case LOD -> monitorKeys(program).getBytes(US_ASCII);
      case XEX -> ProgramFile.of(source, ProgramFile.besideDos(source, program)).encode();
      case ATR -> BootDisk.of(source, program, Stage.carried());
      case OS8, OS65D -> image(disk(program, source));
    };
  }

  /** The file for intcode: its bytes, or a disk on which the OSI interprets its octal text. */
  public byte[] encodeIntcode(Program program, Source object) {
    if (this == BIN) {
      return program.image().bytes();
    }
    if (this != OS8 && this != OS65D) {
      throw Failure.of(object.file(), "intcode goes only into a .bin, .os8 or .65d file");
    }
    return image(IntcodeDisks.booting(new OsiSystem(Stage.carried()), object));
  }

  private byte[] image(Disk disk) {
    return DiskImage.encode(
        disk, this == OS8 ? DiskImage.Format.BIT_STREAM : DiskImage.Format.BYTE_STREAM);
  }

  private static byte[] withAddress(Segment image) {
    byte[] address = {(byte) image.address(), (byte) (image.address() >> 8)};
    return ArrayUtils.addAll(address, image.bytes());
  }

  private static String monitorKeys(Program program) {
    StringBuilder keys = new StringBuilder();
    for (Segment segment : program.segments()) {
      keys.append('.').append(HEX.toHexDigits((short) segment.address())).append('/');
      keys.append(HEX.withSuffix("\r").formatHex(segment.bytes()));
    }
    return keys + "." + HEX.toHexDigits((short) program.entry()) + "G";
  }

  private static Disk disk(Program program, Path source) {
    OsiSystem system = new OsiSystem(Stage.carried());
    return system.startupDisk(system.programFile(source, program));
  }
}
