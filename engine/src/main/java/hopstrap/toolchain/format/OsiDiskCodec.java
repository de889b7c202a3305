package hopstrap.toolchain.format;

import hopstrap.disk.DiskImage;
import hopstrap.toolchain.osi.IntcodeDisks;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Stage;
import java.util.List;

/** An 8-inch disk that boots the DOS and runs the program, in one of the two forms of image. */
public record OsiDiskCodec(DiskImage.Format form, List<String> otherEndings) implements Codec {
  @Override
  public byte[] encode(Object subject, Program program, Stage system) {
    OsiSystem osi = new OsiSystem(system);
    return DiskImage.encode(osi.startupDisk(osi.programFile(subject, program)), form);
  }

  @Override
  public byte[] encodeIntcode(Program program, Source object, Stage system) {
    return DiskImage.encode(IntcodeDisks.booting(new OsiSystem(system), object), form);
  }

  @Override
  public boolean boots() {
    return true;
  }
}
