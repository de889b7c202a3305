package hopstrap.toolchain.cli.disk;

import hopstrap.disk.DiskException;
import hopstrap.toolchain.image.DiskFiles;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.HostFiles;
import hopstrap.toolchain.io.Misuse;
import hopstrap.toolchain.io.Reservation;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * A subcommand whose first argument is an image. It works on the disk in memory and replaces the
 * image in one step at the end, so a failure changes nothing.
 */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
abstract class ImageCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "IMAGE", description = "The disk image.")
  private Path image;

  /** Does the work. A {@link DiskException} is reported as an error of the image. */
  abstract void execute();

  @Override
  public final void run() {
    try {
      execute();
    } catch (DiskException e) {
      throw Failure.of(image, reason(e));
    } catch (Misuse misuse) {
      throw new ParameterException(spec.commandLine(), misuse.getMessage());
    }
  }

  final Path image() {
    return image;
  }

  final DiskFiles open() {
    return DiskFiles.open(image, HostFiles.read(image));
  }

  /** Reads the disk, changes it and saves it, while no other command can replace the image. */
  final void change(Consumer<DiskFiles> change) {
    Reservation reserved = Reservation.await(List.of(image), Reservation.FOR_EVER, this::say);
    try (reserved) {
      DiskFiles disk = open();
      change.accept(disk);
      HostFiles.write(image, disk.image());
    }
  }

  /** Writes a file that was made from the image, and so must not replace it. */
  final void export(Path file, byte[] bytes) {
    if (HostFiles.same(file, image)) {
      throw Failure.of(file, "this is the image itself; choose another name");
    }
    HostFiles.write(file, bytes);
  }

  final void print(List<String> lines) {
    PrintWriter out = spec.commandLine().getOut();
    lines.forEach(line -> out.append(line).append('\n'));
    out.flush();
  }

  final void warn(Object subject, String what) {
    say(subject + ": warning: " + what);
  }

  private void say(String line) {
    spec.commandLine().getErr().append(line).append('\n').flush();
  }

  /** Ends the command with an error of the image for each fault, if there is any. */
  final void failOn(List<String> faults) {
    if (!faults.isEmpty()) {
      throw new Failure(
          faults.stream()
              .map(fault -> Failure.of(image, fault).getMessage())
              .collect(Collectors.joining("\n")));
    }
  }

  static String reason(DiskException e) {
    return String.valueOf(e.getMessage());
  }
}
