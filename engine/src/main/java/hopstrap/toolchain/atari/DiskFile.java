package hopstrap.toolchain.atari;

import hopstrap.machine.atari.Atascii;
import hopstrap.machine.atari.disk.FileName;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.source.Source;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A file on its way to one of the {@link ToolDisks}.
 *
 * @param origin what a failure calls it
 */
@SuppressWarnings("ArrayRecordComponent")
record DiskFile(Path origin, String name, byte[] bytes) {
  /** A source, under the name by which a tool looks for it: see {@code lib/atari/naming.c02}. */
  static DiskFile of(Source source) {
    return of(source, FileNames.of(source.file()));
  }

  /** A source, as if it had another name. */
  static DiskFile of(Source source, String name) {
    return new DiskFile(source.file(), shortened(name), Atascii.text(source.texts()));
  }

  /** The first eight letters or digits before the dot, and the first three after it. */
  static String shortened(String name) {
    return FileName.parse(name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9.]", "")).toString();
  }
}
