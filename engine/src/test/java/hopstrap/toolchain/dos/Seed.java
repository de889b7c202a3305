package hopstrap.toolchain.dos;

import static org.assertj.core.api.Assertions.fail;

import hopstrap.stage0.Line;
import hopstrap.stage0.assembler.Assembler;
import hopstrap.stage0.assembler.Assembly;
import hopstrap.stage0.assembler.Assembly.Segment;
import hopstrap.stage0.grasshopper.Compiler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The programs of stage1-sources/dos, as the seed builds them. */
final class Seed {
  static final Assembly ROM = compile(read("rom.ghp"));
  static final Assembly DOS = compile(join("dos.parts"));
  static final Assembly LOADER = assemble(read("loader.asm"));

  private Seed() {}

  static String read(String name) {
    try {
      return Files.readString(
          Path.of(System.getProperty("hopstrap.root"), "stage1-sources", "dos", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Assembly assemble(String source) {
    return Assembler.assemble(Line.split(source), true);
  }

  static int origin(Assembly program) {
    return program.segments().stream().mapToInt(Segment::address).min().orElseThrow();
  }

  /** The bytes from the lowest address to the highest. */
  static byte[] image(Assembly program) {
    List<Segment> segments = program.segments();
    int origin = origin(program);
    int end = segments.stream().mapToInt(s -> s.address() + s.bytes().length).max().orElseThrow();
    byte[] image = new byte[end - origin];
    for (Segment segment : segments) {
      byte[] bytes = segment.bytes();
      System.arraycopy(bytes, 0, image, segment.address() - origin, bytes.length);
    }
    return image;
  }

  private static String join(String parts) {
    return read(parts)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(Seed::read)
        .collect(Collectors.joining());
  }

  /** Strictly, since a far branch would slow a loop that has to keep up with the disk. */
  private static Assembly compile(String source) {
    List<Line> code = Compiler.compile(Line.split(source), warning -> fail(warning.toString()));
    return Assembler.assemble(code, true);
  }
}
