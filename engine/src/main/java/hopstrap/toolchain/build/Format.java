package hopstrap.toolchain.build;

import hopstrap.disk.DiskImage;
import hopstrap.toolchain.format.AtrCodec;
import hopstrap.toolchain.format.BinCodec;
import hopstrap.toolchain.format.Codec;
import hopstrap.toolchain.format.LodCodec;
import hopstrap.toolchain.format.OsiDiskCodec;
import hopstrap.toolchain.format.PrgCodec;
import hopstrap.toolchain.format.XexCodec;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of file that hold a program, each known by its ending. All else is in its codec. */
@SuppressWarnings("ImmutableEnumChecker") // No codec has any state.
public enum Format {
  /** The bytes from the lowest address to the highest. */
  BIN(".bin", new BinCodec()),
  /** The same after their address, low byte first, as on Commodore's machines. */
  PRG(".prg", new PrgCodec()),
  /** The keys that load and start the program at an OSI 65V monitor. */
  LOD(".lod", new LodCodec()),
  /** An Atari program file. */
  XEX(".xex", new XexCodec()),
  /** An Atari disk that boots into the program. */
  ATR(".atr", new AtrCodec()),
  /** An 8-inch disk that boots the DOS and runs the program, as line bits. */
  OS8(".os8", new OsiDiskCodec(DiskImage.Format.BIT_STREAM, List.of(".os5"))),
  /** The same disk as the bytes of its tracks. */
  OS65D(".65d", new OsiDiskCodec(DiskImage.Format.BYTE_STREAM, List.of()));

  private final String ending;
  private final Codec codec;

  Format(String ending, Codec codec) {
    this.ending = ending;
    this.codec = codec;
  }

  /** The format in which a file of this name is written. */
  public static Optional<Format> of(Path file) {
    String ending = FileNames.ending(file);
    return Stream.of(values()).filter(format -> format.ending.equals(ending)).findFirst();
  }

  /** The format in which it is read. An ending that tells nothing is that of a raw binary. */
  public static Format toRead(Path file) {
    String ending = FileNames.ending(file);
    return Stream.of(values())
        .filter(
            format -> format.ending.equals(ending) || format.codec.otherEndings().contains(ending))
        .findFirst()
        .orElse(BIN);
  }

  /** The endings, for a message. */
  public static String endings() {
    return Stream.of(values()).map(format -> format.ending).collect(Collectors.joining(" "));
  }

  /** The ending of its files, with the dot. */
  public String ending() {
    return ending;
  }

  public Codec codec() {
    return codec;
  }

  /** The machine that runs such a file, if only one does. */
  public Optional<Target> home() {
    return Stream.of(Target.values())
        .filter(target -> target.platform().formats().contains(this))
        .findFirst();
  }

  /** The machine that loads such a file, if only one does. No platform has the OSI's monitor. */
  public Optional<Target> loader() {
    return this == LOD ? Optional.of(Target.OSI) : home();
  }

  /** The file for a program that was built from this source, with the approved system. */
  public byte[] encode(Program program, Path source) {
    return codec.encode(source, program, Stage.carried());
  }

  /** The file for intcode: its bytes, or a disk on which the OSI interprets its octal text. */
  public byte[] encodeIntcode(Program program, Source object) {
    return codec.encodeIntcode(program, object, Stage.carried());
  }
}
