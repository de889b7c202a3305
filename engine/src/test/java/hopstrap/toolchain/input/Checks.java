package hopstrap.toolchain.input;

import static hopstrap.toolchain.testing.Translators.HOSTED;
import static hopstrap.toolchain.testing.Translators.SEED;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.DiskException;
import hopstrap.disk.DiskImage;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.machine.atari.Xex;
import hopstrap.machine.atari.disk.Atr;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.program.TeachingProgram;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.source.Sources;
import hopstrap.toolchain.testing.Interpretation;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * What must hold of any bytes whatever. A reader may refuse them in words; anything else that it
 * throws is a crash. The mutation tests and the fuzzer both call these.
 */
final class Checks {
  private static final long INSTRUCTIONS = 20_000;

  private Checks() {}

  static Source source(Language language, byte[] bytes) {
    String name = "t" + language.ending();
    return new Source(Path.of(name), language, Sources.lines(name, bytes));
  }

  /** The translators that are written in Java, and the machine that runs intcode. */
  static void java(Source source) {
    if (source.language() == Language.TEACHING) {
      refusable(() -> TeachingProgram.of(source, false, warning -> {}).listing());
      refusable(() -> TeachingProgram.of(source, true, warning -> {}).listing());
    } else if (source.language().isInterpreted()) {
      refusable(
          () ->
              Interpretation.of(SEED.compile(source, Job.of(Target.INTCODE)))
                  .on(Target.INTCODE, new Dialogue(), INSTRUCTIONS));
    } else if (source.language() != Language.ECOM) {
      outcome(SEED, source);
    }
  }

  /** The self-hosted tools, which must say what the seed says of a program in its subset. */
  static void selfHosted(Source source) {
    if (source.language() == Language.ECOM) {
      outcome(HOSTED, source);
    } else if (source.language() != Language.TEACHING) {
      String hosted = outcome(HOSTED, source);
      String seed = outcome(SEED, source);
      if (!seed.contains("outside the bootstrap subset")) {
        assertThat(hosted).as("the self-hosted tools, on%n%s", source.text()).isEqualTo(seed);
      }
    }
  }

  /** Every reader of images, and what a user would go on to do with one. */
  static void image(byte[] bytes) {
    if (Atr.isAtr(bytes)) {
      refusable(() -> dos2(new Dos2Disk(new Atr(bytes))));
    } else if (Xex.isXex(bytes)) {
      xex(bytes);
    } else {
      refusable(() -> os65d(DiskImage.salvage(bytes)));
    }
  }

  private static void xex(byte[] bytes) {
    try {
      Xex decoded = Xex.decode(bytes);
      assertThat(Xex.decode(decoded.encode()).segments()).hasSameSizeAs(decoded.segments());
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).hasMessageContaining("segment");
    }
  }

  private static void dos2(Dos2Disk disk) {
    disk.faults();
    disk.files().forEach(file -> refusable(() -> disk.read(file)));
    disk.write("NEW", filling());
    assertThat(new Dos2Disk(new Atr(disk.image().encode())).read("NEW")).isEqualTo(filling());
  }

  private static void os65d(DiskImage image) {
    Volume volume = new Volume(image.disk());
    volume.check();
    volume.list().forEach(file -> refusable(() -> PackedSource.unpack(volume.read(file))));
    volume.write("NEW", filling());
    Volume saved = new Volume(DiskImage.decode(DiskImage.encode(image.disk(), image.format())));
    assertThat(saved.read("NEW")).startsWith(filling());
  }

  private static byte[] filling() {
    byte[] bytes = new byte[4000];
    Arrays.fill(bytes, (byte) 0xA5);
    return bytes;
  }

  /** The text and the bytes, or else the error, which must be about the source. */
  private static String outcome(Tools tools, Source source) {
    Job job = Job.of(Target.home(source.language()).orElse(Target.OSI));
    try {
      Source text = tools.compile(source, job);
      return text.text() + HexFormat.of().formatHex(tools.assemble(text, job).image().bytes());
    } catch (Failure refusal) {
      assertThat(refusal).as(source.text()).hasMessageNotContaining("a self-hosted tool");
      return refusal.getMessage();
    }
  }

  private static void refusable(Runnable reading) {
    try {
      reading.run();
    } catch (Failure | DiskException refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
  }
}
