package hopstrap.toolchain.format;

import hopstrap.machine.atari.Xex;
import hopstrap.toolchain.atari.ProgramFile;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.stage.Stage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** An Atari program file. */
public final class XexCodec implements Codec {
  @Override
  public byte[] encode(Object subject, Program program, Stage system) {
    return ProgramFile.of(subject, ProgramFile.besideDos(subject, program)).encode();
  }

  @Override
  public Optional<Program> decode(Object subject, byte[] file, OptionalInt load) {
    if (load.isPresent()) {
      throw new Misuse("--load is for a raw binary");
    }
    return Optional.of(ProgramFile.decode(subject, file));
  }

  @Override
  public List<String> warnings(byte[] file) {
    return ProgramFile.warnings(Xex.decode(file));
  }

  @Override
  public List<Integer> entries(byte[] file, Program program) {
    return Xex.decode(file).hasEntry() ? List.of() : List.of(program.entry());
  }

  @Override
  public Set<Integer> vectors() {
    return Set.of(Xex.RUNAD, Xex.INITAD);
  }
}
