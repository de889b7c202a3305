package hopstrap.toolchain.format;

import hopstrap.machine.atari.Xex;
import hopstrap.toolchain.atari.ProgramFile;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.stage.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
  public byte[] encodeOverlay(Object subject, Program program, Stage system) {
    return ProgramFile.anywhere(program).encode();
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
  public boolean coversSystem(Program program) {
    try {
      ProgramFile.of("", ProgramFile.besideDos("", program));
      return false;
    } catch (Failure refused) {
      return true;
    }
  }

  @Override
  public Program withoutImplied(Program program) {
    List<Segment> segments = program.segments();
    if (segments.size() == 1) {
      return program;
    }
    Program rest =
        new Program(segments.subList(0, segments.size() - 1), program.entry(), Map.of(), List.of());
    byte[] whole = ProgramFile.anywhere(program).encode();
    return Arrays.equals(ProgramFile.anywhere(rest).encode(), whole) ? rest : program;
  }

  @Override
  public Set<Integer> vectors() {
    return Set.of(Xex.RUNAD, Xex.INITAD);
  }
}
