package hopstrap.toolchain.run;

import hopstrap.disk.Disk;
import hopstrap.machine.Console;
import hopstrap.machine.atari.disk.FileStore;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a machine is given, other than its program.
 *
 * @param disks the OSI's disks, from drive A on
 * @param drives the Atari's drives, from D1: on
 * @param rom an OSI ROM to use in place of ours
 * @param until an address at which the run is finished
 */
public record Setup(
    Console console,
    List<Disk> disks,
    List<FileStore> drives,
    Optional<byte[]> rom,
    OptionalInt until) {
  public static Setup of(Console console) {
    return new Setup(console, List.of(), List.of(), Optional.empty(), OptionalInt.empty());
  }
}
