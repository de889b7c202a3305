package hopstrap.toolchain.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskImage;
import hopstrap.disk.DiskSize;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.machine.atari.Xex;
import hopstrap.machine.atari.disk.Density;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.TestHost;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Valid sources and images, from which the mutation tests and the fuzzer start. */
final class Originals {
  /** Longer ones cost more time than they bring variety. */
  private static final int MOST_BYTES = 3000;

  private static final List<String> FOLDERS =
      List.of("examples", "engine/src/test/resources", "tests");

  private Originals() {}

  /** The sample of a language, and the short examples and test programs in it. */
  static List<byte[]> sources(Language language) {
    Stream<byte[]> samples =
        Samples.all().stream()
            .filter(sample -> sample.language() == language)
            .map(sample -> sample.text().getBytes(UTF_8));
    Stream<byte[]> files =
        FOLDERS.stream()
            .flatMap(folder -> files(Checkout.ROOT.resolve(folder)).stream())
            .filter(file -> Language.of(file).equals(Optional.of(language)))
            .filter(
                file -> !FileNames.portable(Checkout.ROOT.relativize(file)).contains("/errors/"))
            .map(TestHost.FILES::read)
            .filter(bytes -> bytes.length <= MOST_BYTES);
    return Stream.concat(samples, files).toList();
  }

  /** An image in each format, with a few files. */
  static List<byte[]> images() {
    List<byte[]> images = new ArrayList<>();
    for (DiskSize size : DiskSize.values()) {
      Disk disk = Volume.format(size);
      List<String> lines = Collections.nCopies(400, "LABEL   LDA #1");
      new Volume(disk).write("TEXT", PackedSource.pack(size, PackedSource.number(lines)));
      new Volume(disk).write("DATA", new byte[700]);
      Stream.of(DiskImage.Format.values()).forEach(f -> images.add(DiskImage.encode(disk, f)));
    }
    for (Density density : Density.values()) {
      Dos2Disk disk = Dos2Disk.format(density);
      disk.write("ONE.DAT", new byte[700]);
      disk.write("TWO", new byte[100]);
      images.add(disk.image().encode());
    }
    List<Xex.Segment> segments =
        List.of(new Xex.Segment(0x2000, new byte[9]), new Xex.Segment(0x600, new byte[3]));
    images.add(new Xex(segments).startingAt(0x2000).encode());
    return images;
  }

  static List<Path> files(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
